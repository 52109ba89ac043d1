package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.11", title = "List")
class ListConformanceTests {

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Int]     | [9, 4, 9, 6]
          [Int]     | []
          [Int]     | [4]
          [String]  | ["b", "", "a"]
          [[Int]]   | [[9, 4], [], [6]]
          [[[Int]]] | [[[9]], [[], [4, 6]]]
          """)
  @Requirement("result-is-ordered-list")
  void a_list_result_keeps_its_items_in_order(String type, String list) {
    result(type, list).expectData("{all: " + list + "}");
  }

  @Test
  @Requirement("result-is-ordered-list")
  void items_that_finish_late_keep_their_places() {
    result("[Int]", "[{$late: 9, ms: 30}, 4, {$late: 6, ms: 10}]").expectData("{all: [9, 4, 6]}");
  }

  @Test
  @Requirement("items-coerced")
  void each_item_is_coerced_by_the_item_type() {
    result("[ID]", "['k7', 8]")
        .send()
        .hasEither("{all: ['k7', '8']}", "{all: ['k7', null]}", "all.1");
  }

  @Test
  @Requirement("items-coerced")
  void each_object_in_a_list_yields_the_selected_fields() {
    request("type Query { all: [Crate] } type Crate { size: Int, age: Int }", "{ all { size } }")
        .root("{all: [{size: 4, age: 9}, {size: 6, age: 1}]}")
        .expectData("{all: [{size: 4}, {size: 6}]}");
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Int] | "crate"
          [Int] | {size: 4}
          """)
  @Requirement("impossible-result-is-error")
  void a_result_that_can_be_no_such_list_is_an_execution_error(String type, String value) {
    result(type, value)
        .send()
        .hasErrors()
        .satisfies(
            "no item but null",
            response ->
                response.matches("{all: null}", "all")
                    || response.matches("{all: [null]}", "all.0"));
    result(type, "[4]").expectData("{all: [4]}");
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [Int]     | 4
          [String]  | "crate"
          [String]  | ""
          [Boolean] | false
          """)
  @Requirement("non-list-result-fails")
  void a_single_value_is_no_list_result(String type, String value) {
    result(type, value).expectData("{all: null}", "all");
    result(type, "[" + value + "]").expectData("{all: [" + value + "]}");
  }

  @Test
  @Requirement("non-list-result-fails")
  void a_single_value_is_no_inner_list_result() {
    result("[[Int]]", "[[9], 4]").expectData("{all: [[9], null]}", "all.1");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [{$error: "lost"}, 4]                  | [null, 4]    | all.0
          [9, {$error: "lost"}, 4]               | [9, null, 4] | all.1
          [9, {$late: {$error: "lost"}, ms: 10}] | [9, null]    | all.1
          """)
  @Requirement("nullable-item-error-nulls-item")
  void an_error_at_a_nullable_item_nulls_that_item(String list, String expected, String path) {
    result("[Int]", list).expectData("{all: " + expected + "}", path);
  }

  @Test
  @Requirement({"nullable-item-error-nulls-item", "items-coerced"})
  void a_nullable_item_that_cannot_be_coerced_becomes_null() {
    request("type Query { all: [Speed] } enum Speed { SLOW }", "{ all }")
        .root("{all: ['WARP', 'SLOW', 'CRAWL']}")
        .expectData("{all: [null, 'SLOW', null]}", "all.0", "all.2");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"{$error: \"lost\"}", "{$late: {$error: \"lost\"}, ms: 10}", "null", "\"WARP\""})
  @Requirement("non-null-item-error-fails-list")
  void an_error_at_a_non_null_item_fails_the_list(String item) {
    Execution request = request("type Query { all: [Speed!] } enum Speed { SLOW }", "{ all }");
    request.root("{all: ['SLOW', " + item + ", 'SLOW']}").expectData("{all: null}", "all.1");
  }

  /** A type, a value that is spelt the same as a literal and in JSON, and what it is coerced to. */
  static Stream<Arguments> accepted() {
    return Stream.of(
        Arguments.of("[Int]", "[9, 4, 9]", "[9, 4, 9]"),
        Arguments.of("[Int]", "[]", "[]"),
        Arguments.of("[Int]", "[null]", "[null]"),
        Arguments.of("[Int]", "null", "null"),
        Arguments.of("[Int]", "0", "[0]"),
        Arguments.of("[Int!]!", "9", "[9]"),
        Arguments.of("[Boolean]", "false", "[false]"),
        Arguments.of("[String]", "\"crate\"", "['crate']"),
        Arguments.of("[String]", "\"\"", "['']"),
        Arguments.of("[Spot]", "{bay: 2}", "[{bay: 2}]"),
        Arguments.of("[Spot]", "{}", "[{}]"),
        Arguments.of("[[Int]]", "[[9, 4], []]", "[[9, 4], []]"),
        Arguments.of("[[Int]]", "[]", "[]"),
        Arguments.of("[[Int]]", "[9, 4]", "[[9], [4]]"),
        Arguments.of("[[Int]]", "[null, [9], 4]", "[null, [9], [4]]"),
        Arguments.of("[[Int]]", "null", "null"),
        Arguments.of("[[[Int]]]", "9", "[[[9]]]"));
  }

  /** A type, a value that it refuses, and a like one that it takes as it is. */
  static Stream<Arguments> refused() {
    return Stream.of(
        Arguments.of("[Int]", "[\"9\", 4]", "[9, 4]"),
        Arguments.of("[Int]", "[9, 4, 6.5]", "[9, 4, 6]"),
        Arguments.of("[Int]", "\"9\"", "[9]"),
        Arguments.of("[Int]", "{bay: 9}", "[9]"),
        Arguments.of("[Int]", "[[9]]", "[9]"),
        Arguments.of("[Int]", "[[]]", "[]"),
        Arguments.of("[[Int]]", "[[9], [true]]", "[[9], [4]]"),
        Arguments.of("[[Int]]", "[[9], true]", "[[9], [4]]"),
        Arguments.of("[Spot]", "[{bay: 2}, 4]", "[{bay: 2}, {bay: 4}]"));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("accepted")
  @Requirement("single-input-wrapped-at-each-depth")
  @Editions(from = "September2025", cases = "505992")
  void a_literal_is_coerced_to_a_list(String type, String value, String coerced) {
    literal(type, value).expectArguments("{all: " + coerced + "}");
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("accepted")
  @Requirement("single-input-wrapped-at-each-depth")
  @Editions(from = "September2025", cases = "505992")
  void a_variable_is_coerced_to_a_list(String type, String value, String coerced) {
    variable(type, value).expectArguments("{all: " + coerced + "}");
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("refused")
  @Requirement("input-items-fit")
  void a_literal_with_an_item_that_does_not_fit_is_refused(
      String type, String wrong, String right) {
    literal(type, wrong).expectRefused();
    literal(type, right).expectArguments("{all: " + right + "}");
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("refused")
  @Requirement("input-items-fit")
  void a_variable_with_an_item_that_does_not_fit_is_refused(
      String type, String wrong, String right) {
    variable(type, wrong).expectRefused();
    variable(type, right).expectArguments("{all: " + right + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"4", "null"})
  @Requirement("input-items-fit")
  void a_variable_can_be_an_item_of_a_literal(String value) {
    request(taking("[Int]"), "query ($v: Int) { take(all: [9, $v]) }")
        .variables("{v: " + value + "}")
        .expectArguments("{all: [9, " + value + "]}");
  }

  @Test
  @Requirement("single-input-wrapped-at-each-depth")
  @Editions(from = "September2025")
  void a_variable_s_single_default_is_coerced_to_a_list() {
    request(taking("[Int]"), "query ($v: [Int] = 9) { take(all: $v) }")
        .expectArguments("{all: [9]}");
  }

  private static Execution result(String type, String json) {
    return request("type Query { all: " + type + " }", "{ all }").root("{all: " + json + "}");
  }

  private static Execution literal(String type, String value) {
    return request(taking(type), "{ take(all: " + value + ") }");
  }

  private static Execution variable(String type, String json) {
    return request(taking(type), "query ($v: " + type + ") { take(all: $v) }")
        .variables("{v: " + json + "}");
  }

  private static String taking(String type) {
    return "input Spot { bay: Int } type Query { take(all: " + type + "): Int }";
  }
}
