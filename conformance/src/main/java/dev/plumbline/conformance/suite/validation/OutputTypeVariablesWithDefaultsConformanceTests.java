package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Other rules look at a variable's default and its uses, and must cope with an output type there.
 * Such a variable fits no position, so 5.8.5 cannot be kept either.
 */
@SpecSection(value = "5.8.2", title = "Variables Are Input Types")
class OutputTypeVariablesWithDefaultsConformanceTests {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list of objects      | query ($v: [Tug] = []) { count(filter: {anyOf: $v}) }     | Tug
          list of interfaces   | query ($v: [Vessel] = []) { count(filter: {anyOf: $v}) }  | Vessel
          list of unions       | query ($v: [Traffic] = []) { count(filter: {anyOf: $v}) } | Traffic
          non null items       | query ($v: [Tug!] = []) { count(filter: {anyOf: $v}) }    | Tug
          object with a map    | query ($v: Tug = {name: "Ada"}) { count(filter: $v) }     | Tug
          interface with a map | query ($v: Vessel = {}) { count(filter: $v) }             | Vessel
          object with null     | query ($v: Tug = null) { count(filter: $v) }              | Tug
          union with null      | query ($v: Traffic = null) { count(filter: $v) }          | Traffic
          """)
  @Requirement("variable-has-input-type")
  void a_default_does_not_make_an_output_type_fit_for_a_variable(
      String label, String document, String type) {
    expectErrors(document).byRule("5.8.2").fixedBy(type, "Filter");
  }
}
