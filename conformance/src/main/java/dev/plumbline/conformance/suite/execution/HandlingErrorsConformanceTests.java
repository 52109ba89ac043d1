package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "6.4.4", title = "Handling Execution Errors")
class HandlingErrorsConformanceTests {
  private static final String SCHEMA =
      """
      type Query { tide: Int, wind: Int, boat: Boat, flagship: Boat!, fleet: [Boat]!, convoy: [Boat!]! }
      type Mutation { seal: Int!, stow: Int }
      type Boat { name: String!, flag: String!, crew: Int, tender: Boat, fee(days: Int! = 1): Int! }
      """;

  @AtEachPace
  @Requirement({"errors-are-reported", "raised-error-becomes-null"})
  void a_failing_field_is_null_among_its_siblings(Pace pace) {
    request(SCHEMA, "{ tide boat { crew name } wind }")
        .root(pace.of("{tide: <1>, boat: {crew: <{$error: 'ashore'}>, name: <'Tern'>}, wind: <2>}"))
        .expectData("{tide: 1, boat: {crew: null, name: 'Tern'}, wind: 2}", "boat.crew");
  }

  @AtEachPace
  @Requirement({"errors-are-reported", "raised-error-becomes-null"})
  void data_stays_a_map_when_every_nullable_root_field_fails(Pace pace) {
    request(SCHEMA, "{ tide wind }")
        .root(pace.of("{tide: <{$error: 'same'}>, wind: <{$error: 'same'}>}"))
        .expectData("{tide: null, wind: null}", "tide", "wind");
  }

  @AtOnceAndLate
  @Requirement("raised-error-becomes-null")
  void a_failing_object_has_one_error_and_none_for_its_subfields(Pace pace) {
    request(SCHEMA, "{ boat { name flag } }")
        .root(pace.of("{boat: <{$error: 'adrift'}>}"))
        .expectData("{boat: null}", "boat");
  }

  /** The types of the three fields from the outside in, and what is left of the outermost. */
  static Stream<Arguments> chains() {
    return Pace.atEachPace(
        arguments("Deck, Cabin, Int", "{deck: {cabin: {bunks: null}}}"),
        arguments("Deck!, Cabin, Int", "{deck: {cabin: {bunks: null}}}"),
        arguments("Deck, Cabin!, Int", "{deck: {cabin: {bunks: null}}}"),
        arguments("Deck!, Cabin!, Int", "{deck: {cabin: {bunks: null}}}"),
        arguments("Deck, Cabin, Int!", "{deck: {cabin: null}}"),
        arguments("Deck!, Cabin, Int!", "{deck: {cabin: null}}"),
        arguments("Deck, Cabin!, Int!", "{deck: null}"),
        arguments("Deck!, Cabin!, Int!", "null"));
  }

