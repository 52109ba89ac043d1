package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.3.2", title = "Field Selection Merging")
class FieldSelectionMergingConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"fields-can-merge", "same-field-name", "algorithm-fields-in-set-can-merge"})
  void two_fields_cannot_share_a_response_name(Place place) {
    expectErrors(place.selecting("x: name x: route")).byRule("5.3.2").fixedBy("route", "name");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "name: route name",
        "name name: route",
        "x: name seats x: route",
        "x: name x: name x: route",
        "x: route x: name x: name",
        "x: name @include(if: true) x: route @include(if: false)",
        "x: name ... { x: route }",
        "... { x: name } x: route",
        "... on Ferry { x: name } ... on Ferry { x: route }",
        "... { ... { x: name } } ... { ... { x: route } }"
      })
  @Requirement({"fields-can-merge", "same-field-name", "algorithm-fields-in-set-can-merge"})
  void every_pair_with_one_response_name_is_compared(String selections) {
    expectErrors("{ ferry { " + selections + " } }").byRule("5.3.2").fixedBy("route", "name");
  }

  @Test
  @Requirement({"fields-can-merge", "same-field-name"})
  void two_composite_fields_of_one_type_cannot_share_a_response_name() {
    expectErrors("{ tug { x: captain { name } x: engineer { name } } }")
        .byRule("5.3.2")
        .fixedBy("engineer", "captain");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ ferry { name name } }",
        "{ ferry { name name: name } }",
        "{ ferry { x: name X: route } }",
        "{ ferry { name: route route: name } }",
        "{ ferry { name @skip(if: true) name @trace(level: 2) } }",
        "{ ferry { captain { name } captain { age } } }",
        "{ ferry { x: name captain { x: age } } }",
        "{ ferry { captain { x: name } crew { x: age } } }",
        "{ a: ferry { x: name } b: ferry { x: seats } }",
        "query First { x: tide } query Second { x: motto }"
      })
  @Requirement({"fields-can-merge", "algorithm-fields-in-set-can-merge"})
  void equal_fields_and_fields_that_never_meet_are_valid(String document) {
    expectValid(document);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ ferry { x: name } ferry { x: route } }",
        "{ f: ferry { x: name } f: ferry { seats x: route } }",
        "{ ferry { x: name } ferry { seats } ferry { x: route } }",
        "{ ferry { ... { x: name } } ... { ferry { x: route } } }",
        "{ vessels { x: name } vessels { ... on Ferry { x: route } } }"
      })
  @Requirement({"subfields-can-merge", "algorithm-fields-in-set-can-merge"})
  void the_subfields_of_merged_fields_must_merge(String document) {
    expectErrors(document).byRule("5.3.2").fixedBy("route", "name");
  }

  @Test
  @Requirement({"subfields-can-merge", "algorithm-fields-in-set-can-merge"})
  void merging_goes_on_at_any_depth() {
    expectErrors(
            """
        {
          ferry { escort { captain { mate { x: name } } } }
          ferry { escort { captain { mate { x: hometown } } } }
        }
        """)
        .byRule("5.3.2")
        .fixedBy("hometown", "name");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ vessel { x: name x: flag } }",
        "{ vessel { x: name ... on Ferry { x: flag } } }",
        "{ vessel { ... on Ferry { x: flag } x: name } }",
        "{ ferry { x: name ... on Vessel { x: flag } } }",
        "{ traffic { ... on Vessel { x: name } ... on Tug { x: flag } } }",
        "{ traffic { ... on Ferry { x: name } ... on Ferry { x: flag } } }",
        "{ sighting { ... on Vessel { x: flag } ... on Staffed { x: motto } } }"
      })
  @Requirement({"same-field-name", "algorithm-fields-in-set-can-merge"})
  void fields_must_be_the_same_unless_their_parents_are_different_object_types(String document) {
    expectErrors(document).byRule("5.3.2").fixedBy("x: flag", "y: flag");
  }

  @Test
  @Requirement({"same-field-name", "algorithm-fields-in-set-can-merge"})
  void an_abstract_parent_counts_as_overlapping_even_with_an_object_type_outside_it() {
    expectErrors("{ sighting { ... on Vessel { x: name } ... on Lighthouse { x: colour } } }")
        .byRule("5.3.2")
        .fixedBy("Vessel", "Ferry");
  }

  @Test
  @Requirement({"same-field-name", "algorithm-fields-in-set-can-merge"})
  void two_abstract_parents_count_as_overlapping_even_with_no_object_type_in_common() {
    expectErrors("{ sighting { ... on Vessel { x: length } ... on Building { x: height } } }")
        .byRule("5.3.2")
        .unlike("{ sighting { ... on Ferry { x: length } ... on Lighthouse { x: height } } }");
  }

  @Test
  @Requirement({"same-field-name", "algorithm-fields-in-set-can-merge"})
  void the_parent_type_is_the_innermost_type_condition() {
    expectErrors(
            "{ vessel { ... on Ferry { ... on Vessel { x: name } } ... on Tug { x: callSign } } }")
        .byRule("5.3.2")
        .fixedBy("on Vessel", "on Ferry");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        x: route                          | x: callSign
        x: length(unit: METRE)            | x: length(unit: FOOT)
        x: seats                          | x: length(unit: FOOT)
        ... { x: route }                  | ... { x: callSign }
        x: captain { name }               | x: engineer { age }
        captain { x: name }               | captain { x: hometown }
        captain { mate { x: name } }      | captain { mate { x: hometown } }
        x: escort { length(unit: METRE) } | x: towing { length(unit: FOOT) }
        """)
  @Requirement("algorithm-fields-in-set-can-merge")
  void under_different_object_types_fields_of_one_shape_may_differ(String onFerry, String onTug) {
    expectValid("{ vessel { ... on Ferry { " + onFerry + " } ... on Tug { " + onTug + " } } }");
  }

  @Test
  @Requirement({"subfields-can-merge", "algorithm-fields-in-set-can-merge"})
  void different_object_types_also_part_the_subfields_of_merged_fields() {
    expectErrors("{ vessel { ... on Ferry { x: name } } vessel { ... on Ferry { x: flag } } }")
        .byRule("5.3.2")
        .fixedBy("Ferry { x: flag", "Tug { x: flag");
  }

  @Test
  @Requirement({"subfields-can-merge", "algorithm-fields-in-set-can-merge"})
  void subfields_under_an_interface_must_merge_with_those_under_each_object_type() {
    expectErrors(
            """
        {
          vessel {
            ... on Ferry { captain { x: name } }
            ... on Tug { captain { x: hometown } }
            ... on Vessel { captain { x: name } }
          }
        }
        """)
        .byRule("5.3.2")
        .fixedBy("on Vessel", "on Ferry");
  }

  @Test
  @Requirement({"fields-can-merge", "same-field-name"})
  void a_selection_set_that_can_never_apply_must_merge_too() {
    expectErrors("{ ferry { ... on Vessel { ... on Tug { x: name x: callSign } } } }")
        .byRule("5.3.2")
        .fixedBy("callSign", "name");
  }

  @Test
  @Requirement({"fields-can-merge", "same-field-name"})
  void a_meta_field_cannot_share_a_response_name_with_another_field() {
    expectErrors("type Query { title: String! }", "{ x: __typename x: title }")
        .byRule("5.3.2")
        .fixedBy("title", "__typename");
  }

  @Test
  @Requirement("response-name-is-unambiguous")
  void a_response_name_yields_one_value_or_the_request_is_refused() {
    String schema = "type Query { high: Int, low: Int }";
    request(schema, "{ x: high x: low }").root("{high: 9, low: 2}").expectRefused();
    request(schema, "{ x: high x: high }").root("{high: 9, low: 2}").expectData("{x: 9}");
  }
}
