package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.8.5", title = "All Variable Usages Are Allowed")
class VariableUsagePositionsConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"variable-usage-is-allowed", "algorithm-is-variable-usage-allowed"})
  void a_variable_of_the_wrong_type_is_found_anywhere(Usage usage) {
    expectErrors(usage.defining("$n: String")).byRule("5.8.5").unlike(usage.defining("$n: Int"));
  }

  @ParameterizedTest(name = "{0} as {1} into {2}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int        | [$v]         | [Int!]            | Int!
        Int        | [1, $v]      | [Int!]!           | Int = 1
        Int        | [$v]         | [Int!] = [1]      | Int!
        Int        | [$v]         | [Int!]! = [1]     | Int!
        Int = null | [$v]         | [Int!]            | Int = 1
        String     | [$v]         | [Int]!            | Int
        [Int]      | [$v]         | [Int]             | Int
        Int        | [$v]         | [[Int]]           | [Int]
        [Int]      | [$v]         | [[Int]!]          | [Int]!
        [Int]      | [[$v]]       | [[Int]]           | Int
        Int        | [[1], [$v]]  | [[Int!]]          | Int!
        Int        | {pier: $v}   | Berth = {pier: 1} | Int!
        Int        | [{pier: $v}] | [Berth]           | Int!
        Int        | {pier: $v}   | [Berth!]!         | Int!
        """)
  @Requirement({"variable-usage-is-allowed", "algorithm-is-variable-usage-allowed"})
  void a_variable_inside_a_literal_must_fit_the_place_where_it_stands(
      String wrong, String literal, String argument, String right) {
    expectErrors(
            Schemas.taking(argument), "query ($v: " + wrong + ") { take(value: " + literal + ") }")
        .byRule("5.8.5")
        .fixedBy("$v: " + wrong, "$v: " + right);
  }

  @ParameterizedTest(name = "{0} into {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int        | Int!         | Int!
        Int = null | Int!         | Int = 1
        String     | Int! = 1     | Int
        Int        | [Int]        | [Int]
        [Int]      | [Int!] = [1] | [Int!]
        Mooring    | Berth        | Berth!
        """)
  @Requirement({"variable-usage-is-allowed", "algorithm-is-variable-usage-allowed"})
  void an_input_field_has_its_own_type_and_default(String wrong, String field, String right) {
    expectErrors(
            Schemas.takingObjectWith(field),
            "query ($v: " + wrong + ") { take(value: {item: $v}) }")
        .byRule("5.8.5")
        .fixedBy("$v: " + wrong, "$v: " + right);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "by: {name: \"a\", pier: $v}",
        "by: {next: {name: \"a\"}, pier: $v}",
        "by: {names: [\"a\"], pier: $v}",
        "by: {all: [{name: \"a\"}, {pier: $v}]}",
        "by: {name: \"a\"}, pier: $v"
      })
  @Requirement({"variable-usage-is-allowed", "algorithm-is-variable-usage-allowed"})
  void a_variable_after_another_value_has_the_type_of_its_own_place(String arguments) {
    String schema =
        """
        type Query { find(by: Spot, pier: Int): Int }
        input Spot { name: String, names: [String], pier: Int, next: Spot, all: [Spot] }
        """;
    expectErrors(schema, "query ($v: String) { find(" + arguments + ") }")
        .byRule("5.8.5")
        .fixedBy("String", "Int");
  }

  @ParameterizedTest(name = "{0} into {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int        | Int!     | Int!
        Int = null | Int!     | Int = 1
        String     | Int! = 1 | Int
        [Int]      | [Int!]   | [Int!]
        """)
  @Requirement({"variable-usage-is-allowed", "algorithm-is-variable-usage-allowed"})
  void an_argument_of_a_directive_has_its_own_type_and_default(
      String wrong, String argument, String right) {
    expectErrors(
            Schemas.withDirectiveTaking(argument),
            "query ($v: " + wrong + ") { tide @take(value: $v) }")
        .byRule("5.8.5")
        .fixedBy("$v: " + wrong, "$v: " + right);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"@skip", "@include"})
  @Requirement({"nullability-is-respected", "variable-fits-argument"})
  void the_condition_of_a_built_in_directive_is_a_non_null_position(String directive) {
    expectErrors("query ($on: Boolean) { tide " + directive + "(if: $on) }")
        .byRule("5.8.5")
        .fixedBy("Boolean", "Boolean = false");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query ($n: Int) { ferry { fare(children: $n, adults: $n) } }",
        "query ($n: Int) { ferry { fare(adults: $n, children: $n) } }",
        "query ($n: Int) { depth(pier: $n) ferry { ...F } } fragment F on Ferry { fare(adults: $n) }"
      })
  @Requirement({"variable-usage-is-allowed", "nullability-is-respected", "variable-fits-argument"})
  void every_use_of_one_variable_is_checked(String document) {
    expectErrors(document).byRule("5.8.5").fixedBy("Int", "Int!");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query A($n: Int) { ...F } query B($n: String) { ...F }",
        "query B($n: String) { ...F } query A($n: Int) { ...F }"
      })
  @Requirement("variable-usage-is-allowed")
  void a_shared_fragment_is_checked_against_each_operation(String operations) {
    expectErrors(operations + " fragment F on Query { depth(pier: $n) }")
        .byRule("5.8.5")
        .fixedBy("String", "Int!");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query Bare { tide } query Deep($n: String) { depth(pier: $n) }",
        "query Deep($n: String) { depth(pier: $n) } query Bare { tide }"
      })
  @Requirement("variable-usage-is-allowed")
  void an_operation_without_variables_changes_nothing_for_the_others(String document) {
    expectErrors(document).byRule("5.8.5").fixedBy("String", "Int");
  }
}
