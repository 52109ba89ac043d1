package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.typesystem.Responses.expectLosslessTextOrError;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An ID's internal form is the service's own, so input is judged by what an echo of it yields. */
@SpecSection(value = "3.5.5", title = "ID")
class IdConformanceTests {
  private static final String SCHEMA = "type Query { key(by: ID): ID }";
  private static final String ECHO = "{key: {$argument: 'by'}}";

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"\"k7\"", "\"7\"", "\"007\"", "\"a2V5Nw==\""})
  @Requirement("serialized-as-string")
  void a_string_result_stays_that_string(String value) {
    result(value).expectData("{key: " + value + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"7", "5000000000", "170141183460469231731687303715884105727", "7.5"})
  @Requirement("serialized-as-string")
  void a_numeric_result_is_never_serialized_as_a_number(String value) {
    result(value).send().hasEither("{key: '" + value + "'}", "{key: null}", "key");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"0", "42", "-42"})
  @Requirement("result-coerced-as-appropriate")
  void a_small_integer_result_is_coerced_to_its_digits(String value) {
    result(value).expectData("{key: '" + value + "'}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"[\"bay\", 47]", "{bay: 47}"})
  @Requirement("impossible-result-is-error")
  void a_structure_as_result_loses_nothing_or_is_an_error(String value) {
    expectLosslessTextOrError(IdConformanceTests::result, "key", value);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "k7"             | k7
          "007"            | 007
          7                | 7
          -7               | -7
          0                | 0
          5000000000       | 5000000000
          9007199254740993 | 9007199254740993
          """)
  @Requirement("string-or-integer-input-accepted")
  void a_string_or_integer_literal_is_accepted(String value, String id) {
    literal(value).root(ECHO).expectData("{key: '" + id + "'}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "k7"             | k7
          "007"            | 007
          7                | 7
          -7               | -7
          0                | 0
          5000000000       | 5000000000
          9007199254740993 | 9007199254740993
          """)
  @Requirement("string-or-integer-input-accepted")
  void a_string_or_integer_variable_is_accepted(String value, String id) {
    variable(value).root(ECHO).expectData("{key: '" + id + "'}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"7.5", "7.0", "7e2", "true", "k7", "[\"k7\"]", "{key: \"k7\"}"})
  @Requirement("other-input-is-request-error")
  void any_other_literal_is_a_request_error(String value) {
    literal(value).expectRefused();
    literal("\"k7\"").root(ECHO).expectData("{key: 'k7'}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"7.5", "true", "false", "[\"k7\"]", "{key: \"k7\"}", "{$float: \"NaN\"}"})
  @Requirement("other-input-is-request-error")
  void any_other_variable_is_a_request_error(String value) {
    variable(value).expectRefused();
    variable("'k7'").root(ECHO).expectData("{key: 'k7'}");
  }

  private static Execution result(String json) {
    return request(SCHEMA, "{ key }").root("{key: " + json + "}");
  }

  private static Execution literal(String value) {
    return request(SCHEMA, "{ key(by: " + value + ") }");
  }

  private static Execution variable(String json) {
    return request(SCHEMA, "query ($v: ID) { key(by: $v) }").variables("{v: " + json + "}");
  }
}
