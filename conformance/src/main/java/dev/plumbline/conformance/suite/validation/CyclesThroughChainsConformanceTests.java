package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.suite.validation.DefinitionOrders.inEachOrder;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

/** Cycles, and chains that only look like one, wherever the search starts. */
@SpecSection(value = "5.5.2.2", title = "Fragment Spreads Must Not Form Cycles")
class CyclesThroughChainsConformanceTests {
  @Test
  @Requirement("algorithm-detect-fragment-cycles")
  void a_cycle_of_two_is_found() {
    for (String document :
        inEachOrder(
            """
            { ...A }
            fragment A on Query { ...B }
            fragment B on Query { tide ...A }
            """)) {
      expectErrors(document).byRule("5.5.2.2").fixedBy("tide ...A", "tide");
    }
  }

  @Test
  @Requirement("algorithm-detect-fragment-cycles")
  void a_cycle_of_three_is_found_below_fields() {
    for (String document :
        inEachOrder(
            """
            { tug { ...A } }
            fragment A on Vessel { captain { ...B } }
            fragment B on Sailor { mate { ...C } }
            fragment C on Sailor { vessel { name ...A } }
            """)) {
      expectErrors(document).byRule("5.5.2.2").fixedBy("name ...A", "name");
    }
  }

  @Test
  @Requirement("algorithm-detect-fragment-cycles")
  void a_cycle_at_the_end_of_a_chain_of_four_is_found() {
    for (String document :
        inEachOrder(
            """
            { ...A }
            fragment A on Query { ...B }
            fragment B on Query { ...C }
            fragment C on Query { ...D }
            fragment D on Query { tide ...C }
            """)) {
      expectErrors(document).byRule("5.5.2.2").fixedBy("tide ...C", "tide");
    }
  }

  @Test
  @Requirement("algorithm-detect-fragment-cycles")
  void a_cycle_is_found_after_a_branch_that_has_none() {
    for (String document :
        inEachOrder(
            """
            { ...A }
            fragment A on Query { ...End ...B }
            fragment B on Query { ...End ...C }
            fragment C on Query { ...End motto ...A }
            fragment End on Query { tide }
            """)) {
      expectErrors(document).byRule("5.5.2.2").fixedBy("motto ...A", "motto");
    }
  }

  @Test
  @Requirement("algorithm-detect-fragment-cycles")
  void two_chains_that_join_are_no_cycle() {
    for (String document :
        inEachOrder(
            """
            { ...A }
            fragment A on Query { ...B ...C }
            fragment B on Query { ...D }
            fragment C on Query { ...B ...D }
            fragment D on Query { tide }
            """)) {
      expectValid(document);
    }
  }
}
