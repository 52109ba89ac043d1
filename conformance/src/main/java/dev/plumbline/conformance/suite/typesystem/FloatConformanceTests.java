package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.5.2", title = "Float")
class FloatConformanceTests {
  private static final String SCHEMA = "type Query { weight(by: Float): Float }";

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "0.0",
        "7.5",
        "-7.5",
        "0.1",
        "0.30000000000000004",
        "1.7976931348623157e308",
        "2.2250738585072014e-308"
      })
  @Requirement("serialized-as-number")
  void a_double_result_is_serialized_as_that_number(String value) {
    result(value).expectData("{weight: " + value + "}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7          | 7.0
          5000000000 | 5000000000.0
          "42"       | 42.0
          "-7.5"     | -7.5
          true       | 1.0
          false      | 0.0
          """)
  @Requirement("result-lossless-or-error")
  void a_result_of_another_type_is_coerced_exactly_or_is_an_error(String value, String coerced) {
    result(value).send().hasEither("{weight: " + coerced + "}", "{weight: null}", "weight");
  }

  @Test
  @Requirement("result-lossless-or-error")
  void an_integer_result_is_not_rounded_to_the_nearest_double() {
    result("9007199254740993")
        .send()
        .hasEither("{weight: 9007199254740993}", "{weight: null}", "weight");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "\"heavy\"",
        "\"\"",
        "\"7.5x\"",
        "\"NaN\"",
        "\"1e999\"",
        "[7.5, 8.5]",
        "[]",
        "{size: 7.5}"
      })
  @Requirement("result-lossless-or-error")
  void a_result_that_is_no_finite_number_is_an_execution_error(String value) {
    result(value).expectData("{weight: null}", "weight");
    result("7.5").expectData("{weight: 7.5}");
  }

  @Test
  @Requirement("result-lossless-or-error")
  void an_integer_result_too_large_for_a_double_is_an_execution_error() {
    result("1" + "0".repeat(309)).expectData("{weight: null}", "weight");
    result("1" + "0".repeat(15)).send().hasEither("{weight: 1e15}", "{weight: null}", "weight");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"NaN", "Infinity", "-Infinity"})
  @Requirement("non-finite-result-is-error")
  void a_non_finite_result_is_an_execution_error(String value) {
    result("{$float: '" + value + "'}").expectData("{weight: null}", "weight");
    result("7.5").expectData("{weight: 7.5}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "7.5",
        "-7.5",
        "0.0",
        "75e-1",
        "7.5E2",
        "0.30000000000000004",
        "1.7976931348623157e308",
        "7",
        "-7",
        "0",
        "5000000000"
      })
  @Requirement("number-input-accepted")
  void a_float_or_integer_literal_is_accepted(String value) {
    literal(value).expectArguments("{by: " + value + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "7.5",
        "-7.5",
        "0.30000000000000004",
        "1.7976931348623157e308",
        "7",
        "0",
        "5000000000"
      })
  @Requirement("number-input-accepted")
  void a_float_or_integer_variable_is_accepted(String value) {
    variable(value).expectArguments("{by: " + value + "}");
  }

  // Past 53 bits a double does not hold every integer, but it holds these.
  @ParameterizedTest(name = "{0}")
  @CsvSource({"1000000000000000000, 1e18", "-100000000000000000000, -1e20"})
  @Requirement("number-input-accepted")
  void a_large_integer_that_a_double_holds_exactly_is_accepted(String integer, String coerced) {
    literal(integer).expectArguments("{by: " + coerced + "}");
    variable(integer).expectArguments("{by: " + coerced + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"\"7.5\"", "\"7\"", "true", "NaN", "Infinity", "[7.5]", "{size: 7.5}"})
  @Requirement("other-input-is-request-error")
  void any_other_literal_is_a_request_error(String value) {
    literal(value).expectRefused();
    literal("7.5").expectArguments("{by: 7.5}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"\"7.5\"", "\"7\"", "\"\"", "true", "false", "[7.5]", "{size: 7.5}"})
  @Requirement("other-input-is-request-error")
  void any_other_variable_is_a_request_error(String value) {
    variable(value).expectRefused();
    variable("7.5").expectArguments("{by: 7.5}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.8e308  | 1.7e308
          -1.8e308 | -1.7e308
          1e999    | 1e99
          """)
  @Requirement("non-finite-input-is-error")
  void a_literal_too_large_for_a_double_is_a_request_error(String beyond, String within) {
    literal(beyond).expectRefused();
    literal(within).expectArguments("{by: " + within + "}");
  }

  @Test
  @Requirement("non-finite-input-is-error")
  void an_integer_literal_too_large_for_a_double_is_a_request_error() {
    literal("1" + "0".repeat(309)).expectRefused();
    literal("1" + "0".repeat(15)).expectArguments("{by: 1e15}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"{$float: \"NaN\"}", "{$float: \"Infinity\"}", "{$float: \"-Infinity\"}", "1e999"})
  @Requirement("non-finite-input-is-error")
  void a_variable_that_is_no_finite_double_is_a_request_error(String value) {
    variable(value).expectRefused();
    variable("1e99").expectArguments("{by: 1e99}");
  }

  private static Execution result(String json) {
    return request(SCHEMA, "{ weight }").root("{weight: " + json + "}");
  }

  private static Execution literal(String value) {
    return request(SCHEMA, "{ weight(by: " + value + ") }");
  }

  private static Execution variable(String json) {
    return request(SCHEMA, "query ($v: Float) { weight(by: $v) }").variables("{v: " + json + "}");
  }
}
