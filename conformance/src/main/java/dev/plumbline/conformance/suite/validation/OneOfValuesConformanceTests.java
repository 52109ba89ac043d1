package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.6.1", title = "Values of Correct Type")
@Editions(from = "September2025")
class OneOfValuesConformanceTests {
  private static final String SCHEMA =
      """
        input Key @oneOf { id: Int, name: String, piers: [Int], berth: Berth, key: Key }
        input Berth { pier: Int, slot: Int, key: Key }
        type Query { find(key: Key): Int, findAll(keys: [Key!]): Int, vacant(berth: Berth): Int }
        """;

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{}",
        "{id: null}",
        "{id: 1, name: \"a\"}",
        "{id: 1, name: null}",
        "{id: null, name: null}",
        "{id: 1, name: \"a\", piers: []}",
        "{id: \"a\"}",
        "{key: {}}",
        "{key: {id: 1, name: \"a\"}}"
      })
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void a_one_of_literal_needs_exactly_one_field_with_a_value_that_fits(String key) {
    expectErrors(SCHEMA, "{ find(key: " + key + ") }")
        .byRule("5.6.1")
        .unlike("{ find(key: {id: 1}) }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ findAll(keys: [{name: \"a\"}, {}]) }",
        "{ findAll(keys: {}) }",
        "{ vacant(berth: {key: {}}) }",
        "query ($key: Key = {}) { find(key: $key) }"
      })
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void a_one_of_literal_is_checked_in_every_position(String document) {
    expectErrors(SCHEMA, document).byRule("5.6.1").fixedBy("{}", "{id: 1}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        query ($id: Int!) { find(key: {id: $id, name: "a"}) }             | , name: "a"
        query ($id: Int!, $n: Int!) { find(key: {id: $id, piers: [$n]}) } | , piers: [$n]
        """)
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void a_field_that_holds_a_variable_counts(String document, String second) {
    expectErrors(SCHEMA, document)
        .byRule("5.6.1")
        .unlike(document.replace(second, "").replace(", $n: Int!", ""));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "null",
        "{id: 0}",
        "{name: \"\"}",
        "{piers: []}",
        "{piers: [null]}",
        "{berth: {}}",
        "{berth: {pier: 1, slot: null}}",
        "{key: {key: {id: 1}}}"
      })
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void the_limit_does_not_reach_into_the_chosen_field_or_forbid_a_null_whole(String key) {
    expectValid(SCHEMA, "{ find(key: " + key + ") }");
  }
}
