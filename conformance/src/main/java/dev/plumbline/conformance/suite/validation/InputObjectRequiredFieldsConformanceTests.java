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

@SpecSection(value = "5.6.4", title = "Input Object Required Fields")
class InputObjectRequiredFieldsConformanceTests {
  // An object that lacks a required field cannot be coerced either.
  private static final String[] RULES = {"5.6.4", "5.6.1"};

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("required-field-is-given")
  void an_object_needs_its_required_field(ObjectPosition position) {
    expectErrors(position.holding("{slot: 1}")).byRule(RULES).fixedBy("slot", "pier");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("required-field-is-not-null")
  void a_required_field_cannot_be_null(ObjectPosition position) {
    expectErrors(position.holding("{pier: null}")).byRule(RULES).fixedBy("null", "0");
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
        [Int]!  | [null]
        """)
  @Requirement({"required-field-is-given", "fields-can-be-required"})
  void a_non_null_field_of_any_type_is_required(String type, String value) {
    expectErrors(Schemas.takingObjectWith(type), "{ take(value: {}) }")
        .byRule(RULES)
        .fixedBy("{}", "{item: " + value + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{x: 1}", "{y: 1}", "{x: 1, scale: 1}", "{scale: 1, y: 1}"})
  @Requirement({"required-field-is-given", "objects-can-require-fields"})
  void each_of_several_required_fields_is_needed(String spot) {
    expectErrors(
            "input Spot { x: Int!, scale: Int, y: Int! } " + Schemas.taking("Spot"),
            "{ take(value: " + spot + ") }")
        .byRule(RULES)
        .fixedBy(spot, "{y: 1, x: 1}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "Int",
        "Int = null",
        "Int! = 1",
        "Int! = 0",
        "Boolean! = false",
        "[Int!]",
        "[Int]! = []",
        "Berth"
      })
  @Requirement({"required-field-is-given", "other-fields-are-optional"})
  void a_field_that_is_nullable_or_has_a_default_is_optional(String definition) {
    expectValid(Schemas.takingObjectWith(definition), "{ take(value: {}) }");
  }

  @Test
  @Requirement("required-field-is-given")
  void the_default_of_an_argument_does_not_fill_in_a_literal() {
    expectErrors(Schemas.taking("Berth = {pier: 1}"), "{ take(value: {slot: 2}) }")
        .byRule(RULES)
        .unlike("{ take }");
  }

  @Test
  @Requirement("required-field-is-given")
  void a_variable_counts_only_for_the_field_that_holds_it() {
    expectErrors("query ($n: Int!) { vacant(berth: {slot: $n}) }")
        .byRule(RULES)
        .fixedBy("slot", "pier");
  }
}
