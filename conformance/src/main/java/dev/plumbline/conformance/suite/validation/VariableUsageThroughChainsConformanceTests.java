package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.suite.validation.DefinitionOrders.inEachOrder;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

/** Variables whose definition and position are several fragments apart. */
@SpecSection(value = "5.8.5", title = "All Variable Usages Are Allowed")
class VariableUsageThroughChainsConformanceTests {
  private static final String ONE_OF =
      """
            type Query { find(key: Key): Int, count(from: Int): Int }
            input Key @oneOf { id: Int, name: String }
            """;

  @Test
  @Requirement("variable-usage-is-allowed")
  void a_use_two_fragments_away_needs_the_right_type() {
    for (String document :
        inEachOrder(
            """
            query ($pier: String) { ...A }
            fragment A on Query { ...B }
            fragment B on Query { depth(pier: $pier) }
            """)) {
      expectErrors(document).byRule("5.8.5").fixedBy("String", "Int");
    }
  }

  @Test
  @Requirement("variable-usage-is-allowed")
  void a_required_input_field_three_fragments_away_needs_a_non_null_variable() {
    for (String document :
        inEachOrder(
            """
            query ($pier: Int) { ...A }
            fragment A on Query { ...B }
            fragment B on Query { ...C }
            fragment C on Query { vacant(berth: {pier: $pier}) }
            """)) {
      expectErrors(document).byRule("5.8.5").fixedBy("Int", "Int!");
    }
  }

  @Test
  @Requirement("variable-usage-is-allowed")
  void a_condition_four_fragments_away_needs_a_non_null_variable() {
    for (String document :
        inEachOrder(
            """
            query ($calm: Boolean) { ...A }
            fragment A on Query { ...B }
            fragment B on Query { ...C }
            fragment C on Query { ...D }
            fragment D on Query { tide @skip(if: $calm) }
            """)) {
      expectErrors(document).byRule("5.8.5").fixedBy("Boolean", "Boolean!");
    }
  }

  @Test
  @Requirement("variable-usage-is-allowed")
  void a_shared_chain_is_checked_against_each_operation_s_definition() {
    for (String document :
        inEachOrder(
            """
            query Good($pier: Int) { ...A }
            query Bad($pier: String) { ...A }
            fragment A on Query { ...B }
            fragment B on Query { depth(pier: $pier) }
            """)) {
      expectErrors(document).byRule("5.8.5").fixedBy("String", "Int");
    }
  }

  @Test
  @Requirement("variable-usage-is-allowed")
  void operations_with_separate_chains_may_give_one_name_two_types() {
    for (String document :
        inEachOrder(
            """
            query Sound($v: Int) { ...A }
            query Measure($v: Unit) { ...C }
            fragment A on Query { ...B }
            fragment B on Query { depth(pier: $v) }
            fragment C on Query { depth(unit: $v) }
            """)) {
      expectValid(document);
    }
  }

  @Test
  @Requirement("algorithm-is-non-null-position")
  void a_non_null_variable_fits_a_one_of_field_in_a_fragment() {
    for (String document :
        inEachOrder(
            """
            query ($id: Int!) { ...A }
            fragment A on Query { find(key: {id: $id}) }
            """)) {
      expectValid(ONE_OF, document);
    }
  }

  @Test
  @Requirement("algorithm-is-non-null-position")
  void another_operation_s_nullable_variable_does_not_count_for_a_one_of_field() {
    for (String document :
        inEachOrder(
            """
            query Find($id: Int!) { ...A }
            query Other($id: Int) { ...C }
            fragment A on Query { ...B }
            fragment B on Query { find(key: {id: $id}) }
            fragment C on Query { count(from: $id) }
            """)) {
      expectValid(ONE_OF, document);
    }
  }

  @Test
  @Requirement("algorithm-is-non-null-position")
  void a_nullable_variable_does_not_fit_a_one_of_field_three_fragments_away() {
    for (String document :
        inEachOrder(
            """
            query ($id: Int) { ...A }
            fragment A on Query { ...B }
            fragment B on Query { ...C }
            fragment C on Query { find(key: {id: $id}) }
            """)) {
      expectErrors(ONE_OF, document).byRule("5.8.5").fixedBy("Int", "Int!");
    }
  }
}
