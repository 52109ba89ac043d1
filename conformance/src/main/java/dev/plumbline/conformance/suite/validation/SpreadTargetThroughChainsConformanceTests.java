package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.suite.validation.DefinitionOrders.inEachOrder;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

/** A chain of fragments whose last spread leads nowhere. */
@SpecSection(value = "5.5.2.1", title = "Fragment Spread Target Defined")
class SpreadTargetThroughChainsConformanceTests {
  @Test
  @Requirement("spread-target-is-defined")
  void the_second_fragment_cannot_spread_an_unknown_one() {
    for (String document :
        inEachOrder(
            """
            { ...A }
            fragment A on Query { ...B }
            fragment B on Query { tide ...Lost }
            """)) {
      expectErrors(document).byRule("5.5.2.1").fixedBy("...Lost", "motto");
    }
  }

  @Test
  @Requirement("spread-target-is-defined")
  void the_third_fragment_cannot_spread_an_unknown_one_beside_fields_that_merge() {
    for (String document :
        inEachOrder(
            """
            { ferry { name } ...A }
            fragment A on Query { ferry { ...B } }
            fragment B on Ferry { name ...C }
            fragment C on Ferry { name ...Lost }
            """)) {
      expectErrors(document).byRule("5.5.2.1").fixedBy("...Lost", "seats");
    }
  }

  @Test
  @Requirement("spread-target-is-defined")
  void the_fourth_fragment_cannot_spread_an_unknown_one_beside_a_variable() {
    for (String document :
        inEachOrder(
            """
            query ($pier: Int) { ...A }
            fragment A on Query { ...B }
            fragment B on Query { ...C }
            fragment C on Query { ...D }
            fragment D on Query { ...Lost depth(pier: $pier) }
            """)) {
      expectErrors(document).byRule("5.5.2.1").fixedBy("...Lost", "motto");
    }
  }
}
