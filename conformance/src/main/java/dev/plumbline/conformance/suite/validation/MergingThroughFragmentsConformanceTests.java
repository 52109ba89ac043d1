package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.3.2", title = "Field Selection Merging")
class MergingThroughFragmentsConformanceTests {
  /** Each gives {@code x} its meaning through a different depth of spreads. */
  private static final String NAME_FRAGMENTS =
      """
        query Keep { ferry { ...FarName } }
        fragment Name on Ferry { x: name }
        fragment NearName on Ferry { seats ...Name }
        fragment FarName on Ferry { ... { ...NearName } }
        """;

  private static final String ROUTE_FRAGMENTS =
      """
        query KeepToo { ferry { ...FarRoute } }
        fragment Route on Ferry { x: route }
        fragment NearRoute on Ferry { seats ...Route }
        fragment FarRoute on Ferry { ... { ...NearRoute } }
        """;

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "x: name ...Route",
        "...Route x: name",
        "x: name ...NearRoute",
        "x: name ...FarRoute",
        "x: name ...Name ...Route",
        "...Name ...Route",
        "...Route ...Name",
        "...Name ...NearRoute",
        "...NearName ...Route",
        "...FarName ...FarRoute",
        "...Name ...NearName ...Route",
        "... { ...Name } ... on Vessel { ...Route }"
      })
  @Requirement({"fields-can-merge", "algorithm-fields-in-set-can-merge"})
  void fields_that_spreads_bring_into_one_set_must_merge(String selections) {
    expectErrors("query Test { ferry { " + selections + " } }\n" + NAME_FRAGMENTS + ROUTE_FRAGMENTS)
        .byRule("5.3.2")
        .fixedBy("x: route", "x: name");
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        x: name       | ...Route
        ...Route      | x: name
        x: name       | ...FarRoute
        ...FarRoute   | x: name
        ...Name       | ...Route
        ...FarName    | ...Route
        ...Name       | ...FarRoute
        seats ...Name | flag ...NearRoute
        """)
  @Requirement({"subfields-can-merge", "algorithm-fields-in-set-can-merge"})
  void fields_that_spreads_bring_into_merged_fields_must_merge(String one, String other) {
    String operation = "query Test { ferry { " + one + " } ferry { " + other + " } }\n";
    expectErrors(operation + NAME_FRAGMENTS + ROUTE_FRAGMENTS)
        .byRule("5.3.2")
        .fixedBy("x: route", "x: name");
  }

  @Test
  @Requirement({"fields-can-merge", "algorithm-fields-in-set-can-merge"})
  void a_fragment_must_merge_with_the_one_that_it_spreads() {
    expectErrors(
            """
        { ferry { ...Outer } }
        fragment Outer on Ferry { x: name ...Inner }
        fragment Inner on Ferry { x: route }
        """)
        .byRule("5.3.2")
        .fixedBy("route", "name");
  }

  @Test
  @Requirement({"subfields-can-merge", "algorithm-fields-in-set-can-merge"})
  void subfields_of_fields_from_two_fragments_must_merge() {
    expectErrors(
            """
        { ...Names ...Towns }
        fragment Names on Query { tug { captain { x: name } } }
        fragment Towns on Query { tug { captain { x: hometown } } }
        """)
        .byRule("5.3.2")
        .fixedBy("hometown", "name");
  }

  @Test
  @Requirement({"fields-can-merge", "algorithm-fields-in-set-can-merge"})
  void a_fragment_that_merges_in_one_place_is_checked_again_in_the_next() {
    expectErrors(
            """
        {
          first: ferry { x: name ...Name }
          second: ferry { x: route ...Name }
        }
        fragment Name on Ferry { x: name }
        """)
        .byRule("5.3.2")
        .fixedBy("route", "name");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ vessel { ...OnFerry ...OnTug } }",
        "{ vessel { ...OnFerry } vessel { ...OnTug } }",
        "{ traffic { ... on Ferry { x: route } ...OnTug } ferry { ...OnFerry } }",
        "{ traffic { ...OnFerry } traffic { ... on Tug { x: callSign } } tug { ...OnTug } }"
      })
  @Requirement("algorithm-fields-in-set-can-merge")
  void fragments_on_different_object_types_may_give_one_name_different_fields(String operation) {
    expectValid(
        operation
            + " fragment OnFerry on Ferry { x: route } fragment OnTug on Tug { x: callSign }");
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        ...Name        | ...Town
        ...Name        | x: hometown ...Age
        x: name ...Age | ...Town
        ...Outer       | ...Town
        ...Town        | ...Outer
        x: hometown    | ...Outer
        """)
  @Requirement("algorithm-fields-in-set-can-merge")
  void fragments_below_different_object_types_need_only_the_same_shape(String one, String other) {
    expectErrors(
            """
        query Test { vessel { ... on Ferry { captain { %s } } ... on Vessel { captain { %s } } } }
        query Keep { tug { captain { ...Outer ...Age } engineer { ...Town } } }
        fragment Outer on Sailor { ...Name }
        fragment Name on Sailor { x: name }
        fragment Town on Sailor { x: hometown }
        fragment Age on Sailor { age }
        """
                .formatted(one, other))
        .byRule("5.3.2")
        .fixedBy("on Vessel", "on Tug");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"...Apart ...Together", "...Together ...Apart"})
  @Requirement({"subfields-can-merge", "algorithm-fields-in-set-can-merge"})
  void two_fragments_that_may_differ_in_one_place_must_still_merge_in_another(String spreads) {
    String apart =
        """
        fragment Apart on Query {
          vessel { ... on Ferry { captain { ...Name } } ... on Tug { captain { ...Town } } }
        }
        """;
    String together =
        """
        fragment Together on Query {
          tug { captain { ...Name } crewman: engineer { age } captain { ...Town } }
        }
        """;
    String definitions = spreads.startsWith("...Apart") ? apart + together : together + apart;
    expectErrors(
            "{ "
                + spreads
                + " }\n"
                + definitions
                + "fragment Name on Sailor { x: name } fragment Town on Sailor { x: hometown }")
        .byRule("5.3.2")
        .fixedBy("{ age } captain", "{ age } engineer");
  }

  @Test
  @Requirement({"subfields-can-merge", "algorithm-fields-in-set-can-merge"})
  void a_field_and_a_fragment_that_may_differ_in_one_place_must_still_merge_in_another() {
    expectErrors(
            """
        {
          vessel {
            ... on Ferry { captain { x: name } }
            ... on Tug { captain { ...Town } }
            ... on Vessel { captain { ...Town } }
          }
        }
        fragment Town on Sailor { x: hometown }
        """)
        .byRule("5.3.2")
        .fixedBy("on Vessel", "on Tug");
  }

  @Test
  @Requirement("fields-can-merge")
  void a_fragment_merges_with_itself() {
    expectValid(
        "{ ferry { ...Name ...Name } ferry { ...Name } } fragment Name on Ferry { x: name }");
  }
}
