package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.suite.validation.DefinitionOrders.inEachOrder;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

/** Fragments that only other fragments spread. */
@SpecSection(value = "5.5.1.4", title = "Fragments Must Be Used")
class FragmentUseThroughChainsConformanceTests {
  @Test
  @Requirement("fragment-is-used")
  void the_second_fragment_of_a_chain_needs_its_spread() {
    for (String document :
        inEachOrder(
            """
            { ...A }
            fragment A on Query { motto }
            fragment B on Query { tide }
            """)) {
      expectErrors(document).byRule("5.5.1.4").fixedBy("motto", "...B");
    }
  }

  @Test
  @Requirement("fragment-is-used")
  void the_fourth_fragment_of_a_chain_needs_its_spread() {
    for (String document :
        inEachOrder(
            """
            { ...A }
            fragment A on Query { ferry { ...B } }
            fragment B on Ferry { ... on Vessel { ...C } }
            fragment C on Vessel { captain { age } }
            fragment D on Sailor { name }
            """)) {
      expectErrors(document).byRule("5.5.1.4").fixedBy("age", "...D");
    }
  }

  @Test
  @Requirement("fragment-is-used")
  void a_chain_of_three_needs_a_spread_of_its_first_fragment() {
    for (String document :
        inEachOrder(
            """
            { motto }
            fragment A on Query { ...B }
            fragment B on Query { ...C }
            fragment C on Query { tide }
            """)) {
      expectErrors(document).byRule("5.5.1.4").fixedBy("motto", "...A");
    }
  }

  @Test
  @Requirement("fragment-is-used")
  void a_spread_at_the_end_of_a_chain_is_a_use_even_if_it_is_skipped() {
    for (String document :
        inEachOrder(
            """
            { ...A }
            fragment A on Query { ...B }
            fragment B on Query { motto ...C @skip(if: true) }
            fragment C on Query { tide }
            """)) {
      expectValid(document);
    }
  }
}
