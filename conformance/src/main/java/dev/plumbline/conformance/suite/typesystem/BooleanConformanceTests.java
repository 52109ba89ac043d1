package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.5.4", title = "Boolean")
class BooleanConformanceTests {
  private static final String SCHEMA = "type Query { sealed(by: Boolean): Boolean }";

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"true", "false"})
  @Requirement("serialized-as-boolean")
  void a_boolean_result_is_serialized_as_a_json_boolean(String value) {
    result(value).expectData("{sealed: " + value + "}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1                    | true
          -7                   | true
          0.5                  | true
          18446744073709551617 | true
          0                    | false
          0.0                  | false
          "true"               | true
          "false"              | false
          """)
  @Requirement("result-lossless-or-error")
  void a_result_of_another_type_keeps_its_truth_or_is_an_error(String value, String coerced) {
    result(value).send().hasEither("{sealed: " + coerced + "}", "{sealed: null}", "sealed");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"[true, false]", "{open: false}"})
  @Requirement("result-lossless-or-error")
  void a_structure_as_result_is_an_execution_error(String value) {
    result(value).expectData("{sealed: null}", "sealed");
    result("true").expectData("{sealed: true}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"true", "false"})
  @Requirement("boolean-input-accepted")
  void a_boolean_literal_is_accepted(String value) {
    literal(value).expectArguments("{by: " + value + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"true", "false"})
  @Requirement("boolean-input-accepted")
  void a_boolean_variable_is_accepted(String value) {
    variable(value).expectArguments("{by: " + value + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"1", "0", "1.0", "\"true\"", "TRUE", "[true]", "{open: true}"})
  @Requirement("other-input-is-request-error")
  void any_other_literal_is_a_request_error(String value) {
    literal(value).expectRefused();
    literal("true").expectArguments("{by: true}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"1", "0", "0.5", "\"true\"", "\"\"", "[true]", "{open: true}"})
  @Requirement("other-input-is-request-error")
  void any_other_variable_is_a_request_error(String value) {
    variable(value).expectRefused();
    variable("true").expectArguments("{by: true}");
  }

  private static Execution result(String json) {
    return request(SCHEMA, "{ sealed }").root("{sealed: " + json + "}");
  }

  private static Execution literal(String value) {
    return request(SCHEMA, "{ sealed(by: " + value + ") }");
  }

  private static Execution variable(String json) {
    return request(SCHEMA, "query ($v: Boolean) { sealed(by: $v) }").variables("{v: " + json + "}");
  }
}
