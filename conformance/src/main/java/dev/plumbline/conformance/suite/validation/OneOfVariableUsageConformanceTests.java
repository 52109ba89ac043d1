package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.8.5", title = "All Variable Usages Are Allowed")
@Editions(from = "September2025")
class OneOfVariableUsageConformanceTests {
  private static final String SCHEMA =
      """
        input Key @oneOf { id: Int, piers: [Int], berth: Berth, key: Key }
        input Berth { pier: Int, key: Key }
        type Query {
          find(key: Key): Int
          need(key: Key!): Int
          findAll(keys: [Key!]): Int
          vacant(berth: Berth): Int
        }
        """;

  // The spec lists a nullable variable in a OneOf field among the examples of 5.6.1 as well.
  private static final String[] RULES = {"5.8.5", "5.6.1"};

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        find(key: {id: $v})                | Int
        find(key: {piers: $v})             | [Int]
        find(key: {berth: $v})             | Berth
        find(key: {key: {id: $v}})         | Int
        need(key: {id: $v})                | Int
        findAll(keys: [{id: 1}, {id: $v}]) | Int
        findAll(keys: {id: $v})            | Int
        vacant(berth: {key: {id: $v}})     | Int
        """)
  @Requirement("one-of-variable-is-non-null")
  void a_field_of_a_one_of_object_is_a_non_null_position(String field, String type) {
    expectErrors(SCHEMA, "query ($v: " + type + ") { " + field + " }")
        .byRule(RULES)
        .fixedBy("$v: " + type, "$v: " + type + "!");
  }

  @Test
  @Requirement("one-of-variable-is-non-null")
  void a_null_default_does_not_make_a_variable_fit() {
    expectErrors(SCHEMA, "query ($v: Int = null) { find(key: {id: $v}) }")
        .byRule(RULES)
        .fixedBy("Int = null", "Int! = 1");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Unit", "Knots", "[Int]", "[Unit!]"})
  @Requirement("one-of-variable-is-non-null")
  void a_nullable_variable_of_any_kind_does_not_fit(String type) {
    String schema =
        "type Query { pick(by: Choice): Int } enum Unit { KILO } scalar Knots "
            + "input Choice @oneOf { it: %s }".formatted(type);
    String document = "query ($v: %s) { pick(by: {it: $v}) }";
    expectErrors(schema, document.formatted(type))
        .byRule(RULES)
        .unlike(document.formatted(type + "!"));
  }

  @Test
  @Requirement("one-of-variable-is-non-null")
  void a_use_in_a_fragment_is_checked_against_each_operation() {
    expectErrors(
            SCHEMA,
            """
        query Loose($v: Int) { ...Find }
        query Strict($v: Int!) { ...Find }
        fragment Find on Query { find(key: {id: $v}) }
        """)
        .byRule(RULES)
        .fixedBy("Int)", "Int!)");
  }

  @Test
  @Requirement("variable-usage-is-allowed")
  void a_non_null_variable_still_needs_the_type_of_the_field() {
    expectErrors(SCHEMA, "query ($v: String!) { find(key: {id: $v}) }")
        .byRule("5.8.5")
        .fixedBy("String", "Int");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query ($v: Key) { find(key: $v) }",
        "query ($v: Key) { vacant(berth: {key: $v}) }",
        "query ($v: Int) { find(key: {piers: [$v]}) }",
        "query ($v: Int) { find(key: {berth: {pier: $v}}) }"
      })
  @Requirement("algorithm-is-non-null-position")
  void positions_around_and_below_a_one_of_field_stay_nullable(String document) {
    expectValid(SCHEMA, document);
  }
}
