package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.conformance.expect.StreamAssertion;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "6.2.3.2", title = "Response Stream")
class MappingEventsConformanceTests {
  private static final String SCHEMA =
      """
      type Query { tide: Int }
      type Subscription { bell: Int, arrival: Boat, sighting: Sighting }
      type Boat { name: String!, crew: Int, masts: [Int] }
      type Whale { length: Int }
      union Sighting = Boat | Whale
      """;

  private static Execution bell(String events, String then) {
    return request(SCHEMA, "subscription { bell }")
        .root("{bell: {$stream: " + events + ", then: '" + then + "'}}");
  }

  private static Execution arrivals(String document, String events) {
    return request(SCHEMA, document).root("{arrival: {$stream: " + events + "}}");
  }

  @AtEachPace
  @Requirement("algorithm-execute-subscription-event")
  void the_selection_set_runs_on_the_event(Pace pace) {
    arrivals(
            "subscription { arrival { boat: name masts } }",
            pace.of("[{arrival: <{name: <'Tern'>, crew: 3, masts: [<9>, <7>]}>}]"))
        .expectEvents(1)
        .event(0, "{arrival: {boat: 'Tern', masts: [9, 7]}}");
  }

  @Test
  @Requirement("algorithm-execute-subscription-event")
  void an_event_without_a_value_gives_null_and_not_the_value_before() {
    bell("[{bell: 1}, {bell: null}, {bell: 3}]", "complete")
        .expectEvents(3)
        .event(0, "{bell: 1}")
        .event(1, "{bell: null}")
        .event(2, "{bell: 3}");
  }

  @Test
  @Requirement("algorithm-execute-subscription-event")
  void fields_are_collected_anew_for_the_type_of_each_event() {
    request(SCHEMA, "subscription { sighting { ... on Boat { name } ... on Whale { length } } }")
        .root(
            """
            {sighting: {$stream: [
              {sighting: {$type: 'Boat', name: 'Tern'}}, {sighting: {$type: 'Whale', length: 14}}]}}
            """)
        .expectEvents(2)
        .event(0, "{sighting: {name: 'Tern'}}")
        .event(1, "{sighting: {length: 14}}");
  }

  @Test
  @Requirement("algorithm-execute-subscription-event")
  void variables_decide_what_is_skipped_below_the_root_field() {
    arrivals(
            "subscription ($brief: Boolean!) { arrival { name crew @skip(if: $brief) } }",
            "[{arrival: {name: 'Tern', crew: 3}}]")
        .variables("{brief: true}")
        .expectEvents(1)
        .event(0, "{arrival: {name: 'Tern'}}");
  }

  @Test
  @Requirement({"algorithm-execute-subscription-event", "algorithm-map-source-to-response-event"})
  void an_error_at_the_root_field_belongs_to_its_event_alone() {
    bell("[{bell: 1}, {bell: {$error: 'cracked'}}, {bell: 3}]", "complete")
        .expectEvents(3)
        .event(0, "{bell: 1}")
        .event(1, "{bell: null}", "bell")
        .event(2, "{bell: 3}");
  }

  @Test
  @Requirement({"algorithm-execute-subscription-event", "algorithm-map-source-to-response-event"})
  void the_same_error_is_reported_in_each_event_that_raises_it() {
    arrivals(
            "subscription { arrival { crew } }",
            "[{arrival: {crew: {$error: 'ashore'}}}, {arrival: {crew: {$error: 'ashore'}}}]")
        .expectEvents(2)
        .event(0, "{arrival: {crew: null}}", "arrival.crew")
        .event(1, "{arrival: {crew: null}}", "arrival.crew");
  }

  @Test
  @Requirement({"algorithm-execute-subscription-event", "algorithm-map-source-to-response-event"})
  void an_error_that_propagates_does_not_end_the_stream() {
    arrivals(
            "subscription { arrival { name } }",
            "[{arrival: {name: {$error: 'unmarked'}}}, {arrival: {name: 'Skua'}}]")
        .expectEvents(2)
        .event(1, "{arrival: {name: 'Skua'}}")
        .event(0)
        .hasErrors()
        .hasDataInOrder("{arrival: null}");
  }

  // The algorithm does not say that one event's execution has to end before the next one's starts.
  @Test
  @Requirement("algorithm-map-source-to-response-event")
  void an_event_that_is_still_executing_is_not_lost_when_the_source_completes() {
    StreamAssertion stream =
        arrivals(
                "subscription { arrival { crew } }",
                "[{arrival: {crew: {$late: 1, ms: 10}}}, {arrival: {crew: 2}}]")
            .expectEvents(2);
    int slow = stream.event(0).matches("{arrival: {crew: 2}}") ? 1 : 0;
    stream.event(slow, "{arrival: {crew: 1}}").event(1 - slow, "{arrival: {crew: 2}}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          []                            | 0
          [{bell: 1}, {bell: 2}]        | 2
          [{bell: {$error: "cracked"}}] | 1
          """)
  @Requirement("algorithm-map-source-to-response-event")
  void the_response_stream_completes_when_the_source_does(String events, int count) {
    bell(events, "complete").expectEvents(count).endsWith("complete");
  }

  @Test
  @Requirement("algorithm-map-source-to-response-event")
  @Editions(from = "September2025")
  void an_error_of_the_source_ends_the_response_stream_after_the_earlier_events() {
    bell("[{bell: 1}, {bell: 2}]", "error")
        .expectEvents(2)
        .event(0, "{bell: 1}")
        .event(1, "{bell: 2}")
        .endsWith("error");
  }

  @Test
  @Requirement("algorithm-map-source-to-response-event")
  @Editions(from = "September2025")
  void cancelling_the_response_stream_cancels_the_source() {
    bell("[{bell: 1}]", "wait").take(1).expectEvents(1).event(0, "{bell: 1}").cancelsItsSource();
  }
}
