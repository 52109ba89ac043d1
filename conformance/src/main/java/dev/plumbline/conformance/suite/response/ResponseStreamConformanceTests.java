package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.request;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.expect.StreamAssertion;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "7.1.2", title = "Response Stream")
class ResponseStreamConformanceTests {
  private static final String SCHEMA =
      "type Query { pears: Int } type Subscription { picked: Basket } type Basket { kilos: Int, tag: Int }";

  static Stream<Arguments> events() {
    return Stream.of(
        arguments("a value", "{kilos: 3, tag: 1}", "{kilos: 3, tag: 1}", new String[0]),
        arguments("null", "null", "null", new String[0]),
        arguments(
            "an error",
            "{kilos: {$error: 'spilt'}, tag: 1}",
            "{kilos: null, tag: 1}",
            new String[] {"picked.kilos"}));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("events")
  @Requirement("stream-holds-execution-results")
  void a_single_event_comes_as_a_stream_of_one_execution_result(
      String label, String basket, String data, String[] errorPaths) {
    request(SCHEMA, "subscription { picked { kilos tag } }")
        .root("{picked: {$stream: [{picked: " + basket + "}]}}")
        .expectEvents(1)
        .event(0, "{picked: " + data + "}", errorPaths);
  }

  @Test
  @Requirement("stream-holds-execution-results")
  void an_event_has_errors_with_messages_or_no_errors_entry() {
    StreamAssertion stream =
        request(SCHEMA, "subscription { picked { kilos } }")
            .root(
                "{picked: {$stream: [{picked: {kilos: 3}}, {picked: {kilos: {$error: 'spilt'}}}]}}")
            .expectEvents(2);
    stream.event(0).satisfies("no errors entry", it -> !it.response().containsKey("errors"));
    stream
        .event(1)
        .hasErrors()
        .satisfies(
            "each error has a string as its message",
            it -> it.errors().stream().allMatch(error -> error.get("message") instanceof String));
  }
}
