package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.6.1", title = "Values of Correct Type")
class ValuePositionsConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void an_argument_of_a_field_must_fit(Place place) {
    expectErrors(place.selecting("fare(adults: 1, children: \"2\")"))
        .byRule("5.6.1")
        .fixedBy("\"2\"", "2");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void an_argument_of_a_directive_must_fit(DirectiveSite site) {
    expectErrors(site.allowing("@mark(level: Int)"), site.carrying("@mark(level: true)"))
        .byRule("5.6.1")
        .fixedBy("true", "1");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        { tide @skip(if: 0) }          | 0      | false
        { tide @include(if: "true") }  | "true" | true
        { __type(name: Tug) { kind } } | Tug    | "Tug"
        """)
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void arguments_of_built_in_directives_and_meta_fields_must_fit(
      String document, String wrong, String right) {
    expectErrors(document).byRule("5.6.1").fixedBy(wrong, right);
  }

  @Test
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void an_argument_of_a_directive_has_its_own_type_and_not_that_of_the_field() {
    String schema = "type Query { depth(at: Int): Int } directive @mark(at: String) on FIELD";
    expectErrors(schema, "{ depth(at: 1) @mark(at: 2) }").byRule("5.6.1").fixedBy("2", "\"2\"");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{minLength: true}",
        "{name: \"a\", piers: [1, true]}",
        "{piers: true}",
        "{berth: {pier: true}}",
        "{not: {not: {minLength: true}}}",
        "{anyOf: [{}, {berth: {pier: 1, slot: true}}]}",
        "{anyOf: {minLength: true}}",
        "{berth: {pier: 1}, minLength: true}"
      })
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void an_input_field_at_any_depth_must_fit(String filter) {
    expectErrors("{ count(filter: " + filter + ") }").byRule("5.6.1").fixedBy("true", "7");
  }

  @Test
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void a_non_null_input_field_cannot_be_null_even_if_it_has_a_default() {
    expectErrors(Schemas.takingObjectWith("Int! = 1"), "{ take(value: {item: null}) }")
        .byRule("5.6.1")
        .fixedBy("item: null", "label: null");
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int     | "1"         | 1
        Int     | 1.5         | null
        Int!    | null        | 1
        Float   | true        | 1
        String  | east        | "east"
        Boolean | 0           | false
        Unit    | "FOOT"      | FOOT
        Unit    | FATHOM      | METRE
        [Int]   | [1, "b"]    | [1, null]
        [Int]   | "a"         | 1
        [Int!]  | [null]      | []
        Berth   | 1           | {pier: 1}
        Berth   | {pier: "a"} | {pier: 1}
        """)
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void the_default_value_of_a_variable_must_fit(String type, String wrong, String right) {
    expectErrors(
            Schemas.taking(type), "query ($v: " + type + " = " + wrong + ") { take(value: $v) }")
        .byRule("5.6.1")
        .fixedBy("= " + wrong, "= " + right);
  }

  @Test
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void a_default_value_must_fit_the_variable_and_not_only_the_place_where_it_is_used() {
    expectErrors(Schemas.taking("[Int]"), "query ($v: [Int!] = [null]) { take(value: $v) }")
        .byRule("5.6.1")
        .fixedBy("Int!", "Int");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{minLength: $n, name: true}",
        "{piers: [$n], name: true}",
        "{berth: {pier: $n}, name: true}",
        "{anyOf: [{minLength: $n}, {name: true}]}"
      })
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void a_variable_inside_a_literal_is_taken_to_fit_but_the_rest_is_checked(String filter) {
    expectErrors("query ($n: Int!) { count(filter: " + filter + ") }")
        .byRule("5.6.1")
        .fixedBy("true", "\"a\"");
  }
}
