package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.typesystem.Responses.expectInputError;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.12", title = "Non-Null")
class NonNullConformanceTests {
  private static final String SCHEMA =
      """
      type Query { take(count: Int!): Int, order(it: Order): Int }
      input Order { count: Int! }
      directive @limit(count: Int!) on FIELD
      """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int!     | 0
          Float!   | 0.0
          String!  | ""
          Boolean! | false
          [Int]!   | []
          """)
  @Requirement("other-result-is-kept")
  void an_empty_or_zero_result_is_not_null(String type, String value) {
    result(type, value).expectData("{crate: {it: " + value + "}}");
  }

  @Test
  @Requirement("wrapped-result-coerced")
  void a_result_is_coerced_by_the_wrapped_type() {
    result("ID!", "7").send().hasEither("{crate: {it: '7'}}", "{crate: null}", "crate.it");
    result("Stamp!", "'$refuse'").expectData("{crate: null}", "crate.it");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int", "Float", "String", "Boolean", "ID", "Stamp", "[Int]"})
  @Requirement("null-result-is-error")
  void a_null_result_is_an_execution_error(String type) {
    result(type + "!", "null").expectData("{crate: null}", "crate.it");
    result(type, "null").expectData("{crate: {it: null}}");
  }

  @Test
  @Requirement("null-result-is-error")
  void a_result_that_is_coerced_to_null_is_an_execution_error() {
    result("Stamp!", "'$null'").expectData("{crate: null}", "crate.it");
    result("Stamp!", "'noon'").expectData("{crate: {it: 'noon'}}");
  }

  @Test
  @Requirement("fields-always-optional")
  void a_non_null_field_need_not_be_selected() {
    request("type Query { stock: Int!, price: Int }", "{ price }")
        .root("{price: 5}")
        .expectData("{price: 5}");
  }

  @Test
  @Requirement({"inputs-optional-by-default", "nullable-means-optional"})
  void a_nullable_argument_can_be_left_out() {
    request(SCHEMA, "{ order }").expectArguments("{}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { take }                      | { take(count: 3) }
          { take(count: null) }         | { take(count: 3) }
          { order(it: {}) }             | { order(it: {count: 3}) }
          { order(it: {count: null}) }  | { order(it: {count: 3}) }
          { order @limit }              | { order @limit(count: 3) }
          { order @limit(count: null) } | { order @limit(count: 3) }
          """)
  @Requirement("missing-or-null-input-is-error")
  void a_missing_or_null_literal_is_a_request_error(String document, String mended) {
    request(SCHEMA, document).expectRefused();
    request(SCHEMA, mended).send().satisfies("no errors", response -> response.errors().isEmpty());
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          take(count: $v)        | {}        | {count: 3}
          take(count: $v)        | {v: null} | {count: 3}
          order(it: {count: $v}) | {}        | {it: {count: 3}}
          order(it: {count: $v}) | {v: null} | {it: {count: 3}}
          """)
  @Requirement("missing-or-null-input-is-error")
  void a_missing_or_null_variable_is_a_request_error(
      String field, String variables, String arguments) {
    Execution request = request(SCHEMA, "query ($v: Int!) { " + field + " }");
    request.variables(variables).expectRefused();
    request.variables("{v: 3}").expectArguments(arguments);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{}", "{count: null}"})
  @Requirement("missing-or-null-input-is-error")
  void a_missing_or_null_entry_in_a_variable_is_a_request_error(String order) {
    Execution request = request(SCHEMA, "query ($v: Order) { order(it: $v) }");
    request.variables("{v: " + order + "}").expectRefused();
    request.variables("{v: {count: 3}}").expectArguments("{it: {count: 3}}");
  }

  @Test
  @Requirement("missing-or-null-input-is-error")
  void null_in_a_variable_with_a_default_never_reaches_the_resolver() {
    Execution request = request(SCHEMA, "query ($v: Int = 3) { take(count: $v) }");
    expectInputError(request.variables("{v: null}"));
    request.expectArguments("{count: 3}");
  }

  @Test
  @Requirement("missing-or-null-input-is-error")
  void an_argument_s_default_does_not_make_null_acceptable() {
    String schema = "type Query { take(count: Int! = 3): Int }";
    request(schema, "{ take(count: null) }").expectRefused();
    request(schema, "{ take(count: 4) }").expectArguments("{count: 4}");
  }

  @Test
  @Requirement("no-nullable-variable")
  void a_nullable_variable_cannot_stand_for_a_non_null_argument() {
    expectErrors(SCHEMA, "query ($v: Int) { take(count: $v) }").fixedBy("Int", "Int!");
  }

  @Test
  @Requirement("other-input-coerced-by-wrapped-type")
  void any_other_input_is_coerced_by_the_wrapped_type() {
    Execution byVariable = request(SCHEMA, "query ($v: Int!) { take(count: $v) }");
    request(SCHEMA, "{ take(count: \"0\") }").expectRefused();
    byVariable.variables("{v: '0'}").expectRefused();
    request(SCHEMA, "{ take(count: 0) }").expectArguments("{count: 0}");
    byVariable.variables("{v: 0}").expectArguments("{count: 0}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"stock: Int!!", "stock: [Int!!]", "stock: [Int]!!", "stock(by: Int!!): Int"})
  @Requirement("no-double-non-null")
  void a_non_null_type_cannot_wrap_another(String field) {
    expectSchemaErrors("type Query { " + field + " }").fixedBy("!!", "!");
  }

  private static Execution result(String type, String json) {
    return request(
            "scalar Stamp type Query { crate: Crate } type Crate { it: " + type + " }",
            "{ crate { it } }")
        .root("{crate: {it: " + json + "}}");
  }
}
