package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "5.8.5", title = "All Variable Usages Are Allowed")
class VariableTypeCompatibilityConformanceTests {
  private static String passing(String variable) {
    return "query ($v: " + variable + ") { take(value: $v) }";
  }

  /** The twin's variable has the very type of the argument. */
  private static void expectNotAllowed(String variable, String argument) {
    expectErrors(Schemas.taking(argument), passing(variable))
        .byRule("5.8.5")
        .unlike(passing(argument.replaceFirst(" = .*", "")));
  }

  @ParameterizedTest(name = "{0} into {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        String      | Int
        Int         | Float
        Float       | Int
        Int         | ID
        String      | ID
        ID          | String
        Boolean     | String
        String      | Unit
        Unit        | String
        Side        | Unit
        Mooring     | Berth
        Int         | Berth
        String!     | Int
        String!     | Int!
        [String]    | [Int]
        [[Side!]!]! | [[Unit!]!]!
        """)
  @Requirement({
    "variable-usage-is-allowed",
    "algorithm-are-types-compatible",
    "named-types-match",
    "variable-fits-argument"
  })
  void named_types_must_be_identical(String variable, String argument) {
    expectNotAllowed(variable, argument);
  }

  @ParameterizedTest(name = "{0} into {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int     | [Int]
        Int!    | [Int]
        Int!    | [Int!]!
        [Int]   | Int
        [Int]!  | Int
        [Int!]! | Int!
        [Int]   | [[Int]]
        [[Int]] | [Int]
        Berth   | [Berth]
        """)
  @Requirement({"same-list-depth", "algorithm-are-types-compatible", "variable-fits-argument"})
  void lists_must_be_equally_deep(String variable, String argument) {
    expectNotAllowed(variable, argument);
  }

  @ParameterizedTest(name = "{0} into {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int    | Int!
        Unit   | Unit!
        Berth  | Berth!
        [Int]  | [Int]!
        [Int!] | [Int]!
        [Int!] | [Int!]!
        """)
  @Requirement({
    "nullability-is-respected",
    "algorithm-is-variable-usage-allowed",
    "algorithm-is-non-null-position",
    "variable-fits-argument"
  })
  void a_nullable_variable_does_not_fit_a_non_null_argument(String variable, String argument) {
    expectNotAllowed(variable, argument);
  }

  @ParameterizedTest(name = "{0} into {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        [Int]     | [Int!]
        [Int]!    | [Int!]
        [Int]!    | [Int!]!
        [[Int]]   | [[Int]!]
        [[Int]!]  | [[Int!]]
        [[Int!]]! | [[Int!]!]!
        """)
  @Requirement({
    "nullability-is-respected",
    "algorithm-are-types-compatible",
    "variable-fits-argument"
  })
  void nullable_items_do_not_fit_non_null_items(String variable, String argument) {
    expectNotAllowed(variable, argument);
  }

  @ParameterizedTest(name = "{0} into {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int!       | Int
        Berth!     | Berth
        [Int]!     | [Int]
        [Int!]     | [Int]
        [Int!]!    | [Int]
        [Int!]!    | [Int]!
        [Int!]!    | [Int!]
        [[Int!]!]! | [[Int]]
        [[Int!]]   | [[Int]]
        """)
  @Requirement({"variable-usage-is-allowed", "algorithm-are-types-compatible"})
  void a_variable_may_be_stricter_than_its_position_at_any_depth(String variable, String argument) {
    expectValid(Schemas.taking(argument), passing(variable));
  }

  @ParameterizedTest(name = "{0} into {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int = 1           | Int!
        Int = 0           | Int!
        Boolean = false   | Boolean!
        Berth = {pier: 1} | Berth!
        [Int] = []        | [Int]!
        [Int] = [null]    | [Int]!
        [Int!] = [1]      | [Int]!
        Int               | Int! = 1
        Int               | Int! = 0
        Int = null        | Int! = 1
        [Int!]            | [Int!]! = []
        """)
  @Requirement("algorithm-is-variable-usage-allowed")
  void a_default_on_either_side_lets_a_nullable_variable_fit(String variable, String argument) {
    expectValid(Schemas.taking(argument), passing(variable));
  }

  @ParameterizedTest(name = "{0} into {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int = null   | Int!
        [Int] = null | [Int]!
        String = "1" | Int!
        String       | Int! = 1
        Int = 1      | [Int]!
        [Int] = [1]  | [Int!]
        [Int] = [1]  | [Int!]!
        [Int]        | [Int!] = [1]
        [Int]        | [Int!]! = [1]
        """)
  @Requirement({"variable-usage-is-allowed", "algorithm-is-variable-usage-allowed"})
  void a_default_excuses_only_the_outermost_nullability_and_only_if_it_is_not_null(
      String variable, String argument) {
    expectNotAllowed(variable, argument);
  }

  @ParameterizedTest(name = "{0} into {1}")
  @CsvSource({"String, Knots", "Knots, String", "Bearing, Knots"})
  @Requirement({"variable-usage-is-allowed", "algorithm-are-types-compatible", "named-types-match"})
  void a_custom_scalar_is_compatible_only_with_itself(String variable, String argument) {
    String schema =
        "scalar Knots scalar Bearing type Query { take(value: %s): Int, steer(speed: Knots, to: Bearing): Int }"
            .formatted(argument);
    expectErrors(schema, passing(variable)).byRule("5.8.5").unlike(passing(argument));
  }
}
