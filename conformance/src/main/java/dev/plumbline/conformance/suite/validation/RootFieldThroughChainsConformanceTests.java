package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.suite.validation.DefinitionOrders.inEachOrder;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

/** A subscription's root selections, spread over a chain of fragments. */
@SpecSection(value = "5.2.4.1", title = "Single Root Field")
class RootFieldThroughChainsConformanceTests {
  @Test
  @Requirement("algorithm-collect-subscription-fields")
  void a_second_field_is_found_two_fragments_away() {
    for (String document :
        inEachOrder(
            """
            subscription { level ...A }
            fragment A on Subscription { ...B }
            fragment B on Subscription { other: level }
            """)) {
      expectErrors(document).byRule("5.2.4.1").fixedBy("other: level", "level");
    }
  }

  @Test
  @Requirement("algorithm-collect-subscription-fields")
  void the_first_and_the_last_of_four_fragments_are_counted_together() {
    for (String document :
        inEachOrder(
            """
            subscription { ...A }
            fragment A on Subscription { ...B level }
            fragment B on Subscription { ...C }
            fragment C on Subscription { ... { ...D } }
            fragment D on Subscription { other: level }
            """)) {
      expectErrors(document).byRule("5.2.4.1").fixedBy("other: level", "level");
    }
  }

  @Test
  @Requirement("algorithm-collect-subscription-fields")
  void a_meta_field_is_found_three_fragments_away() {
    for (String document :
        inEachOrder(
            """
            subscription { ...A }
            fragment A on Subscription { ...B }
            fragment B on Subscription { ...C }
            fragment C on Subscription { __typename }
            """)) {
      expectErrors(document).byRule("5.2.4.1").fixedBy("__typename", "level");
    }
  }

  @Test
  @Requirement("no-include-at-root")
  void a_condition_is_found_in_the_middle_of_a_chain() {
    for (String document :
        inEachOrder(
            """
            subscription { ...A }
            fragment A on Subscription { ...B }
            fragment B on Subscription { ...C @include(if: true) }
            fragment C on Subscription { level }
            """)) {
      expectErrors(document).byRule("5.2.4.1").fixedBy("@include(if: true)", "@trace");
    }
  }

  @Test
  @Requirement("algorithm-collect-subscription-fields")
  void a_chain_below_the_root_field_adds_no_root_field() {
    for (String document :
        inEachOrder(
            """
            subscription { ...A }
            fragment A on Subscription { arrival { ...B } }
            fragment B on Ferry { name ...C @skip(if: false) }
            fragment C on Ferry { __typename seats }
            """)) {
      expectValid(document);
    }
  }
}
