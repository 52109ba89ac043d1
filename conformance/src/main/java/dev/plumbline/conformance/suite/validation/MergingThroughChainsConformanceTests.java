package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.suite.validation.DefinitionOrders.inEachOrder;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

/** Fields that meet only when a chain of fragments is followed to its end. */
@SpecSection(value = "5.3.2", title = "Field Selection Merging")
class MergingThroughChainsConformanceTests {
  @Test
  @Requirement("algorithm-fields-in-set-can-merge")
  void an_operation_s_field_meets_one_two_fragments_away() {
    for (String document :
        inEachOrder(
            """
            { ferry { x: name ...A } }
            fragment A on Ferry { ...B }
            fragment B on Ferry { x: route }
            """)) {
      expectErrors(document).byRule("5.3.2").fixedBy("route", "name");
    }
  }

  @Test
  @Requirement("algorithm-fields-in-set-can-merge")
  void an_operation_s_field_meets_one_four_fragments_away() {
    for (String document :
        inEachOrder(
            """
            { ferry { ...A x: name } }
            fragment A on Ferry { ...B }
            fragment B on Ferry { ...C }
            fragment C on Ferry { ...D }
            fragment D on Ferry { x: route }
            """)) {
      expectErrors(document).byRule("5.3.2").fixedBy("route", "name");
    }
  }

  @Test
  @Requirement("algorithm-fields-in-set-can-merge")
  void the_first_of_three_fragments_meets_the_last() {
    for (String document :
        inEachOrder(
            """
            { ferry { ...A } }
            fragment A on Ferry { x: name ...B }
            fragment B on Ferry { ...C }
            fragment C on Ferry { x: route }
            """)) {
      expectErrors(document).byRule("5.3.2").fixedBy("route", "name");
    }
  }

  @Test
  @Requirement("algorithm-fields-in-set-can-merge")
  void the_first_of_four_fragments_meets_the_last() {
    for (String document :
        inEachOrder(
            """
            { ferry { ...A } }
            fragment A on Ferry { ...B x: name }
            fragment B on Ferry { ...C }
            fragment C on Ferry { ...D }
            fragment D on Ferry { x: route }
            """)) {
      expectErrors(document).byRule("5.3.2").fixedBy("route", "name");
    }
  }

  @Test
  @Requirement("algorithm-fields-in-set-can-merge")
  void the_second_of_four_fragments_meets_the_last() {
    for (String document :
        inEachOrder(
            """
            { ferry { ...A } }
            fragment A on Ferry { ...B }
            fragment B on Ferry { x: name ...C }
            fragment C on Ferry { seats ...D }
            fragment D on Ferry { x: route }
            """)) {
      expectErrors(document).byRule("5.3.2").fixedBy("route", "name");
    }
  }

  @Test
  @Requirement("algorithm-fields-in-set-can-merge")
  void the_ends_of_two_chains_meet() {
    for (String document :
        inEachOrder(
            """
            { ferry { ...A ...C } }
            fragment A on Ferry { ...B }
            fragment B on Ferry { x: name }
            fragment C on Ferry { ...D }
            fragment D on Ferry { x: route }
            """)) {
      expectErrors(document).byRule("5.3.2").fixedBy("route", "name");
    }
  }

  @Test
  @Requirement("algorithm-fields-in-set-can-merge")
  void a_chain_that_merges_in_one_operation_is_compared_again_in_another() {
    for (String document :
        inEachOrder(
            """
            query Calm { ferry { x: route ...A } }
            query Rough { ferry { x: name ...A } }
            fragment A on Ferry { ...B }
            fragment B on Ferry { x: route }
            """)) {
      expectErrors(document).byRule("5.3.2").fixedBy("x: name", "x: route");
    }
  }

  @Test
  @Requirement("algorithm-fields-in-set-can-merge")
  void a_chain_that_merges_below_one_field_is_compared_again_below_another() {
    for (String document :
        inEachOrder(
            """
            { one: ferry { x: route ...A } two: ferry { x: name ...A } }
            fragment A on Ferry { ...B }
            fragment B on Ferry { x: route }
            """)) {
      expectErrors(document).byRule("5.3.2").fixedBy("x: name", "x: route");
    }
  }

  @Test
  @Requirement("same-arguments")
  void arguments_are_compared_along_a_chain() {
    for (String document :
        inEachOrder(
            """
            { ...A }
            fragment A on Query { depth(pier: 1) ...B }
            fragment B on Query { ...C }
            fragment C on Query { depth(pier: 2) }
            """)) {
      expectErrors(document).byRule("5.3.2").fixedBy("pier: 2", "pier: 1");
    }
  }

  @Test
  @Requirement("subfields-can-merge")
  void subfields_meet_when_each_level_has_a_chain_of_its_own() {
    for (String document :
        inEachOrder(
            """
            { ferry { captain { x: name } ...A } }
            fragment A on Ferry { ...B }
            fragment B on Ferry { captain { ...C } }
            fragment C on Sailor { ...D }
            fragment D on Sailor { x: hometown }
            """)) {
      expectErrors(document).byRule("5.3.2").fixedBy("hometown", "name");
    }
  }

  @Test
  @Requirement("same-response-shape")
  void shapes_are_compared_along_chains_on_different_object_types() {
    for (String document :
        inEachOrder(
            """
            { vessel { ...A ...C } }
            fragment A on Ferry { ...B }
            fragment B on Ferry { x: route }
            fragment C on Tug { ...D }
            fragment D on Tug { x: power }
            """)) {
      expectErrors(document).byRule("5.3.2").fixedBy("power", "callSign");
    }
  }

  @Test
  @Requirement("algorithm-fields-in-set-can-merge")
  void the_last_type_condition_of_a_chain_is_the_parent_of_its_fields() {
    for (String document :
        inEachOrder(
            """
            { vessel { ... on Ferry { x: route } ...A } }
            fragment A on Tug { ...B }
            fragment B on Vessel { x: flag }
            """)) {
      expectErrors(document).byRule("5.3.2").fixedBy("B on Vessel", "B on Tug");
    }
  }

  @Test
  @Requirement("algorithm-fields-in-set-can-merge")
  void chains_that_end_on_different_object_types_may_differ() {
    for (String document :
        inEachOrder(
            """
            { vessel { ...A ...C } }
            fragment A on Vessel { ...B }
            fragment B on Ferry { x: route }
            fragment C on Vessel { ...D }
            fragment D on Tug { x: callSign }
            """)) {
      expectValid(document);
    }
  }

  @Test
  @Requirement("algorithm-fields-in-set-can-merge")
  void a_chain_below_another_field_is_another_set() {
    for (String document :
        inEachOrder(
            """
            { ferry { x: route ...A } }
            fragment A on Ferry { escort { ...B } }
            fragment B on Tug { ...C }
            fragment C on Tug { x: power }
            """)) {
      expectValid(document);
    }
  }
}
