package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.conformance.expect.ResponseAssertion;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "6.3.1", title = "Executing the Root Selection Set")
class RootSelectionSetConformanceTests {
  private static final String SCHEMA =
      """
      type Query { tide: Int, wind: Int, log: Log }
      type Mutation { tide: Int, wind: Int, log: Log }
      type Log { pages: [Int] }
      """;

  @ParameterizedTest(name = "{0}")
  @CsvSource({"query, Query", "mutation, Mutation"})
  @Requirement({"algorithm-execute-root-selection-set", "root-type-and-value-are-known"})
  void root_fields_are_collected_for_the_root_type(String operation, String type) {
    request(
            SCHEMA,
            operation
                + " { __typename ... on "
                + type
                + " { tide } ...F } fragment F on "
                + type
                + " { wind }")
        .root("{tide: 1, wind: 2}")
        .expectData("{__typename: '" + type + "', tide: 1, wind: 2}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"query", "mutation"})
  @Requirement("algorithm-execute-root-selection-set")
  void skipping_every_root_field_gives_an_empty_map(String operation) {
    request(SCHEMA, operation + " ($no: Boolean!) { tide @include(if: $no) }")
        .root("{tide: 1}")
        .variables("{no: false}")
        .expectData("{}");
  }

  static Stream<Arguments> operations() {
    return Pace.atEachPace(arguments("query"), arguments("mutation"));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @MethodSource("operations")
  @Requirement("algorithm-execute-root-selection-set")
  void the_result_has_the_errors_of_every_field_and_depth(String operation, Pace pace) {
    request(SCHEMA, operation + " { tide log { pages } wind }")
        .root(
            pace.of(
                "{tide: <{$error: 'a'}>, log: {pages: [<{$error: 'b'}>, 2]}, wind: <{$error: 'c'}>}"))
        .expectData(
            "{tide: null, log: {pages: [null, 2]}, wind: null}", "tide", "log.pages.0", "wind");
  }

  @Test
  @Requirement("algorithm-execute-root-selection-set")
  void the_result_has_no_error_of_an_earlier_request() {
    Execution tide = request(SCHEMA, "{ tide }");
    tide.root("{tide: {$error: 'no gauge'}}").expectData("{tide: null}", "tide");
    tide.root("{tide: 1}").expectData("{tide: 1}");
  }

  @Test
  @Requirement("algorithm-execute-root-selection-set")
  void the_serial_mode_follows_the_operation_and_not_the_root_field_names() {
    ResponseAssertion response =
        request(SCHEMA, "query Read { wind tide } mutation Write { wind tide }")
            .operationName("Write")
            .root("{wind: {$late: 2, ms: 5}, tide: 1}")
            .expectData("{wind: 2, tide: 1}");
    Checks.ranInOrder(response, "finish wind", "call tide");
  }
}
