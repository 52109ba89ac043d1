package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.suite.validation.DefinitionOrders.inEachOrder;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

/** Variables whose only use is far down a chain of fragments. */
@SpecSection(value = "5.8.4", title = "All Variables Used")
class VariableUsedThroughChainsConformanceTests {
  @Test
  @Requirement("variable-is-used")
  void a_chain_of_two_without_the_use_leaves_a_variable_unused() {
    for (String document :
        inEachOrder(
            """
            query ($pier: Int) { ...A }
            fragment A on Query { ...B }
            fragment B on Query { depth(pier: 1) }
            """)) {
      expectErrors(document).byRule("5.8.4").fixedBy("pier: 1", "pier: $pier");
    }
  }

  @Test
  @Requirement("each-operation-uses-its-variables")
  void a_use_in_a_part_of_the_chain_that_is_not_reached_does_not_count() {
    for (String document :
        inEachOrder(
            """
            query Whole($pier: Int) { ...A }
            query Half($pier: Int) { tide ...B }
            fragment A on Query { depth(pier: $pier) ...B }
            fragment B on Query { motto }
            """)) {
      expectErrors(document).byRule("5.8.4").fixedBy("tide ...B", "tide ...A");
    }
  }

  @Test
  @Requirement("variable-is-used")
  void a_condition_on_the_third_spread_is_a_use() {
    for (String document :
        inEachOrder(
            """
            query ($calm: Boolean!) { ...A }
            fragment A on Query { ...B }
            fragment B on Query { ...C @skip(if: $calm) }
            fragment C on Query { tide }
            """)) {
      expectValid(document);
    }
  }

  @Test
  @Requirement("variable-is-used")
  void a_directive_on_the_second_fragment_is_a_use() {
    for (String document :
        inEachOrder(
            """
            query ($level: Int) { ...A }
            fragment A on Query { ...B }
            fragment B on Query @trace(level: $level) { tide }
            """)) {
      expectValid(document);
    }
  }

  @Test
  @Requirement("variable-is-used")
  void a_use_four_fragments_away_counts() {
    for (String document :
        inEachOrder(
            """
            query ($unit: Unit) { ...A }
            fragment A on Query { tug { ...B } }
            fragment B on Tug { towing { ...C } }
            fragment C on Vessel { ...D }
            fragment D on Ferry { length(unit: $unit) }
            """)) {
      expectValid(document);
    }
  }

  @Test
  @Requirement("each-operation-uses-its-variables")
  void a_shared_chain_counts_for_both_operations() {
    for (String document :
        inEachOrder(
            """
            query Whole($pier: Int) { ...A }
            query Half($pier: Int) { ...B }
            fragment A on Query { ...B }
            fragment B on Query { ...C }
            fragment C on Query { depth(pier: $pier) }
            """)) {
      expectValid(document);
    }
  }
}
