package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.conformance.expect.ResponseAssertion;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "6.1", title = "Executing Requests")
class ExecutingRequestsConformanceTests {
  private static final String SCHEMA =
      """
      type Query { tide: Int, wind: Int, echo(value: Int): Int }
      type Mutation { moor: Int }
      type Subscription { bell: Int }
      """;
  private static final String ROOT =
      "{tide: 1, wind: 2, moor: 3, echo: {$argument: 'value'}, bell: {$stream: [{bell: 4}]}}";
  private static final String SEVERAL =
      "query Tide { tide } mutation Moor { moor } query tide { wind } query Both { tide wind }";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { tide }                                         | {tide: 1}
          query { tide }                                   | {tide: 1}
          query Tide { tide }                              | {tide: 1}
          mutation { moor }                                | {moor: 3}
          mutation Moor { moor }                           | {moor: 3}
          fragment F on Query { wind } query Wind { ...F } | {wind: 2}
          query Wind { ...F } fragment F on Query { wind } | {wind: 2}
          """)
  @Requirement({"algorithm-get-operation", "algorithm-execute-request"})
  void the_only_operation_runs_without_being_named(String document, String data) {
    request(SCHEMA, document).root(ROOT).expectData(data);
  }

  @Test
  @Requirement("algorithm-get-operation")
  void the_only_operation_runs_when_it_is_named() {
    request(SCHEMA, "query Tide { tide }").root(ROOT).operationName("Tide").expectData("{tide: 1}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Tide | {tide: 1}
          Moor | {moor: 3}
          tide | {wind: 2}
          Both | {tide: 1, wind: 2}
          """)
  @Requirement({"algorithm-get-operation", "algorithm-execute-request", "operation-is-selected"})
  void the_name_picks_one_of_several_operations(String name, String data) {
    request(SCHEMA, SEVERAL).root(ROOT).operationName(name).expectData(data);
  }

  @Test
  @Requirement({"algorithm-get-operation", "algorithm-execute-request"})
  void the_name_picks_a_subscription() {
    request(SCHEMA, "query Tide { tide } subscription Bell { bell }")
        .root(ROOT)
        .operationName("Bell")
        .expectEvents(1)
        .event(0, "{bell: 4}");
  }

  @Test
  @Requirement("algorithm-get-operation")
  void a_fragment_with_the_same_name_is_not_picked() {
    request(SCHEMA, "fragment Sea on Query { wind } query Sea { tide } query Air { ...Sea }")
        .root(ROOT)
        .operationName("Sea")
        .expectData("{tide: 1}");
  }

  @Test
  @Requirement("algorithm-execute-request")
  void an_operation_that_is_not_picked_does_not_run() {
    ResponseAssertion response =
        request(SCHEMA, "mutation Moor { moor } query Tide { tide }")
            .root(ROOT)
            .operationName("Tide")
            .expectData("{tide: 1}");
    Checks.neverCalled(response, "moor");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query Tide { tide } query Wind { wind }",
        "query Tide { tide } mutation Moor { moor }",
        "subscription Bell { bell } query Tide { tide }",
        "query Wind { wind } query Tide { tide } query Both { tide wind }"
      })
  @Requirement({"algorithm-get-operation", "operation-is-selected"})
  void several_operations_need_a_name(String document) {
    Execution unnamed = request(SCHEMA, document).root(ROOT);
    unnamed.expectRefused();
    unnamed.operationName("Tide").expectData("{tide: 1}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Swell", "TIDE", "Tid", "Tides", "query", "wind", "constructor"})
  @Requirement("algorithm-get-operation")
  void a_name_that_no_operation_has_is_refused(String name) {
    Execution several = request(SCHEMA, SEVERAL).root(ROOT);
    several.operationName(name).expectRefused();
    several.operationName("Tide").expectData("{tide: 1}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ tide }",
        "query Tide { tide }",
        "query Tide { ...Swell } fragment Swell on Query { tide }"
      })
  @Requirement("algorithm-get-operation")
  void a_wrong_name_does_not_fall_back_to_the_only_operation(String document) {
    Execution unnamed = request(SCHEMA, document).root(ROOT);
    unnamed.operationName("Swell").expectRefused();
    unnamed.expectData("{tide: 1}");
  }

  @Test
  @Requirement("algorithm-get-operation")
  void the_empty_string_is_a_name_that_no_operation_has() {
    Execution unnamed = request(SCHEMA, "query Tide { tide }").root(ROOT);
    unnamed.operationName("").expectRefused();
    unnamed.expectData("{tide: 1}");
  }

  @Test
  @Requirement("algorithm-execute-request")
  void only_the_variables_of_the_picked_operation_are_required() {
    Execution both =
        request(SCHEMA, "query Echo($v: Int!) { echo(value: $v) } query Tide { tide }").root(ROOT);
    both.operationName("Tide").expectData("{tide: 1}");
    both.operationName("Echo").expectRefused();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"Low, {echo: 1}", "High, {echo: 9}"})
  @Requirement("algorithm-execute-request")
  void a_shared_fragment_sees_the_variables_of_the_picked_operation(String name, String data) {
    request(
            SCHEMA,
            """
            query Low($v: Int = 1) { ...Echo }
            query High($v: Int = 9) { ...Echo }
            fragment Echo on Query { echo(value: $v) }
            """)
        .root(ROOT)
        .operationName(name)
        .expectData(data);
  }

  @Test
  @Requirement("operation-is-selected")
  void nothing_runs_from_a_document_that_does_not_parse() {
    request(SCHEMA, "mutation Moor { moor } query Tide { tide")
        .root(ROOT)
        .operationName("Moor")
        .expectRefused();
    request(SCHEMA, "mutation Moor { moor } query Tide { tide }")
        .root(ROOT)
        .operationName("Moor")
        .expectData("{moor: 3}");
  }
}
