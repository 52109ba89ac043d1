package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.8.3", title = "All Variable Uses Defined")
class AllVariableUsesDefinedConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"DIRECTIVE_ON_FRAGMENT", "FRAGMENT", "EARLIER_FRAGMENT", "NESTED_FRAGMENT"})
  @Requirement({"variable-is-defined", "variables-are-per-operation"})
  void a_variable_used_in_an_operation_must_be_defined_by_it(Usage usage) {
    expectErrors(usage.definingNothing()).byRule("5.8.3").unlike(usage.defining("$n: Int"));
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"DIRECTIVE_ON_FRAGMENT", "FRAGMENT", "EARLIER_FRAGMENT", "NESTED_FRAGMENT"})
  @Requirement("fragment-variable-is-defined")
  void a_variable_used_in_a_fragment_must_be_defined_by_the_operation(Usage usage) {
    expectErrors(usage.definingNothing()).byRule("5.8.3").unlike(usage.defining("$n: Int"));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query ($n: Int) { a: depth(pier: $n) b: depth(pier: $m) }",
        "query ($n: Int) { a: depth(pier: $m) b: depth(pier: $n) }",
        "query ($n: Int) { count(filter: {piers: [$n, $m]}) }",
        "query A($m: Int) { dredged: depth(pier: $m) } query B($n: Int) { count(filter: {piers: [$n, $m]}) }",
        "query B($n: Int) { count(filter: {piers: [$n, $m]}) } query A($m: Int) { depth(pier: $m) }"
      })
  @Requirement({"variable-is-defined", "variables-are-per-operation"})
  void another_variable_or_another_operation_does_not_help(String document) {
    expectErrors(document).byRule("5.8.3").fixedBy("($n: Int)", "($n: Int, $m: Int)");
  }

  @Test
  @Requirement({"variable-is-defined", "variables-are-per-operation"})
  void variable_names_are_case_sensitive() {
    expectErrors("query ($n: Int) { a: depth(pier: $n) b: depth(pier: $N) }")
        .byRule("5.8.3")
        .fixedBy("$N", "$n");
  }

  @Test
  @Requirement({"variable-is-defined", "variables-are-per-operation"})
  void an_anonymous_operation_has_no_variables_of_its_own() {
    expectErrors("{ tide @include(if: $on) }")
        .byRule("5.8.3")
        .fixedBy("{", "query ($on: Boolean!) {");
  }

  @Test
  @Requirement({"variable-is-defined", "variables-are-per-operation"})
  void a_variable_inside_a_literal_for_a_custom_scalar_must_be_defined() {
    expectErrors("scalar Blob " + Schemas.taking("Blob"), "{ take(value: {any: [$n]}) }")
        .byRule("5.8.3")
        .fixedBy("$n", "1");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query With($n: Int) { ...A } query Without { ...A }",
        "query Without { ...A } query With($n: Int) { ...A }",
        "query With($n: Int) { ...A } query Without { ...B } fragment B on Query { ...A }"
      })
  @Requirement({"defined-in-every-operation", "shared-fragment-variables"})
  void every_operation_that_reaches_a_fragment_must_define_its_variables(String operations) {
    expectErrors(operations + " fragment A on Query { depth(pier: $n) }")
        .byRule("5.8.3")
        .fixedBy("Without", "Without($n: Int)");
  }

  @Test
  @Requirement("fragment-variable-is-defined")
  void an_operation_need_not_define_the_variables_of_fragments_that_it_does_not_reach() {
    expectValid(
        "query With($n: Int) { ...A } query Without { tide } fragment A on Query { depth(pier: $n) }");
  }
}
