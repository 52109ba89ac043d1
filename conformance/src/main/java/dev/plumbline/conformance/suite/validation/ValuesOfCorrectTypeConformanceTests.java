package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.6.1", title = "Values of Correct Type")
class ValuesOfCorrectTypeConformanceTests {
  private static void expectOnlyTheSecondFits(String type, String wrong, String right) {
    expectErrors(Schemas.taking(type), "{ take(value: " + wrong + ") }")
        .byRule("5.6.1")
        .unlike("{ take(value: " + right + ") }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"1.5", "1.0", "1e2", "\"1\"", "true", "FOOT", "[1]", "[]", "{pier: 1}", "{}"})
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void an_int_takes_only_an_integer(String literal) {
    expectOnlyTheSecondFits("Int", literal, "1");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"\"1.5\"", "false", "NaN", "Infinity", "[1.5]", "{}", "1e999", "-1e999"})
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void a_float_takes_only_a_finite_number(String literal) {
    expectOnlyTheSecondFits("Float", literal, "1.5");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"1", "1.5", "true", "east", "[\"east\"]", "{}"})
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void a_string_takes_only_a_string(String literal) {
    expectOnlyTheSecondFits("String", literal, "\"east\"");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"0", "1", "1.0", "\"true\"", "TRUE", "[true]", "{}"})
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void a_boolean_takes_only_a_boolean(String literal) {
    expectOnlyTheSecondFits("Boolean", literal, "true");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"7.0", "7e1", "true", "seven", "[\"7\"]", "{}"})
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void an_id_takes_nothing_but_a_string_or_an_integer(String literal) {
    expectOnlyTheSecondFits("ID", literal, "\"7\"");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "FATHOM",
        "foot",
        "PORT",
        "\"FOOT\"",
        "\"\"\"FOOT\"\"\"",
        "0",
        "1.5",
        "true",
        "[FOOT]",
        "{}"
      })
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void an_enum_takes_only_one_of_its_values(String literal) {
    expectOnlyTheSecondFits("Unit", literal, "FOOT");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "1",
        "1.5",
        "\"{pier: 1}\"",
        "true",
        "pier",
        "[{pier: 1}]",
        "[]",
        "{pier: \"1\"}",
        "{pier: 1, slot: 1.5}",
        "{pier: [1]}"
      })
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void an_input_object_takes_only_an_object_whose_fields_fit(String literal) {
    expectOnlyTheSecondFits("Berth", literal, "{pier: 1}");
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        [Int]   | ["a", 2, 3]    | [1, 2, 3]
        [Int]   | [1, 2, "c"]    | [1, 2, 3]
        [Int]   | [null, 2.5]    | [null, 2]
        [Int]   | "a"            | 1
        [Int]   | {}             | []
        [Int]   | [[1]]          | [1]
        [Int]!  | [true]         | [1]
        [Unit]  | [FOOT, FATHOM] | [FOOT, METRE]
        [Unit]  | "FOOT"         | FOOT
        [[Int]] | [[1], ["b"]]   | [[1], [2]]
        [[Int]] | [[[1]]]        | [[1]]
        [[Int]] | "a"            | 1
        [[Int]] | [1, "b"]       | [1, 2]
        [Berth] | [{pier: 1}, 2] | [{pier: 1}, {pier: 2}]
        [Berth] | [{pier: "a"}]  | [{pier: 1}]
        [Berth] | {pier: "a"}    | {pier: 1}
        """)
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void each_item_of_a_list_must_fit_and_so_must_a_lone_item(
      String type, String wrong, String right) {
    expectOnlyTheSecondFits(type, wrong, right);
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int! = 1    | null      | 2
        [Int]! = [] | null      | [null]
        [Int!]      | [null]    | null
        [Int!]      | [1, null] | [1, 2]
        [Int!]!     | [null]    | []
        [[Int]!]    | [null]    | [[null]]
        [[Int!]]    | [[null]]  | [null]
        [Berth!]    | [null]    | []
        [Unit!]     | [null]    | [FOOT]
        Int!        | "1"       | 1
        """)
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void a_non_null_type_takes_only_a_value_of_the_type_that_it_wraps(
      String type, String wrong, String right) {
    expectOnlyTheSecondFits(type, wrong, right);
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int     | 2147483647
        Int     | -2147483648
        Int     | null
        Float   | 3
        Float   | 3000000000
        Float   | -2.5e-3
        Float   | null
        String  | ""
        String  | null
        Boolean | false
        Boolean | null
        ID      | null
        Unit    | null
        Berth   | null
        Berth   | {slot: null, pier: 1}
        [Int]   | null
        [Int!]! | 1
        [Float] | [1, 2.5]
        [[Int]] | [[], null, [1, null]]
        """)
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void a_literal_that_coerces_is_valid(String type, String literal) {
    expectValid(Schemas.taking(type), "{ take(value: " + literal + ") }");
  }

  @Test
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void a_block_string_is_a_string() {
    expectValid(Schemas.taking("String"), "{ take(value: \"\"\"east\"\"\") }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"1", "1.5", "\"a\"", "true", "EAST", "[1, \"a\"]", "{any: {thing: [1]}}"})
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void a_custom_scalar_may_take_any_kind_of_literal(String literal) {
    expectValid("scalar Blob " + Schemas.taking("Blob"), "{ take(value: " + literal + ") }");
  }

  @Test
  @Requirement("literal-is-coercible")
  void a_variable_inside_a_custom_scalar_s_literal_is_taken_to_fit() {
    expectValid(
        "scalar Blob type Query { take(value: Blob): Int }",
        "query ($v: String) { take(value: {any: $v}) }");
  }

  @Test
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void a_literal_that_a_custom_scalar_refuses_is_invalid() {
    // Only a service knows its scalars' coercion, so this asks for execution.
    String schema = "scalar Blob " + Schemas.taking("Blob");
    request(schema, "{ take(value: \"$refuse\") }").expectRefused();
    request(schema, "{ take(value: \"fine\") }").expectArguments("{value: 'fine'}");
  }
}
