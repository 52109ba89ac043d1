package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.8.1", title = "Variable Uniqueness")
class VariableUniquenessConformanceTests {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        query ($n: Int, $n: Int) { depth(pier: $n) }                     | , $n: Int
        query Sound($n: Int, $n: Int!) { depth(pier: $n) }               | , $n: Int!
        query ($n: Int = 1, $n: Int = 2) { depth(pier: $n) }             | , $n: Int = 2
        query ($n: Int, $u: Unit, $n: Int) { depth(pier: $n, unit: $u) } | , $n: Int
        query ($n: Int, $n: Int, $n: Int) { depth(pier: $n) }            | , $n: Int, $n: Int
        mutation ($n: Int, $n: Int) { dredge(pier: $n) }                 | , $n: Int
        subscription ($n: Int, $n: Int) { level(pier: $n) }              | , $n: Int
        query A { tide } query B($n: Int, $n: Int) { depth(pier: $n) }   | , $n: Int
        """)
  @Requirement("variable-is-unique")
  void an_operation_cannot_define_a_variable_twice(String document, String repeat) {
    expectErrors(document).byRule("5.8.1").fixedBy(repeat, "");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query A($n: Int) { depth(pier: $n) } query B($n: Int) { depth(pier: $n) }",
        "query A($n: Int) { depth(pier: $n) } query B($n: Unit) { depth(unit: $n) }",
        "query ($n: Int, $N: Unit) { depth(pier: $n, unit: $N) }",
        "query depth($depth: Int) { depth(pier: $depth) }"
      })
  @Requirement("variable-is-unique")
  void only_variables_of_one_operation_with_exactly_the_same_name_clash(String document) {
    expectValid(document);
  }
}
