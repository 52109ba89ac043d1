package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "6.2.3.1", title = "Source Stream")
class SourceStreamConformanceTests {
  private static final String SCHEMA =
      """
      type Query { tide: Int }
      type Subscription { bell(every: Int): Int, horn(blasts: Int! = 2): Int, arrival: Boat }
      type Boat { name: String, crew: Int }
      """;
  private static final String ROOT =
      """
      {bell: {$stream: [{bell: 1}]},
       horn: {$stream: [{horn: 2}]},
       arrival: {$stream: [{arrival: {name: 'Tern', crew: 3}}]}}
      """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          subscription { bell }                                     | {bell: 1}
          subscription { horn }                                     | {horn: 2}
          subscription { ring: bell }                               | {ring: 1}
          subscription { horn: bell }                               | {horn: 1}
          subscription { ... { horn } }                             | {horn: 2}
          subscription { ... on Subscription { horn } }             | {horn: 2}
          subscription { ...F } fragment F on Subscription { horn } | {horn: 2}
          """)
  @Requirement({"algorithm-create-source-event-stream", "algorithm-resolve-field-event-stream"})
  void the_stream_comes_from_the_resolver_with_the_name_of_the_field(String document, String data) {
    request(SCHEMA, document).root(ROOT).expectEvents(1).event(0, data);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          subscription { bell bell } | {bell: 1}
          subscription { bell ...F } fragment F on Subscription { bell } | {bell: 1}
          subscription { arrival { name } arrival { crew } } | {arrival: {name: "Tern", crew: 3}}
          """)
  @Requirement("algorithm-create-source-event-stream")
  void selections_with_one_response_name_share_one_stream(String document, String data) {
    request(SCHEMA, document)
        .root(ROOT)
        .expectEvents(1)
        .event(0, data)
        .hasCalls(
            "one source stream",
            calls -> calls.stream().filter(call -> call.startsWith("subscribe ")).count() == 1);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "subscription { bell horn }",
        "subscription { bell again: bell }",
        "subscription { bell ... { horn } }"
      })
  @Requirement("algorithm-create-source-event-stream")
  void two_response_names_give_no_stream(String document) {
    request(SCHEMA, document).root(ROOT).expectNoStream().isRefusal();
    request(SCHEMA, "subscription { bell }").root(ROOT).expectEvents(1);
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          subscription { bell }                          | {}     | {}
          subscription { bell(every: 5) }                | {}     | {every: 5}
          subscription { bell(every: null) }             | {}     | {every: null}
          subscription { horn }                          | {}     | {blasts: 2}
          subscription ($v: Int) { bell(every: $v) }     | {v: 6} | {every: 6}
          subscription ($v: Int) { bell(every: $v) }     | {}     | {}
          subscription ($v: Int = 7) { bell(every: $v) } | {}     | {every: 7}
          subscription ($v: Int) { horn(blasts: $v) }    | {}     | {blasts: 2}
          """)
  @Requirement({"algorithm-create-source-event-stream", "algorithm-resolve-field-event-stream"})
  void the_resolver_receives_coerced_arguments(
      String document, String variables, String arguments) {
    request(SCHEMA, document)
        .root(ROOT)
        .variables(variables)
        .expectEvents(1)
        .hasArguments(arguments);
  }

  @Test
  @Requirement("algorithm-create-source-event-stream")
  void arguments_that_cannot_be_coerced_give_no_stream() {
    Execution horn = request(SCHEMA, "subscription ($v: Int) { horn(blasts: $v) }").root(ROOT);
    horn.variables("{v: null}")
        .expectNoStream()
        .satisfies("no resolver called", response -> response.calls().isEmpty());
    horn.variables("{v: 3}").expectEvents(1).hasArguments("{blasts: 3}");
  }

  @Test
  @Requirement("algorithm-resolve-field-event-stream")
  void the_resolver_may_give_its_stream_late() {
    request(SCHEMA, "subscription { bell }")
        .root("{bell: {$late: {$stream: [{bell: 1}]}, ms: 3}}")
        .expectEvents(1)
        .event(0, "{bell: 1}");
  }

  @AtOnceAndLate
  @Requirement("algorithm-resolve-field-event-stream")
  void a_resolver_that_fails_gives_errors_and_no_stream(Pace pace) {
    request(SCHEMA, "subscription { bell }")
        .root(pace.of("{bell: <{$error: 'cracked'}>}"))
        .expectNoStream();
  }
}
