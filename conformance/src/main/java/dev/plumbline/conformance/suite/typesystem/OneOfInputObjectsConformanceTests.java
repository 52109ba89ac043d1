package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.typesystem.Responses.expectInputError;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.10.1", title = "OneOf Input Objects")
class OneOfInputObjectsConformanceTests {
  private static final String SCHEMA =
      """
      type Query { find(by: Key): Int, findAll(by: [Key!]): Int, search(with: Search): Int }
      input Key @oneOf { code: Int, label: String, spot: Spot, codes: [Int], inner: Key }
      input Spot { bay: Int!, shelf: Int = 1 }
      input Search { key: Key, limit: Int }
      """;

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{code: 3}",
        "{code: 0}",
        "{label: \"\"}",
        "{spot: {bay: 2, shelf: 4}}",
        "{codes: []}",
        "{codes: [null]}",
        "{inner: {code: 3}}"
      })
  @Requirement({"exactly-one-field-set", "models-alternatives"})
  void a_literal_with_one_entry_is_accepted(String key) {
    literal(key).expectArguments("{by: " + key + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{code: 3}",
        "{code: 0}",
        "{label: \"\"}",
        "{spot: {bay: 2, shelf: 4}}",
        "{codes: []}",
        "{codes: [null]}",
        "{inner: {code: 3}}"
      })
  @Requirement({"exactly-one-field-set", "models-alternatives"})
  void a_variable_with_one_entry_is_accepted(String key) {
    variable(key).expectArguments("{by: " + key + "}");
  }

  @Test
  void the_whole_value_can_be_null() {
    literal("null").expectArguments("{by: null}");
    variable("null").expectArguments("{by: null}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{}",
        "{code: null}",
        "{code: 3, label: \"dry\"}",
        "{code: 3, label: null}",
        "{code: null, label: null}",
        "{inner: {}}",
        "{inner: {code: 3, label: \"dry\"}}"
      })
  @Requirement({"exactly-one-field-set", "one-non-null-entry-given"})
  void a_literal_without_exactly_one_non_null_entry_is_a_request_error(String key) {
    literal(key).expectRefused();
    literal("{code: 3}").expectArguments("{by: {code: 3}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{}",
        "{code: null}",
        "{code: 3, label: \"dry\"}",
        "{code: 3, label: null}",
        "{code: null, label: null}",
        "{inner: {}}",
        "{inner: {code: 3, label: \"dry\"}}"
      })
  @Requirement({"exactly-one-field-set", "one-non-null-entry-given"})
  void a_variable_without_exactly_one_non_null_entry_is_a_request_error(String key) {
    variable(key).expectRefused();
    variable("{code: 3}").expectArguments("{by: {code: 3}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ findAll(by: [{code: 4}, {code: 3, label: \"dry\"}]) }",
        "{ findAll(by: {code: 3, label: \"dry\"}) }",
        "{ search(with: {limit: 5, key: {code: 3, label: \"dry\"}}) }",
        "query ($v: Key = {code: 3, label: \"dry\"}) { find(by: $v) }"
      })
  @Requirement("one-non-null-entry-given")
  void a_nested_literal_needs_exactly_one_entry(String document) {
    request(SCHEMA, document).expectRefused();
    expectValid(SCHEMA, document.replace(", label: \"dry\"", ""));
  }

  @Test
  @Requirement("one-non-null-entry-given")
  void each_item_of_a_variable_needs_exactly_one_entry() {
    Execution request = request(SCHEMA, "query ($v: [Key!]) { findAll(by: $v) }");
    request.variables("{v: [{code: 3}, {code: 4, label: 'dry'}]}").expectRefused();
    request
        .variables("{v: [{code: 3}, {label: 'dry'}]}")
        .expectArguments("{by: [{code: 3}, {label: 'dry'}]}");
  }

  @Test
  @Requirement("one-non-null-entry-given")
  void a_field_of_a_variable_needs_exactly_one_entry() {
    Execution request = request(SCHEMA, "query ($v: Search) { search(with: $v) }");
    request.variables("{v: {limit: 5, key: {}}}").expectRefused();
    request
        .variables("{v: {limit: 5, key: {code: 3}}}")
        .expectArguments("{with: {limit: 5, key: {code: 3}}}");
  }

  @Test
  @Requirement("one-non-null-entry-given")
  void a_second_entry_counts_even_if_its_variable_has_no_value() {
    request(SCHEMA, "query ($v: String) { find(by: {code: 3, label: $v}) }").expectRefused();
    literal("{code: 3}").expectArguments("{by: {code: 3}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"3", "\"dry\"", "true", "[{code: 3}]"})
  @Requirement("literal-or-map")
  void a_value_that_is_no_object_is_a_request_error(String value) {
    literal(value).expectRefused();
    variable(value).expectRefused();
    literal("{code: 3}").expectArguments("{by: {code: 3}}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {memo: 3}          | {code: 3}
          {code: "3"}        | {code: 3}
          {spot: {shelf: 4}} | {spot: {bay: 2, shelf: 4}}
          """)
  @Requirement("input-object-rules-apply")
  void the_one_entry_has_to_fit_as_in_any_input_object(String key, String mended) {
    literal(key).expectRefused();
    variable(key).expectRefused();
    literal(mended).expectArguments("{by: " + mended + "}");
    variable(mended).expectArguments("{by: " + mended + "}");
  }

  @Test
  @Requirement("input-object-rules-apply")
  void the_one_entry_is_coerced_as_in_any_input_object() {
    literal("{codes: 3}").expectArguments("{by: {codes: [3]}}");
    variable("{codes: 3}").expectArguments("{by: {codes: [3]}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{}", "{v: null}"})
  @Requirement("one-non-null-entry-results")
  void a_variable_cannot_leave_the_map_empty_or_its_entry_null(String variables) {
    expectInputError(
        request(SCHEMA, "query ($v: Int) { find(by: {code: $v}) }").variables(variables));
    request(SCHEMA, "query ($v: Int!) { find(by: {code: $v}) }")
        .variables("{v: 3}")
        .expectArguments("{by: {code: 3}}");
  }

  @Test
  @Requirement("one-non-null-entry-results")
  void a_variable_with_a_default_cannot_make_the_entry_null() {
    expectInputError(
        request(SCHEMA, "query ($v: Int = 5) { find(by: {code: $v}) }").variables("{v: null}"));
    request(SCHEMA, "query ($v: Int! = 5) { find(by: {code: $v}) }")
        .expectArguments("{by: {code: 5}}");
  }

  @ParameterizedTest(name = "{0} with {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int     | {}
          Int     | {v: null}
          Int = 5 | {v: null}
          """)
  @Requirement("one-non-null-entry-results")
  void a_variable_cannot_leave_a_list_item_without_its_entry(String type, String variables) {
    String document = "query ($v: %s) { findAll(by: [{code: $v}]) }";
    expectInputError(request(SCHEMA, document.formatted(type)).variables(variables));
    request(SCHEMA, document.formatted("Int!"))
        .variables("{v: 3}")
        .expectArguments("{by: [{code: 3}]}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "input Key @oneOf { inner: Key, spot: Spot } input Spot { bay: Int! }",
        "input Key @oneOf { pair: Pair, code: Int } input Pair { left: Key!, right: Key! }",
        "input Key @oneOf { all: [Key!] }"
      })
  @Requirement("3.10/cycle-has-a-break")
  void a_one_of_input_object_can_be_recursive(String types) {
    expectValidSchema("type Query { find(by: Key): Int }\n" + types);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"near: Leaf!", "near: Leaf!, far: Leaf!", "far: Twig!, near: Leaf!"})
  @Requirement("3.10/cycle-has-a-break")
  void its_recursion_can_end_in_a_chain_of_required_objects(String fields) {
    expectValidSchema(
        """
        type Query { find(by: Key): Int }
        input Key @oneOf { loop: Loop, end: End }
        input Loop { key: Key! }
        input Twig { leaf: Leaf! }
        input Leaf { code: Int }
        """
            + "input End { %s }".formatted(fields));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{}", "{code: null}", "{code: 3, age: 4}"})
  @Requirement("3.6/argument-default-fits")
  void an_argument_s_default_needs_exactly_one_non_null_entry(String key) {
    expectSchemaErrors(
            "input Key @oneOf { code: Int, age: Int } type Query { find(by: Key = "
                + key
                + "): Int }")
        .fixedBy(key, "{code: 3}");
  }

  @Test
  @Requirement("is-one-of-in-introspection")
  void introspection_tells_a_one_of_input_object_from_another() {
    request(
            SCHEMA,
            "{ key: __type(name: \"Key\") { isOneOf } spot: __type(name: \"Spot\") { isOneOf } }")
        .expectData("{key: {isOneOf: true}, spot: {isOneOf: false}}");
  }

  private static Execution literal(String key) {
    return request(SCHEMA, "{ find(by: " + key + ") }");
  }

  private static Execution variable(String json) {
    return request(SCHEMA, "query ($v: Key) { find(by: $v) }").variables("{v: " + json + "}");
  }
}
