package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.8.2", title = "Variables Are Input Types")
class VariablesAreInputTypesConformanceTests {
  // Such a variable also fits no position, so only the rule that fired tells this section apart.
  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "Ferry",
        "Vessel",
        "Traffic",
        "Query",
        "__Type",
        "Ferry!",
        "[Vessel]",
        "[[Traffic!]]!"
      })
  @Requirement("variable-has-input-type")
  void a_variable_cannot_have_an_output_type(String type) {
    expectErrors("query ($v: " + type + ") { count(filter: $v) }")
        .byRule("5.8.2")
        .fixedBy(type, "Filter");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Barge", "filter", "Barge!", "[Barge!]"})
  @Requirement("variable-has-input-type")
  void a_name_that_is_no_type_is_no_input_type(String type) {
    expectErrors("query ($v: " + type + ") { count(filter: $v) }")
        .byRule("5.8.2")
        .fixedBy("$v: " + type, "$v: Filter");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "mutation ($v: Ferry) { dock(berth: $v) { name } }",
        "subscription ($v: Ferry) { arrival { fits(berth: $v) } }",
        "query ($n: Int, $v: Ferry) { depth(pier: $n) vacant(berth: $v) }",
        "query A { tide } query B($v: Ferry) { vacant(berth: $v) }",
        "query ($v: Ferry = {pier: 1}) { vacant(berth: $v) }"
      })
  @Requirement("variable-has-input-type")
  void every_variable_of_every_operation_is_checked(String document) {
    expectErrors(document).byRule("5.8.2").fixedBy("Ferry", "Berth");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "Int",
        "Float",
        "String",
        "Boolean",
        "ID",
        "Knots",
        "Unit",
        "Berth",
        "Unit!",
        "[Berth!]",
        "[[Knots]!]!"
      })
  @Requirement("variable-has-input-type")
  void scalars_enums_and_input_objects_are_input_types_however_wrapped(String type) {
    expectValid(
        "scalar Knots " + Schemas.taking(type), "query ($v: " + type + ") { take(value: $v) }");
  }
}
