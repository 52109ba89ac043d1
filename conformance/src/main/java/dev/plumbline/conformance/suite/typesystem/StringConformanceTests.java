package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.typesystem.Responses.expectLosslessTextOrError;
import static dev.plumbline.conformance.suite.typesystem.Responses.valueAt;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.5.3", title = "String")
class StringConformanceTests {
  private static final String SCHEMA = "type Query { label(by: String): String }";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plain                  | "crate"
          empty                  | ""
          digits                 | "007"
          the word null          | "null"
          outer spaces           | "  crate "
          quote and backslash    | "a\\"b\\\\c"
          control characters     | "a\\n\\t\\u0000b"
          combining accent       | "e\\u0301"
          beyond the basic plane | "\\uD83D\\uDCE6"
          """)
  @Requirement("serialized-as-string")
  void a_string_result_is_serialized_as_that_string(String label, String json) {
    result(json).expectData("{label: " + json + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"7", "-7", "0", "7.5", "5000000000", "18446744073709551623"})
  @Requirement("result-lossless-or-error")
  void a_number_as_result_becomes_its_digits_or_an_error(String value) {
    result(value).send().hasEither("{label: '" + value + "'}", "{label: null}", "label");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | 1
          false | 0
          """)
  @Requirement("result-lossless-or-error")
  void a_boolean_as_result_becomes_its_name_or_an_error(String value, String digit) {
    result(value)
        .send()
        .satisfies(
            "an execution error, or a string that says " + value,
            response ->
                response.matches("{label: null}", "label")
                    || (valueAt(response, "label") instanceof String text
                        && (text.equalsIgnoreCase(value) || text.equals(digit))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"[\"bay\", 47]", "{bay: 47}"})
  @Requirement("result-lossless-or-error")
  void a_structure_as_result_loses_nothing_or_is_an_error(String value) {
    expectLosslessTextOrError(StringConformanceTests::result, "label", value);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plain   | "crate"       | "crate"
          empty   | ""            | ""
          digits  | "007"         | "007"
          escapes | "a\\n\\u00e9"   | "a\\n\\u00e9"
          block   | \"""a "b" c\""" | "a \\"b\\" c"
          """)
  @Requirement("string-input-accepted")
  void a_string_literal_is_accepted(String label, String value, String json) {
    literal(value).expectArguments("{by: " + json + "}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plain                  | "crate"
          empty                  | ""
          digits                 | "007"
          control characters     | "a\\n\\u0000b"
          beyond the basic plane | "\\uD83D\\uDCE6"
          """)
  @Requirement("string-input-accepted")
  void a_string_variable_is_accepted(String label, String json) {
    variable(json).expectArguments("{by: " + json + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"7", "7.5", "true", "crate", "[\"crate\"]", "{text: \"crate\"}"})
  @Requirement("other-input-is-request-error")
  void any_other_literal_is_a_request_error(String value) {
    literal(value).expectRefused();
    literal("\"crate\"").expectArguments("{by: 'crate'}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"7", "7.5", "true", "false", "[\"crate\"]", "{text: \"crate\"}"})
  @Requirement("other-input-is-request-error")
  void any_other_variable_is_a_request_error(String value) {
    variable(value).expectRefused();
    variable("'crate'").expectArguments("{by: 'crate'}");
  }

  private static Execution result(String json) {
    return request(SCHEMA, "{ label }").root("{label: " + json + "}");
  }

  private static Execution literal(String value) {
    return request(SCHEMA, "{ label(by: " + value + ") }");
  }

  private static Execution variable(String json) {
    return request(SCHEMA, "query ($v: String) { label(by: $v) }").variables("{v: " + json + "}");
  }
}
