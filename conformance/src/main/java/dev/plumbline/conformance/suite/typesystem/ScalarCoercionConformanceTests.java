package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules of coercion that all built-in scalars share, wherever the scalar stands. */
@SpecSection(value = "3.5", title = "Scalars")
class ScalarCoercionConformanceTests {
  /** Each value is spelt the same as a literal and in JSON. */
  enum Scalar {
    INT("Int", "7", "\"7\""),
    FLOAT("Float", "7.5", "\"7.5\""),
    STRING("String", "\"7\"", "7"),
    BOOLEAN("Boolean", "true", "1"),
    ID("ID", "\"k7\"", "7.5");

    final String type;
    final String right;
    final String wrong;

    Scalar(String type, String right, String wrong) {
      this.type = type;
      this.right = right;
      this.wrong = wrong;
    }

    String schema() {
      String template =
          """
          type Query { take(one: T, many: [T], box: Box): Int }
          input Box { one: T, boxes: [Box] }
          directive @with(one: T) on FIELD
          """;
      return template.replace("T", type);
    }
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"mismatched-input-is-request-error", "input-rules-well-defined"})
  void a_literal_is_coerced_as_a_list_item(Scalar scalar) {
    request(scalar.schema(), "{ take(many: [" + scalar.right + ", " + scalar.wrong + "]) }")
        .expectRefused();
    request(scalar.schema(), "{ take(many: [" + scalar.right + "]) }")
        .expectArguments("{many: [" + scalar.right + "]}");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"mismatched-input-is-request-error", "input-rules-well-defined"})
  void a_literal_is_coerced_deep_in_an_input_object(Scalar scalar) {
    request(scalar.schema(), "{ take(box: {boxes: [{one: " + scalar.wrong + "}]}) }")
        .expectRefused();
    request(scalar.schema(), "{ take(box: {boxes: [{one: " + scalar.right + "}]}) }")
        .expectArguments("{box: {boxes: [{one: " + scalar.right + "}]}}");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("mismatched-input-is-request-error")
  void a_literal_is_coerced_as_a_variable_s_default(Scalar scalar) {
    String head = "query ($v: " + scalar.type + " = ";
    request(scalar.schema(), head + scalar.wrong + ") { take(one: $v) }").expectRefused();
    request(scalar.schema(), head + scalar.right + ") { take(one: $v) }")
        .expectArguments("{one: " + scalar.right + "}");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("mismatched-input-is-request-error")
  void a_literal_is_coerced_as_a_directive_s_argument(Scalar scalar) {
    expectErrors(scalar.schema(), "{ take @with(one: " + scalar.wrong + ") }")
        .fixedBy(scalar.wrong, scalar.right);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"mismatched-input-is-request-error", "input-rules-well-defined"})
  void a_variable_is_coerced_as_a_list_item(Scalar scalar) {
    Execution request =
        request(scalar.schema(), "query ($v: [" + scalar.type + "]) { take(many: $v) }");
    request.variables("{v: [" + scalar.right + ", " + scalar.wrong + "]}").expectRefused();
    request
        .variables("{v: [" + scalar.right + "]}")
        .expectArguments("{many: [" + scalar.right + "]}");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"mismatched-input-is-request-error", "input-rules-well-defined"})
  void a_variable_is_coerced_deep_in_an_input_object(Scalar scalar) {
    Execution request = request(scalar.schema(), "query ($v: Box) { take(box: $v) }");
    request.variables("{v: {boxes: [{one: " + scalar.wrong + "}]}}").expectRefused();
    request
        .variables("{v: {boxes: [{one: " + scalar.right + "}]}}")
        .expectArguments("{box: {boxes: [{one: " + scalar.right + "}]}}");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("null-input-is-null")
  void the_null_literal_is_coerced_to_null(Scalar scalar) {
    request(scalar.schema(), "{ take(one: null) }").expectArguments("{one: null}");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("null-input-is-null")
  void a_null_variable_is_coerced_to_null(Scalar scalar) {
    request(scalar.schema(), "query ($v: " + scalar.type + ") { take(one: $v) }")
        .variables("{v: null}")
        .expectArguments("{one: null}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7.0    | 7
          -7.000 | -7
          7e2    | 700
          """)
  @Requirement("empty-fraction-is-integer-input")
  void a_json_number_with_an_empty_fraction_is_an_integer_input(String json, String integer) {
    request(Scalar.INT.schema(), "query ($v: Int) { take(one: $v) }")
        .variables("{v: " + json + "}")
        .expectArguments("{one: " + integer + "}");
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int     | 7.5           | 7
          Int     | "7 crates"    | 7
          Float   | "7.5 tons"    | 7.5
          Boolean | [true, false] | true
          """)
  @Requirement({"result-upholds-contract", "lossy-result-is-error"})
  void a_result_that_would_lose_information_is_an_execution_error(
      String type, String lossy, String exact) {
    result(type, lossy).expectData("{it: null}", "it");
    result(type, exact).expectData("{it: " + exact + "}");
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int     | "7"   | 7
          Float   | "7.5" | 7.5
          String  | 7     | "7"
          Boolean | 1     | true
          ID      | 7     | "7"
          """)
  @Requirement({
    "result-adheres-to-type",
    "other-internal-types-can-be-coerced",
    "built-in-scalars-behave-as-specified"
  })
  void a_result_never_keeps_the_form_of_another_type(String type, String internal, String coerced) {
    result(type, internal).send().hasEither("{it: " + coerced + "}", "{it: null}", "it");
  }

  @Test
  @Requirement("3.5.1/result-out-of-range-is-error")
  void int_does_not_carry_64_bit_numbers() {
    result("Int", "5000000000").expectData("{it: null}", "it");
    result("Int", "500000000").expectData("{it: 500000000}");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("serialized-as-fitting-primitive")
  void a_result_is_serialized_as_the_fitting_json_primitive(Scalar scalar) {
    result(scalar.type, scalar.right).expectData("{it: " + scalar.right + "}");
  }

  private static Execution result(String type, String json) {
    return request("type Query { it: " + type + " }", "{ it }").root("{it: " + json + "}");
  }
}
