package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.9", title = "Enums")
class EnumsConformanceTests {
  private static final String SCHEMA =
      """
      type Query { speed(by: Speed): Speed, race(all: [Speed], plan: Plan): Int }
      enum Speed { SLOW FAST fast }
      enum Size { SMALL }
      input Plan { speed: Speed }
      """;

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"SLOW", "FAST", "fast"})
  @Requirement({"result-is-defined-value", "serialized-as-name"})
  void a_defined_value_is_serialized_as_its_name(String value) {
    result("'" + value + "'").expectData("{speed: '" + value + "'}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "\"WARP\"",
        "\"SMALL\"",
        "\"\"",
        "\"toString\"",
        "47",
        "[\"SLOW\", \"FAST\"]",
        "{bay: 47}"
      })
  @Requirement({"result-is-defined-value", "impossible-result-is-error"})
  void a_result_that_is_no_defined_value_is_an_execution_error(String value) {
    result(value).expectData("{speed: null}", "speed");
    result("'SLOW'").expectData("{speed: 'SLOW'}");
  }

  @Test
  @Requirement("result-is-defined-value")
  void a_result_in_the_wrong_case_never_comes_out_as_it_is() {
    result("'slow'").send().hasEither("{speed: 'SLOW'}", "{speed: null}", "speed");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SLOW | "SLOW"
          FAST | "FAST"
          fast | "fast"
          null | null
          """)
  void an_enum_literal_is_accepted(String value, String json) {
    literal(value).expectArguments("{by: " + json + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ speed(by: \"SLOW\") }",
        "{ race(all: [FAST, \"SLOW\"]) }",
        "{ race(plan: {speed: \"SLOW\"}) }",
        "query ($v: Speed = \"SLOW\") { speed(by: $v) }"
      })
  @Requirement("string-literal-refused")
  void a_string_literal_is_a_request_error(String document) {
    request(SCHEMA, document).expectRefused();
    expectValid(SCHEMA, document.replace("\"", ""));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"WARP", "slow", "SMALL", "toString", "0", "true", "[SLOW]", "{speed: SLOW}"})
  void any_other_literal_is_a_request_error(String value) {
    literal(value).expectRefused();
    literal("SLOW").expectArguments("{by: 'SLOW'}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"SLOW", "FAST", "fast"})
  @Requirement("string-variable-names-value")
  void a_string_variable_stands_for_the_value_of_that_name_or_is_refused(String name) {
    variable("'" + name + "'")
        .send()
        .satisfies(
            "the argument " + name + ", or a request error",
            response -> response.received("{by: '" + name + "'}") || response.wasRefused());
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "\"WARP\"",
        "\"slow\"",
        "\"SMALL\"",
        "\"\"",
        "\"toString\"",
        "0",
        "true",
        "[\"SLOW\"]",
        "{speed: \"SLOW\"}"
      })
  void a_variable_that_names_no_value_is_a_request_error(String value) {
    variable(value).expectRefused();
    variable("'SLOW'").expectArguments("{by: 'SLOW'}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list         | {all: ["FAST", "WARP"], plan: null}
          input object | {all: null, plan: {speed: "WARP"}}
          """)
  void a_variable_s_nested_enum_values_are_checked(String place, String variables) {
    Execution request =
        request(SCHEMA, "query ($all: [Speed], $plan: Plan) { race(all: $all, plan: $plan) }");
    String mended = variables.replace("WARP", "SLOW");
    request.variables(variables).expectRefused();
    request.variables(mended).expectArguments(mended);
  }

  @Test
  @Requirement("has-unique-values")
  void an_enum_needs_a_value() {
    expectSchemaErrors("type Query { speed: Speed } enum Speed")
        .fixedBy("enum Speed", "enum Speed { SLOW }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"SLOW, SLOW", "SLOW FAST, SLOW"})
  @Requirement("has-unique-values")
  void an_enum_cannot_define_a_value_twice(String values) {
    expectSchemaErrors("type Query { speed: Speed } enum Speed { " + values + " }")
        .fixedBy(", SLOW", ", slow");
  }

  @Test
  @Requirement("has-unique-values")
  void two_enums_can_have_a_value_of_the_same_name() {
    request("type Query { a: Speed, b: Pace } enum Speed { SLOW } enum Pace { SLOW }", "{ a b }")
        .root("{a: 'SLOW', b: 'SLOW'}")
        .expectData("{a: 'SLOW', b: 'SLOW'}");
  }

  @Test
  @Requirement("2.1.8/reserved-names")
  void a_value_cannot_have_a_name_that_introspection_reserves() {
    expectSchemaErrors("type Query { speed: Speed } enum Speed { FAST __SLOW }")
        .fixedBy("__SLOW", "_SLOW");
  }

  private static Execution result(String json) {
    return request(SCHEMA, "{ speed }").root("{speed: " + json + "}");
  }

  private static Execution literal(String value) {
    return request(SCHEMA, "{ speed(by: " + value + ") }");
  }

  private static Execution variable(String json) {
    return request(SCHEMA, "query ($v: Speed) { speed(by: $v) }").variables("{v: " + json + "}");
  }
}
