package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.typesystem.Responses.expectInputError;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.10", title = "Input Objects")
class InputObjectCoercionConformanceTests {
  private static final String SCHEMA =
      """
      type Query { order(it: Order): Int, pack(it: Packing): Int }
      input Order { count: Int!, note: String, next: Order, parts: [Order!] }
      input Packing { layers: Int = 2, tape: Int! = 1, label: String }
      """;

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{count: 3}",
        "{note: \"dry\", count: 3}",
        "{count: 3, note: null}",
        "{count: 3, next: {count: 4}}",
        "{count: 3, parts: [{count: 4, note: null}, {count: 5}]}",
        "null"
      })
  @Requirement("entry-for-each-value")
  void a_literal_yields_just_the_entries_that_it_has(String order) {
    literal(order).expectArguments("{it: " + order + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{count: 3}",
        "{note: \"dry\", count: 3}",
        "{count: 3, note: null}",
        "{count: 3, next: {count: 4}}",
        "{count: 3, parts: [{count: 4, note: null}, {count: 5}]}",
        "null"
      })
  @Requirement("entry-for-each-value")
  void a_variable_yields_just_the_entries_that_it_has(String order) {
    variable(order).expectArguments("{it: " + order + "}");
  }

  @Test
  @Requirement("omitted-optional-field-has-no-entry")
  void an_input_object_can_be_empty() {
    String schema = "type Query { find(by: Filter): Int } input Filter { size: Int }";
    request(schema, "{ find(by: {}) }").expectArguments("{by: {}}");
    request(schema, "query ($v: Filter) { find(by: $v) }")
        .variables("{v: {}}")
        .expectArguments("{by: {}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"3", "\"{}\"", "true", "EMPTY", "[]", "[{layers: 3}]"})
  @Requirement("literal-or-map")
  void a_literal_that_is_no_object_is_a_request_error(String value) {
    request(SCHEMA, "{ pack(it: " + value + ") }").expectRefused();
    request(SCHEMA, "{ pack(it: {layers: 3, tape: 4}) }")
        .expectArguments("{it: {layers: 3, tape: 4}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"3", "\"{}\"", "\"\"", "true", "[]", "[{layers: 3}]"})
  @Requirement("literal-or-map")
  void a_variable_that_is_no_map_is_a_request_error(String value) {
    Execution request = request(SCHEMA, "query ($v: Packing) { pack(it: $v) }");
    request.variables("{v: " + value + "}").expectRefused();
    request.variables("{v: {layers: 3, tape: 4}}").expectArguments("{it: {layers: 3, tape: 4}}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {count: 3, memo: "dry"}                      | memo
          {count: 3, memo: null}                       | memo
          {count: 3, Note: "dry"}                      | Note
          {count: 3, __typename: "Order"}              | __typename
          {count: 3, next: {count: 4, memo: "dry"}}    | memo
          {count: 3, parts: [{count: 4, memo: "dry"}]} | memo
          """)
  @Requirement("no-unknown-entries")
  void an_unknown_entry_in_a_literal_is_a_request_error(String order, String unknown) {
    String mended = order.replace(unknown, "note");
    literal(order).expectRefused();
    literal(mended).expectArguments("{it: " + mended + "}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {count: 3, memo: "dry"}                      | memo
          {count: 3, memo: null}                       | memo
          {count: 3, Note: "dry"}                      | Note
          {count: 3, __typename: "Order"}              | __typename
          {count: 3, toString: "dry"}                  | toString
          {count: 3, next: {count: 4, memo: "dry"}}    | memo
          {count: 3, parts: [{count: 4, memo: "dry"}]} | memo
          """)
  @Requirement("no-unknown-entries")
  void an_unknown_entry_in_a_variable_is_a_request_error(String order, String unknown) {
    String mended = order.replace(unknown, "note");
    variable(order).expectRefused();
    variable(mended).expectArguments("{it: " + mended + "}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {}                      | {count: 3}
          {note: "dry"}           | {note: "dry", count: 3}
          {count: 3, next: {}}    | {count: 3, next: {count: 4}}
          {count: 3, parts: [{}]} | {count: 3, parts: [{count: 4}]}
          """)
  @Requirement("missing-required-field-is-error")
  void a_required_field_cannot_be_left_out(String order, String mended) {
    expectInputError(literal(order));
    expectInputError(variable(order));
    literal(mended).expectArguments("{it: " + mended + "}");
    variable(mended).expectArguments("{it: " + mended + "}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {count: "3"}              | {count: 3}
          {count: 3, note: 4}       | {count: 3, note: "4"}
          {count: 3, next: 4}       | {count: 3, next: {count: 4}}
          {count: 3, parts: [null]} | {count: 3, parts: []}
          """)
  @Requirement("entry-is-coerced-by-its-field")
  void an_entry_has_to_fit_its_field_s_type(String order, String mended) {
    literal(order).expectRefused();
    variable(order).expectRefused();
    literal(mended).expectArguments("{it: " + mended + "}");
    variable(mended).expectArguments("{it: " + mended + "}");
  }

  @Test
  @Requirement("entry-is-coerced-by-its-field")
  void an_entry_is_coerced_by_its_field_s_type() {
    String coerced = "{it: {count: 3, parts: [{count: 4}]}}";
    literal("{count: 3, parts: {count: 4}}").expectArguments(coerced);
    variable("{count: 3, parts: {count: 4}}").expectArguments(coerced);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {v: "dry"} | {count: 3, note: "dry"}
          {v: ""}    | {count: 3, note: ""}
          {v: null}  | {count: 3, note: null}
          {}         | {count: 3}
          """)
  @Requirement("variable-value-used")
  void a_variable_in_a_field_gives_its_value_or_no_entry(String variables, String order) {
    request(SCHEMA, "query ($v: String) { order(it: {count: 3, note: $v}) }")
        .variables(variables)
        .expectArguments("{it: " + order + "}");
  }

  @Test
  @Requirement("variable-value-used")
  void variables_are_found_at_any_depth_of_a_literal() {
    request(
            SCHEMA,
            "query ($n: Int!, $o: Order!) { order(it: {count: 3, parts: [$o, {count: $n}]}) }")
        .variables("{n: 5, o: {count: 4}}")
        .expectArguments("{it: {count: 3, parts: [{count: 4}, {count: 5}]}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"7", "0", "null"})
  @Requirement("variable-value-used")
  void a_variable_s_value_wins_over_both_defaults(String value) {
    request(SCHEMA, "query ($v: Int = 5) { pack(it: {layers: $v, tape: 4}) }")
        .variables("{v: " + value + "}")
        .expectArguments("{it: {layers: " + value + ", tape: 4}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query ($v: Int = 5) { pack(it: {layers: 3, tape: $v}) }",
        "query ($v: Int) { pack(it: {layers: 3, tape: $v}) }"
      })
  @Requirement("null-variable-in-non-null-field")
  void a_null_variable_in_a_non_null_field_is_an_error(String document) {
    expectInputError(request(SCHEMA, document).variables("{v: null}"));
    request(SCHEMA, document).variables("{v: 4}").expectArguments("{it: {layers: 3, tape: 4}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"5", "null"})
  @Requirement("variable-default-used")
  void a_variable_without_a_value_gives_its_own_default(String value) {
    request(SCHEMA, "query ($v: Int = " + value + ") { pack(it: {layers: $v, tape: 4}) }")
        .expectArguments("{it: {layers: " + value + ", tape: 4}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{layers: $v, tape: 1}", "{layers: 2, tape: $v}"})
  @Requirement("field-default-used-for-variable")
  void a_variable_without_value_or_default_gives_the_field_s_default(String packing) {
    request(SCHEMA, "query ($v: Int) { pack(it: " + packing + ") }")
        .expectArguments("{it: {layers: 2, tape: 1}}");
  }

  @Test
  @Requirement("null-differs-from-omitted")
  void an_explicit_null_is_not_replaced_by_the_field_s_default() {
    request(SCHEMA, "{ pack(it: {layers: null, tape: 4}) }")
        .expectArguments("{it: {layers: null, tape: 4}}");
    request(SCHEMA, "query ($v: Packing) { pack(it: $v) }")
        .variables("{v: {layers: null, tape: 4}}")
        .expectArguments("{it: {layers: null, tape: 4}}");
  }

  @Test
  @Requirement("null-differs-from-omitted")
  void a_field_given_null_has_an_entry_and_an_omitted_one_has_none() {
    literal("{count: 3, note: null}").expectArguments("{it: {count: 3, note: null}}");
    literal("{count: 3}").expectArguments("{it: {count: 3}}");
    variable("{count: 3, note: null}").expectArguments("{it: {count: 3, note: null}}");
    variable("{count: 3}").expectArguments("{it: {count: 3}}");
  }

  private static Execution literal(String order) {
    return request(SCHEMA, "{ order(it: " + order + ") }");
  }

  private static Execution variable(String json) {
    return request(SCHEMA, "query ($v: Order) { order(it: $v) }").variables("{v: " + json + "}");
  }
}
