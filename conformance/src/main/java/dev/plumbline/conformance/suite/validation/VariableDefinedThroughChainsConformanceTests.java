package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.suite.validation.DefinitionOrders.inEachOrder;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

/** Variables that are used far down a chain of fragments. */
@SpecSection(value = "5.8.3", title = "All Variable Uses Defined")
class VariableDefinedThroughChainsConformanceTests {
  @Test
  @Requirement("fragment-variable-is-defined")
  void a_use_two_fragments_away_needs_a_definition() {
    for (String document :
        inEachOrder(
            """
            query Sound { ...A }
            fragment A on Query { ...B }
            fragment B on Query { depth(pier: $pier) }
            """)) {
      expectErrors(document).byRule("5.8.3").fixedBy("Sound", "Sound($pier: Int)");
    }
  }

  @Test
  @Requirement("fragment-variable-is-defined")
  void a_directive_on_the_third_fragment_needs_a_definition() {
    for (String document :
        inEachOrder(
            """
            query Sound { ...A }
            fragment A on Query { ...B }
            fragment B on Query { ...C }
            fragment C on Query @trace(level: $level) { tide }
            """)) {
      expectErrors(document).byRule("5.8.3").fixedBy("Sound", "Sound($level: Int)");
    }
  }

  @Test
  @Requirement("fragment-variable-is-defined")
  void a_use_inside_a_literal_four_fragments_away_needs_a_definition() {
    for (String document :
        inEachOrder(
            """
            query Sound { ...A }
            fragment A on Query { vessel { ...B } }
            fragment B on Vessel { ... on Ferry { ...C } }
            fragment C on Ferry { ...D }
            fragment D on Ferry { matches(filter: {anyOf: [{piers: [$pier]}]}) }
            """)) {
      expectErrors(document).byRule("5.8.3").fixedBy("Sound", "Sound($pier: Int)");
    }
  }

  @Test
  @Requirement("defined-in-every-operation")
  void an_operation_that_joins_a_chain_halfway_needs_its_own_definition() {
    for (String document :
        inEachOrder(
            """
            query Whole($pier: Int) { ...A }
            query Half { ...B }
            fragment A on Query { ...B }
            fragment B on Query { ...C }
            fragment C on Query { depth(pier: $pier) }
            """)) {
      expectErrors(document).byRule("5.8.3").fixedBy("Half", "Half($pier: Int)");
    }
  }

  @Test
  @Requirement("fragment-variable-is-defined")
  void an_operation_that_joins_a_chain_after_the_use_needs_no_definition() {
    for (String document :
        inEachOrder(
            """
            query Whole($pier: Int) { ...A }
            query Half { ...B }
            fragment A on Query { depth(pier: $pier) ...B }
            fragment B on Query { ...C }
            fragment C on Query { tide }
            """)) {
      expectValid(document);
    }
  }
}
