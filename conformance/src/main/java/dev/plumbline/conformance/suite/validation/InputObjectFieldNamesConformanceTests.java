package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@SpecSection(value = "5.6.2", title = "Input Object Field Names")
class InputObjectFieldNamesConformanceTests {
  // An object with an unknown field cannot be coerced either.
  private static final String[] RULES = {"5.6.2", "5.6.1"};

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"input-field-is-defined", "no-unknown-input-fields"})
  void an_undefined_input_field_is_invalid(ObjectPosition position) {
    expectErrors(position.holding("{pier: 1, deck: 2}")).byRule(RULES).fixedBy("deck", "slot");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        {MinLength: 1}                   | MinLength  | minLength
        {deck: null}                     | deck       | name
        {deck: 1, name: "a"}             | deck       | minLength
        {slot: 1}                        | slot       | minLength
        {seats: 1}                       | seats      | minLength
        {berth: {pier: 1, minLength: 2}} | minLength  | slot
        {filter: {}}                     | {filter    | {not
        {__typename: "Filter"}           | __typename | name
        """)
  @Requirement({"input-field-is-defined", "no-unknown-input-fields"})
  void a_field_must_be_defined_by_the_very_type_of_its_object(
      String filter, String wrong, String right) {
    expectErrors("{ count(filter: " + filter + ") }").byRule(RULES).fixedBy(wrong, right);
  }

  @Test
  @Requirement({"input-field-is-defined", "no-unknown-input-fields"})
  void an_undefined_field_that_holds_a_variable_is_invalid() {
    expectErrors("query ($n: Int) { count(filter: {deck: $n}) }")
        .byRule(RULES)
        .fixedBy("deck", "minLength");
  }

  @Test
  @Requirement({"input-field-is-defined", "no-unknown-input-fields"})
  @Editions(from = "September2025")
  void the_one_field_of_a_one_of_literal_must_be_defined() {
    expectErrors(
            "input Key @oneOf { id: Int } type Query { find(key: Key): Int }",
            "{ find(key: {code: 1}) }")
        .byRule(RULES)
        .fixedBy("code", "id");
  }

  @Test
  @Requirement({"input-field-is-defined", "no-unknown-input-fields"})
  @Editions(from = "September2025")
  void a_deprecated_field_is_defined() {
    expectValid(Schemas.takingObjectWith("Int @deprecated"), "{ take(value: {item: 1}) }");
  }
}
