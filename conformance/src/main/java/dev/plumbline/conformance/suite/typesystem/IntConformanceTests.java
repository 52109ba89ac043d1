package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.5.1", title = "Int")
class IntConformanceTests {
  private static final String SCHEMA = "type Query { count(by: Int): Int }";

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"0", "7", "-7", "2147483647", "-2147483648"})
  @Requirement("serialized-as-number")
  void a_32_bit_result_is_serialized_as_that_number(String value) {
    result(value).expectData("{count: " + value + "}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7.0           | 7
          -7.0          | -7
          7e2           | 700
          "42"          | 42
          "-42"         | -42
          "0"           | 0
          "2147483647"  | 2147483647
          "-2147483648" | -2147483648
          true          | 1
          false         | 0
          """)
  @Requirement("result-lossless-or-error")
  void a_result_of_another_type_is_coerced_exactly_or_is_an_error(String value, String coerced) {
    result(value).send().hasEither("{count: " + coerced + "}", "{count: null}", "count");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "\"seven\"",
        "\"\"",
        "\"7.5\"",
        "\"7x\"",
        "[7, 8]",
        "[]",
        "{size: 7}",
        "{$float: \"NaN\"}",
        "{$float: \"Infinity\"}"
      })
  @Requirement("result-lossless-or-error")
  void a_result_that_is_no_integer_is_an_execution_error(String value) {
    result(value).expectData("{count: null}", "count");
    result("7").expectData("{count: 7}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"7.5", "-0.25", "7.000001"})
  @Requirement({"result-lossless-or-error", "fraction-not-truncated"})
  void a_fractional_result_is_not_truncated(String value) {
    result(value).expectData("{count: null}", "count");
    result("7").expectData("{count: 7}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2147483648            | 2147483647
          -2147483649           | -2147483648
          4294967303            | 7
          18446744073709551623  | 7
          -18446744073709551609 | 7
          3e10                  | 3
          "2147483648"          | 2147483647
          "-2147483649"         | -2147483648
          """)
  @Requirement("result-out-of-range-is-error")
  void a_result_beyond_32_bits_is_an_execution_error(String beyond, String within) {
    result(beyond).expectData("{count: null}", "count");
    result(within).expectData("{count: " + within + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"0", "-0", "7", "-7", "2147483647", "-2147483648"})
  @Requirement("integer-input-accepted")
  void a_32_bit_integer_literal_is_accepted(String value) {
    literal(value).expectArguments("{by: " + value + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"0", "7", "-7", "2147483647", "-2147483648"})
  @Requirement("integer-input-accepted")
  void a_32_bit_integer_variable_is_accepted(String value) {
    variable(value).expectArguments("{by: " + value + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"7.5", "7.0", "7e2", "\"7\"", "\"\"", "true", "SEVEN", "[7]", "{size: 7}"})
  @Requirement("other-input-is-request-error")
  void any_other_literal_is_a_request_error(String value) {
    literal(value).expectRefused();
    literal("7").expectArguments("{by: 7}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "7.5",
        "-0.25",
        "\"7\"",
        "\"\"",
        "true",
        "false",
        "[7]",
        "{size: 7}",
        "{$float: \"NaN\"}",
        "{$float: \"Infinity\"}"
      })
  @Requirement("other-input-is-request-error")
  void any_other_variable_is_a_request_error(String value) {
    variable(value).expectRefused();
    variable("7").expectArguments("{by: 7}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2147483648           | 2147483647
          -2147483649          | -2147483648
          4294967303           | 7
          18446744073709551623 | 7
          """)
  @Requirement("input-out-of-range-is-error")
  void a_literal_beyond_32_bits_is_a_request_error(String beyond, String within) {
    literal(beyond).expectRefused();
    literal(within).expectArguments("{by: " + within + "}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2147483648           | 2147483647
          -2147483649          | -2147483648
          4294967303           | 7
          18446744073709551623 | 7
          """)
  @Requirement("input-out-of-range-is-error")
  void a_variable_beyond_32_bits_is_a_request_error(String beyond, String within) {
    variable(beyond).expectRefused();
    variable(within).expectArguments("{by: " + within + "}");
  }

  private static Execution result(String json) {
    return request(SCHEMA, "{ count }").root("{count: " + json + "}");
  }

  private static Execution literal(String value) {
    return request(SCHEMA, "{ count(by: " + value + ") }");
  }

  private static Execution variable(String json) {
    return request(SCHEMA, "query ($v: Int) { count(by: $v) }").variables("{v: " + json + "}");
  }
}
