package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

@SpecSection(value = "6.4.2", title = "Value Resolution")
class ValueResolutionConformanceTests {
  private static final String SCHEMA =
      """
      type Query { name: String, boat: Boat, fleet: [Boat], depths: [Int], grid: [[Int]] }
      type Boat { name: String, tender: Boat, fee(days: Int): Int }
      """;

  @AtEachPace
  @Requirement({"algorithm-resolve-field-value", "system-provides-values"})
  void each_resolver_receives_the_value_of_its_own_parent(Pace pace) {
    request(SCHEMA, "{ name boat { name tender { name } } }")
        .root(pace.of("{name: <'Quay'>, boat: <{name: <'Tern'>, tender: <{name: 'Chick'}>}>}"))
        .expectData("{name: 'Quay', boat: {name: 'Tern', tender: {name: 'Chick'}}}");
  }

  @Test
  @Requirement("algorithm-resolve-field-value")
  void a_resolver_receives_its_own_arguments_and_none_of_its_parent() {
    request(
            "type Query { boat(days: Int): Boat } type Boat { fee(days: Int, crew: Int): Int }",
            "{ boat(days: 3) { fee(crew: 2) } }")
        .root("{boat: {fee: 1}}")
        .send()
        .hasArgumentsAt("boat", "{days: 3}")
        .hasArgumentsAt("boat.fee", "{crew: 2}");
  }

  @AtEachPace
  @Requirement("algorithm-resolve-field-value")
  void the_items_of_a_list_keep_their_places_whenever_they_arrive(Pace pace) {
    request(SCHEMA, "{ depths }")
        .root(pace.of("{depths: [<5>, <null>, <3>, <4>]}"))
        .expectData("{depths: [5, null, 3, 4]}");
  }

  @AtEachPace
  @Requirement("algorithm-resolve-field-value")
  void a_list_its_rows_and_their_items_may_each_arrive_late(Pace pace) {
    request(SCHEMA, "{ grid }")
        .root(pace.of("{grid: <[<[<1>, <2>]>, <[]>, <[<3>]>]>}"))
        .expectData("{grid: [[1, 2], [], [3]]}");
  }

  @AtEachPace
  @Requirement("algorithm-resolve-field-value")
  void each_item_is_the_parent_of_its_own_fields(Pace pace) {
    request(SCHEMA, "{ fleet { name fee(days: 2) } }")
        .root(
            pace.of(
                "{fleet: [<{name: <'Tern'>, fee: 9}>, {name: <'Skua'>, fee: <{$argument: 'days'}>}]}"))
        .expectData("{fleet: [{name: 'Tern', fee: 9}, {name: 'Skua', fee: 2}]}");
  }
}
