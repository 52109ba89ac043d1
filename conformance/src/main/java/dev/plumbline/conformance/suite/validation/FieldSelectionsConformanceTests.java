package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.3.1", title = "Field Selections")
class FieldSelectionsConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"field-is-defined", "selected-field-exists", "target-field-is-defined"})
  void an_undefined_field_is_invalid(Place place) {
    expectErrors(place.selecting("name decks")).byRule("5.3.1").fixedBy("decks", "seats");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        query { dredge }                  | dredge | tide
        mutation { tide }                 | tide   | dredge
        subscription { tide }             | tide   | level
        { ferry { power } }               | power  | seats
        { ferry { tide } }                | tide   | seats
        { ferry { captain { seats } } }   | seats  | age
        { ferry { crew { seats } } }      | seats  | age
        { ferry { captain { age } age } } | } age  | } seats
        { ferry { Seats } }               | Seats  | seats
        { ferry { length unit } }         | unit   | seats
        """)
  @Requirement({"field-is-defined", "selected-field-exists", "target-field-is-defined"})
  void a_name_that_is_defined_only_elsewhere_is_invalid(
      String document, String wrong, String right) {
    expectErrors(document).byRule("5.3.1").fixedBy(wrong, right);
  }

  @Test
  @Requirement({"field-is-defined", "selected-field-exists", "target-field-is-defined"})
  void an_undefined_field_with_subfields_is_invalid() {
    expectErrors("{ ferry { pilot { name } } }").byRule("5.3.1").fixedBy("pilot", "captain");
  }

  @Test
  @Requirement({"field-is-defined", "selected-field-exists", "target-field-is-defined"})
  void an_alias_that_names_a_field_does_not_excuse_an_undefined_target() {
    expectErrors("{ ferry { seats: decks } }").byRule("5.3.1").unlike("{ ferry { decks: seats } }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"route", "Ferry", "fragment", "__seats"})
  @Requirement({"field-is-defined", "selected-field-exists", "target-field-is-defined"})
  void an_alias_may_be_any_name(String alias) {
    expectValid("{ ferry { " + alias + ": seats } }");
  }

  @Test
  @Requirement({"field-is-defined", "selected-field-exists", "target-field-is-defined"})
  void a_field_of_one_implementation_is_not_a_field_of_the_interface() {
    expectErrors("{ vessel { name seats } }")
        .byRule("5.3.1")
        .fixedBy("seats", "... on Ferry { seats }");
  }

  @Test
  @Requirement({"field-is-defined", "selected-field-exists", "target-field-is-defined"})
  void a_field_that_all_implementations_have_is_not_a_field_of_the_interface() {
    String schema =
        """
        type Query { mark: Mark }
        interface Mark { id: ID }
        type Buoy implements Mark { id: ID, colour: String }
        type Beacon implements Mark { id: ID, colour: String }
        """;
    expectErrors(schema, "{ mark { colour } }").byRule("5.3.1").fixedBy("colour", "id");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ ferry { ... on Vessel { seats } } }",
        "{ ferry { ...A } } fragment A on Vessel { seats }",
        "{ ferry { ... on Vessel { ... { seats } } } }",
        "{ vessel { ... on Ferry { route } seats } }"
      })
  @Requirement({"field-is-defined", "selected-field-exists", "target-field-is-defined"})
  void a_type_condition_sets_the_scope_inside_its_fragment_and_nowhere_else(String document) {
    expectErrors(document).byRule("5.3.1").fixedBy("seats", "name");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ traffic { seats } }",
        "{ traffic { name } }",
        "{ traffic { ... { name } } }",
        "{ ferry { ... on Traffic { name } } }",
        "{ traffic { ...A } } fragment A on Traffic { name }"
      })
  @Requirement({"union-fields-need-a-fragment", "union-has-only-typename"})
  void a_union_has_no_fields_of_its_own(String document) {
    expectErrors(document)
        .byRule("5.3.1")
        .unlike(document.replaceFirst("seats|name", "... on Ferry { $0 }"));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ __typename }",
        "mutation { __typename }",
        "{ ferry { __typename } }",
        "{ vessel { __typename } }",
        "{ traffic { __typename } }"
      })
  @Requirement({"field-is-defined", "selected-field-exists", "target-field-is-defined"})
  void the_type_name_is_the_one_meta_field_of_every_scope(String document) {
    expectErrors(document.replace("__typename", "__typeName")).byRule("5.3.1").unlike(document);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "mutation { __schema { __typename } }",
        "mutation { __type(name: \"Tug\") { name } }",
        "{ ferry { __schema { __typename } } }",
        "{ ferry { __type(name: \"Tug\") { name } } }",
        "{ vessel { __schema { __typename } } }",
        "{ traffic { __type(name: \"Tug\") { name } } }"
      })
  @Requirement({"field-is-defined", "selected-field-exists", "target-field-is-defined"})
  void the_schema_meta_fields_are_defined_only_on_the_query_root_type(String document) {
    expectErrors(document)
        .byRule("5.3.1")
        .unlike(
            document.replaceFirst(
                "^mutation|ferry|vessel|traffic", document.startsWith("{") ? "..." : "query"));
  }

  @Test
  @Requirement({"field-is-defined", "selected-field-exists", "target-field-is-defined"})
  void fields_of_introspection_types_are_checked_too() {
    expectErrors("{ __schema { queryType { title } } }").byRule("5.3.1").fixedBy("title", "name");
  }

  @Test
  @Requirement({"field-is-defined", "selected-field-exists", "target-field-is-defined"})
  void a_deprecated_field_is_defined() {
    expectValid("type Query { tide: Int, fathoms: Int @deprecated }", "{ fathoms }");
  }
}
