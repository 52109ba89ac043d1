package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.8.4", title = "All Variables Used")
class AllVariablesUsedConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"variable-is-used", "no-unused-variables"})
  void one_use_anywhere_that_the_operation_reaches_is_needed_and_enough(Usage usage) {
    String valid = usage.defining("$n: Int");
    expectErrors(valid.replaceFirst("\\$n(?!:)", "7")).byRule("5.8.4").unlike(valid);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        query ($spare: Int, $n: Int) { depth(pier: $n) }   | $spare: Int,
        query ($n: Int, $spare: Int) { depth(pier: $n) }   | , $spare: Int
        query ($n: Int, $N: Int) { depth(pier: $n) }       | , $N: Int
        query ($spare: Int = 1) { tide }                   | ($spare: Int = 1)
        query ($spare: Int!) { tide }                      | ($spare: Int!)
        query ($pier: Int) { depth(pier: 1) }              | ($pier: Int)
        query ($FOOT: Unit) { depth(unit: FOOT) }          | ($FOOT: Unit)
        query ($n: String) { count(filter: {name: "$n"}) } | ($n: String)
        """)
  @Requirement({"variable-is-used", "no-unused-variables"})
  void every_variable_needs_a_use_of_its_own(String document, String unused) {
    expectErrors(document).byRule("5.8.4").fixedBy(unused, "");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query A($n: Int) { depth(pier: $n) } query B($n: Int) { tide }",
        "query B($n: Int) { tide } query A($n: Int) { depth(pier: $n) }",
        "query A($n: Int) { ...F } query B($n: Int) { tide } fragment F on Query { depth(pier: $n) }",
        "query B($n: Int) { tide } fragment F on Query { depth(pier: $n) } query A($n: Int) { ...F }"
      })
  @Requirement("each-operation-uses-its-variables")
  void a_use_by_another_operation_does_not_count(String document) {
    expectErrors(document).byRule("5.8.4").fixedBy("B($n: Int)", "B");
  }

  @Test
  @Requirement("each-operation-uses-its-variables")
  void a_use_in_a_shared_fragment_counts_for_each_operation() {
    expectValid(
        """
        query First($n: Int) { ...Outer }
        query Second($n: Int) { ...Outer }
        fragment Outer on Query { ...Inner }
        fragment Inner on Query { depth(pier: $n) }
        """);
  }
}
