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

@SpecSection(value = "5.6.3", title = "Input Object Field Uniqueness")
class InputObjectFieldUniquenessConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"input-field-is-unique", "no-ambiguous-input-fields"})
  void an_object_cannot_have_a_field_twice(ObjectPosition position) {
    expectErrors(position.holding("{pier: 1, pier: 2}"))
        .byRule("5.6.3")
        .fixedBy("pier: 2", "slot: 2");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        {minLength: 1, minLength: 1}                | , minLength: 1
        {minLength: 1, minLength: null}             | , minLength: null
        {minLength: 1, name: "a", minLength: 2}     | , minLength: 2
        {minLength: 1, minLength: 2, minLength: 3}  | , minLength: 2, minLength: 3
        {name: "a", not: {minLength: 1}, name: "b"} | , name: "b"
        {not: {name: "a"}, not: {minLength: 1}}     | , not: {minLength: 1}
        """)
  @Requirement({"input-field-is-unique", "no-ambiguous-input-fields"})
  void a_repeated_field_is_invalid_whatever_its_values(String filter, String repeat) {
    expectErrors("{ count(filter: " + filter + ") }").byRule("5.6.3").fixedBy(repeat, "");
  }

  @Test
  @Requirement({"input-field-is-unique", "no-ambiguous-input-fields"})
  void a_repeated_field_that_holds_a_variable_is_invalid() {
    expectErrors("query ($n: Int) { count(filter: {minLength: $n, minLength: $n}) }")
        .byRule("5.6.3")
        .fixedBy(", minLength: $n", "");
  }

  @Test
  @Requirement({"input-field-is-unique", "no-ambiguous-input-fields"})
  void an_object_given_to_a_custom_scalar_is_checked_too() {
    expectErrors("scalar Blob " + Schemas.taking("Blob"), "{ take(value: {a: 1, a: 2}) }")
        .byRule("5.6.3")
        .fixedBy("a: 2", "b: 2");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ count(filter: {name: \"a\", not: {name: \"b\"}}) }",
        "{ count(filter: {not: {name: \"b\"}, name: \"a\"}) }",
        "{ count(filter: {not: {not: {not: {}}}}) }",
        "{ count(filter: {anyOf: [{name: \"a\"}, {name: \"a\"}]}) }",
        "{ vacant(berth: {pier: 1}) @trace(berth: {pier: 1}) }"
      })
  @Requirement({"input-field-is-unique", "no-ambiguous-input-fields"})
  void each_object_has_its_own_set_of_fields(String document) {
    expectValid(document);
  }

  @Test
  @Requirement({"input-field-is-unique", "no-ambiguous-input-fields"})
  void names_that_differ_in_case_are_different() {
    expectValid(
        "input Ring { r: Int, R: Int } " + Schemas.taking("Ring"), "{ take(value: {r: 1, R: 2}) }");
  }
}
