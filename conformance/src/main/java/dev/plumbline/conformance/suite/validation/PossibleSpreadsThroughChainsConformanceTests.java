package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.suite.validation.DefinitionOrders.inEachOrder;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

/** Each spread of a chain is judged against the type that directly encloses it. */
@SpecSection(value = "5.5.2.3", title = "Fragment Spread Is Possible")
class PossibleSpreadsThroughChainsConformanceTests {
  @Test
  @Requirement("spread-is-possible")
  void the_second_spread_has_to_be_possible() {
    for (String document :
        inEachOrder(
            """
            { vessel { ...A } }
            fragment A on Ferry { ...B }
            fragment B on Tug { name }
            """)) {
      expectErrors(document).byRule("5.5.2.3").fixedBy("A on Ferry", "A on Vessel");
    }
  }

  @Test
  @Requirement("spread-is-possible")
  void the_third_spread_has_to_be_possible_below_a_field() {
    for (String document :
        inEachOrder(
            """
            { ...A }
            fragment A on Query { ferry { ...B } }
            fragment B on Ferry { escort { ...C } }
            fragment C on Staffed { __typename }
            """)) {
      expectErrors(document).byRule("5.5.2.3").fixedBy("Staffed", "Vessel");
    }
  }

  @Test
  @Requirement("spread-is-possible")
  void the_fourth_spread_has_to_be_possible_after_three_abstract_types() {
    for (String document :
        inEachOrder(
            """
            { sighting { ...A } }
            fragment A on Staffed { ...B }
            fragment B on Vessel { ...C }
            fragment C on Traffic { ...D }
            fragment D on Building { __typename }
            """)) {
      expectErrors(document).byRule("5.5.2.3").fixedBy("Building", "Staffed");
    }
  }

  @Test
  @Requirement("spread-is-possible")
  void a_chain_may_end_on_a_type_that_its_start_rules_out() {
    for (String document :
        inEachOrder(
            """
            { tug { ...A } }
            fragment A on Vessel { ...B }
            fragment B on Sighting { ...C }
            fragment C on Building { ...D }
            fragment D on Warehouse { goods }
            """)) {
      expectValid(document);
    }
  }
}
