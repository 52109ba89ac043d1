package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.ResponseAssertion;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@SpecSection(value = "7.1.8", title = "Additional Entries")
class AdditionalEntriesConformanceTests {

  private static void hasNoOtherEntries(ResponseAssertion response) {
    response.satisfies(
        "no entries but data, errors and extensions",
        it -> Set.of("data", "errors", "extensions").containsAll(it.response().keySet()));
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("result-has-no-other-entries")
  void a_result_has_only_the_specified_entries(Outcome outcome) {
    hasNoOtherEntries(outcome.send());
  }

  @Test
  @Requirement("result-has-no-other-entries")
  void an_event_has_only_the_specified_entries() {
    hasNoOtherEntries(
        request(
                "type Query { pears: Int } type Subscription { picked: Int }",
                "subscription { picked }")
            .root("{picked: {$stream: [{picked: 1}, {picked: 2}]}}")
            .expectEvents(2)
            .event(0));
  }
}
