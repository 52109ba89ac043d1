package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.StreamAssertion;
import dev.plumbline.harness.Advice;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

/** The client cancels while an event is still being executed. */
@SpecSection(value = "6.2.3.2", title = "Response Stream")
class CancellingMidEventConformanceTests {
  private static StreamAssertion cancelled() {
    return request(
            "type Query { tide: Int } type Subscription { bell: Bell } type Bell { strokes: Int }",
            "subscription { bell { strokes } }")
        .root(
            """
            {bell: {$stream: [{bell: {strokes: 1}}, {bell: {strokes: {$late: 2, ms: 20}}}], then: 'wait'}}
            """)
        .takeAndCancelMidEvent(1)
        .expectEvents(1);
  }

  /** October 2021 does not say that cancelling completes the stream. */
  @Test
  @Editions(from = "September2025")
  @Requirement("algorithm-map-source-to-response-event")
  void nothing_is_emitted_once_the_cancelled_stream_has_completed() {
    cancelled().hasMidEvent("dropped", "before-end");
  }

  @Test
  @Editions(until = "October2021")
  @Requirement("6.2.3/observer-may-cancel")
  void no_event_follows_a_cancellation_that_was_confirmed() {
    cancelled().hasMidEvent("dropped", "before-end");
  }

  @Test
  @Advice(
      "The spec does not say whether an event that is being executed comes before a cancellation."
          + " But a client that has cancelled wants no more events.")
  void the_event_is_not_delivered_at_all() {
    cancelled().hasMidEvent("dropped");
  }
}
