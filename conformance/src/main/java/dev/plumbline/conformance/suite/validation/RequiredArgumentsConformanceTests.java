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

@SpecSection(value = "5.4.3", title = "Required Arguments")
class RequiredArgumentsConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("required-argument-is-given")
  void a_field_needs_its_required_argument(Place place) {
    expectErrors(place.selecting("fare(children: 1)"))
        .byRule("5.4.3")
        .fixedBy("children", "adults");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("required-argument-is-given")
  void a_directive_needs_its_required_argument(DirectiveSite site) {
    expectErrors(site.allowing("@mark(level: Int!)"), site.carrying("@mark"))
        .byRule("5.4.3")
        .fixedBy("@mark", "@mark(level: 1)");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int!    | 0
        String! | ""
        Unit!   | FOOT
        Berth!  | {pier: 1}
        [Int]!  | []
        [Int!]! | []
        """)
  @Requirement("required-argument-is-given")
  void a_non_null_argument_of_any_type_is_required(String type, String value) {
    expectErrors(Schemas.taking(type), "{ take }")
        .byRule("5.4.3")
        .unlike("{ take(value: " + value + ") }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int!   | 0
        Unit!  | FOOT
        Berth! | {pier: 1}
        [Int]! | [null]
        """)
  @Requirement("required-argument-is-not-null")
  void a_required_argument_cannot_be_null(String type, String value) {
    expectErrors(Schemas.taking(type), "{ take(value: null) }")
        .byRule("5.4.3", "5.6.1")
        .fixedBy("null", value);
  }

  @Test
  @Requirement("required-argument-is-not-null")
  void a_required_argument_of_a_directive_cannot_be_null() {
    expectErrors("{ tide @include(if: null) }").byRule("5.4.3", "5.6.1").fixedBy("null", "false");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "Int",
        "Int = 1",
        "Int = null",
        "Int! = 1",
        "Int! = 0",
        "Boolean! = false",
        "[Int!]",
        "[Int]! = []",
        "Berth"
      })
  @Requirement({"required-argument-is-given", "other-arguments-are-optional"})
  void an_argument_that_is_nullable_or_has_a_default_is_optional(String definition) {
    expectValid(Schemas.taking(definition), "{ take }");
    expectValid(Schemas.withDirectiveTaking(definition), "{ tide @take }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"", "(x: 1)", "(y: 1)", "(x: 1, scale: 1)", "(scale: 1, y: 1)"})
  @Requirement("required-argument-is-given")
  void each_of_several_required_arguments_is_needed(String arguments) {
    expectErrors(
            "type Query { depth(x: Int!, scale: Int, y: Int!): Int }", "{ depth" + arguments + " }")
        .byRule("5.4.3")
        .unlike("{ depth(y: 1, x: 1) }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        { tide @skip }      | @skip    | @skip(if: true)
        { tide @include }   | @include | @include(if: true)
        { __type { kind } } | __type   | __type(name: "Tug")
        """)
  @Requirement("required-argument-is-given")
  void built_in_directives_and_meta_fields_need_their_arguments(
      String document, String bare, String complete) {
    expectErrors(document).byRule("5.4.3").fixedBy(bare, complete);
  }

  @Test
  @Requirement("required-argument-is-given")
  void an_argument_of_a_directive_does_not_stand_in_for_that_of_its_field() {
    String schema = "type Query { depth(pier: Int!): Int } directive @mark(pier: Int) on FIELD";
    expectErrors(schema, "{ depth @mark(pier: 1) }")
        .byRule("5.4.3")
        .fixedBy("depth", "depth(pier: 1)");
  }
}