  private static Execution chain(String types, String ship) {
    String schema =
        """
        type Query { ship: Ship, tide: Int }
        type Ship { deck: %s }
        type Deck { cabin: %s }
        type Cabin { bunks: %s }
        """
            .formatted((Object[]) types.split(", "));
    return request(schema, "{ ship { deck { cabin { bunks } } } tide }")
        .root("{ship: " + ship + ", tide: 1}");
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("chains")
  @Requirement({
    "raised-error-becomes-null",
    "error-is-not-repeated",
    "error-stops-at-nullable-parent"
  })
  void an_error_rises_to_the_nearest_nullable_field(String types, Pace pace, String ship) {
    chain(types, pace.of("{deck: {cabin: <{bunks: <{$error: 'flooded'}>}>}}"))
        .expectData("{ship: " + ship + ", tide: 1}", "ship.deck.cabin.bunks");
  }

  static Stream<Arguments> nonNullChains() {
    return Pace.atEachPace(
        arguments("Deck, Cabin, Int!", "{deck: {cabin: null}}"),
        arguments("Deck, Cabin!, Int!", "{deck: null}"),
        arguments("Deck!, Cabin!, Int!", "null"));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("nonNullChains")
  @Requirement({"null-at-non-null-is-an-error", "error-is-not-repeated"})
  void null_at_a_non_null_field_rises_as_one_error(String types, Pace pace, String ship) {
    chain(types, pace.of("{deck: {cabin: <{bunks: <null>}>}}"))
        .expectData("{ship: " + ship + ", tide: 1}", "ship.deck.cabin.bunks");
  }

  @Test
  @Requirement("error-is-not-repeated")
  void an_error_of_result_coercion_rises_as_one_error() {
    chain("Deck, Cabin!, Int!", "{deck: {cabin: {bunks: 'many'}}}")
        .expectData("{ship: {deck: null}, tide: 1}", "ship.deck.cabin.bunks");
  }

  @Test
  @Requirement("error-is-not-repeated")
  void an_error_of_argument_coercion_rises_as_one_error() {
    request(SCHEMA, "query ($v: Int) { boat { fee(days: $v) } tide }")
        .root("{boat: {fee: 3}, tide: 1}")
        .variables("{v: null}")
        .expectData("{boat: null, tide: 1}", "boat.fee");
  }

  @Test
  @Requirement("error-is-not-repeated")
  void an_error_in_an_event_rises_as_one_error() {
    request(SCHEMA + "type Subscription { arrival: Boat }", "subscription { arrival { name } }")
        .root("{arrival: {$stream: [{arrival: {name: {$error: 'unmarked'}}}]}}")
        .expectEvents(1)
        .event(0, "{arrival: null}", "arrival.name");
  }

  @AtOnceAndLate
  @Requirement("one-error-per-position")
  void merged_selections_of_a_failing_field_give_one_error(Pace pace) {
    request(SCHEMA, "{ tide ...F tide } fragment F on Query { tide }")
        .root(pace.of("{tide: <{$error: 'no gauge'}>}"))
        .expectData("{tide: null}", "tide");
  }

  @AtOnceAndLate
  @Requirement("one-error-per-position")
  void a_failing_non_null_field_gets_no_second_error_for_being_null(Pace pace) {
    request(SCHEMA, "{ boat { name } }")
        .root(pace.of("{boat: {name: <{$error: 'unmarked'}>}}"))
        .expectData("{boat: null}", "boat.name");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query @logged { boat { name } }",
        "{ boat @logged { name } }",
        "{ boat { name @logged } }"
      })
  @Requirement("error-stops-at-nullable-parent")
  void a_directive_of_the_schema_does_not_stop_a_null_from_rising(String document) {
    request(SCHEMA + "directive @logged on QUERY | FIELD", document)
        .root("{boat: {name: {$error: 'unmarked'}}}")
        .expectData("{boat: null}", "boat.name");
  }

  @Test
  @Requirement("errors-are-reported")
  void aliases_of_a_failing_field_are_positions_with_an_error_each() {
    request(SCHEMA, "{ high: tide low: tide }")
        .root("{tide: {$error: 'no gauge'}}")
        .expectData("{high: null, low: null}", "high", "low");
  }

  @AtEachPace
  @Requirement("errors-are-reported")
  void errors_that_null_different_parents_are_all_reported(Pace pace) {
    request(SCHEMA, "{ boat { tender { name } crew } fleet { flag } }")
        .root(
            pace.of(
                """
            {boat: {tender: {name: <{$error: 'a'}>}, crew: <{$error: 'b'}>},
             fleet: [{flag: <{$error: 'c'}>}]}
            """))
        .expectData(
            "{boat: {tender: null, crew: null}, fleet: [null]}",
            "boat.tender.name",
            "boat.crew",
            "fleet.0.flag");
  }

  // The nullable field may have been cancelled. The error that nulled the parent cannot have been.
  @AtEachPace
  @Requirement("errors-are-reported")
  void the_error_that_nulls_a_parent_is_reported_whatever_else_fails_there(Pace pace) {
    String data = "{boat: null, tide: 1}";
    request(SCHEMA, "{ boat { crew name } tide }")
        .root(
            pace.of(
                "{boat: {crew: <{$error: 'ashore'}>, name: <{$error: 'unmarked'}>}, tide: {$late: 1, ms: 15}}"))
        .send()
        .satisfies(
            data + " with an error at boat.name, and at most one more, at boat.crew",
            response ->
                response.matches(data, "boat.name")
                    || response.matches(data, "boat.name", "boat.crew"));
  }

  static Stream<Arguments> nonNullFromTheRoot() {
    return Pace.atOnceAndLate(
        arguments(
            "{ tide flagship { crew } }", "{tide: 1, flagship: <{$error: 'adrift'}>}", "flagship"),
        arguments(
            "{ flagship { name } tide }",
            "{flagship: {name: <{$error: 'unmarked'}>}, tide: 1}",
            "flagship.name"),
        arguments("{ flagship { flag } }", "{flagship: {flag: <null>}}", "flagship.flag"),
        arguments(
            "{ convoy { name } }",
            "{convoy: [{name: 'Tern'}, {name: <{$error: 'unmarked'}>}]}",
            "convoy.1.name"),
        arguments("mutation { stow seal }", "{stow: 1, seal: <{$error: 'no wax'}>}", "seal"),
        arguments("mutation { seal stow }", "{stow: 1, seal: <null>}", "seal"));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("nonNullFromTheRoot")
  @Requirement("error-at-the-root-nulls-data")
  void data_is_null_when_no_position_up_to_the_root_is_nullable(
      String document, Pace pace, String root, String path) {
    request(SCHEMA, document).root(pace.of(root)).expectData("null", path);
  }

  @Test
  @Requirement("error-at-the-root-nulls-data")
  void a_non_null_subscription_field_nulls_the_data_of_its_event() {
    request("type Query { tide: Int } type Subscription { bell: Int! }", "subscription { bell }")
        .root("{bell: {$stream: [{bell: {$error: 'cracked'}}, {bell: 2}]}}")
        .expectEvents(2)
        .event(0, "null", "bell")
        .event(1, "{bell: 2}");
  }

  @Test
  @Requirement("raised-error-becomes-null")
  void a_nullable_item_stops_an_error_though_every_field_above_is_non_null() {
    request(SCHEMA, "{ fleet { name } }")
        .root("{fleet: [{name: {$error: 'unmarked'}}]}")
        .expectData("{fleet: [null]}", "fleet.0.name");
  }
}
