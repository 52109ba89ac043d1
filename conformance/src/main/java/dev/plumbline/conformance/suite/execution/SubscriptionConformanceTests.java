package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

@SpecSection(value = "6.2.3", title = "Subscription")
class SubscriptionConformanceTests {
  private static final String SCHEMA =
      """
      type Query { bell: Int }
      type Subscription { bell: Int, arrival: Boat }
      type Boat { name: String, fee(days: Int): Int }
      """;

  private static Execution bell(String source) {
    return request(SCHEMA, "subscription { bell }").root("{bell: " + source + "}");
  }

  @Test
  @Requirement("algorithm-subscribe")
  void each_source_event_gives_one_response_in_turn() {
    bell("{$stream: [{bell: 3}, {bell: 1}, {bell: 2}]}")
        .expectEvents(3)
        .event(0, "{bell: 3}")
        .event(1, "{bell: 1}")
        .event(2, "{bell: 2}");
  }

  @Test
  @Requirement("algorithm-subscribe")
  void equal_events_are_all_delivered() {
    bell("{$stream: [{bell: 1}, {bell: 1}]}")
        .expectEvents(2)
        .event(0, "{bell: 1}")
        .event(1, "{bell: 1}");
  }

  @Test
  @Requirement({"algorithm-subscribe", "stream-may-complete"})
  void subscribing_gives_no_response_of_its_own() {
    bell("{$stream: []}").expectEvents(0);
  }

  @Test
  @Requirement("algorithm-subscribe")
  void the_subscription_root_is_the_type_that_the_schema_names() {
    request(
            """
            schema { query: Query, subscription: Signals }
            type Query { tide: Int }
            type Signals { bell: Int }
            """,
            "subscription { ... on Signals { bell } }")
        .root("{bell: {$stream: [{bell: 8}]}}")
        .expectEvents(1)
        .event(0, "{bell: 8}");
  }

  @Test
  @Requirement("algorithm-subscribe")
  void variables_last_as_long_as_the_subscription() {
    request(SCHEMA, "subscription ($days: Int) { arrival { name fee(days: $days) } }")
        .variables("{days: 5}")
        .root(
            """
            {arrival: {$stream: [
              {arrival: {name: 'Tern', fee: {$argument: 'days'}}},
              {arrival: {name: 'Skua', fee: {$argument: 'days'}}}]}}
            """)
        .expectEvents(2)
        .event(0, "{arrival: {name: 'Tern', fee: 5}}")
        .event(1, "{arrival: {name: 'Skua', fee: 5}}");
  }

  @Test
  @Requirement("algorithm-subscribe")
  void there_is_no_stream_without_the_variables_that_it_needs() {
    request(SCHEMA, "subscription ($days: Int!) { arrival { fee(days: $days) } }")
        .variables("{}")
        .root("{arrival: {$stream: [{arrival: {fee: 1}}]}}")
        .expectNoStream();
  }

  @Test
  @Requirement("stream-completes-with-its-error")
  void a_stream_that_fails_before_its_first_event_ends_with_the_error() {
    bell("{$stream: [], then: 'error'}").expectEvents(0).endsWith("error");
  }

  @Test
  @Requirement({"cancelled-stream-completes", "observer-may-cancel", "stream-may-be-endless"})
  void a_stream_that_would_stay_open_ends_when_it_is_cancelled() {
    Checks.wasCancelled(
        bell("{$stream: [{bell: 1}, {bell: 2}], then: 'wait'}")
            .take(2)
            .expectEvents(2)
            .event(1, "{bell: 2}"));
  }
}
