package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

@SpecSection(value = "6.2.3.3", title = "Unsubscribe")
class UnsubscribeConformanceTests {
  private static Execution bell(String events) {
    return request(
            "type Query { tide: Int } type Subscription { bell: Int }", "subscription { bell }")
        .root("{bell: {$stream: " + events + ", then: 'wait'}}");
  }

  @Test
  @Requirement("algorithm-unsubscribe")
  void a_client_can_leave_before_the_first_event() {
    Checks.wasCancelled(bell("[]").take(0).expectEvents(0));
  }

  @Test
  @Requirement("algorithm-unsubscribe")
  void a_client_can_leave_while_the_source_has_more_events() {
    Checks.wasCancelled(
        bell("[{bell: 1}, {bell: 2}, {bell: 3}]").take(1).expectEvents(1).event(0, "{bell: 1}"));
  }

  @Test
  @Requirement("algorithm-unsubscribe")
  void a_client_can_leave_after_an_event_with_errors() {
    Checks.wasCancelled(
        bell("[{bell: {$error: 'cracked'}}]")
            .take(1)
            .expectEvents(1)
            .event(0, "{bell: null}", "bell"));
  }
}
