package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.overhttp.Server.expectRuns;
import static dev.plumbline.conformance.overhttp.Server.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "5.1", title = "Request Parameters")
class RequestParametersTests {
  @Test
  @Requirement("query-is-the-document")
  void the_query_alone_is_enough() {
    Server.endpoint().needUnnamedOperations();
    expectRuns(request("{ a: __typename b: __typename }"), "a", "b");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          A => a
          B => b
          """)
  @Requirement("operation-name-selects")
  void the_operation_name_says_which_operation_runs(String operation, String name) {
    expectRuns(request(Server.TWO_OPERATIONS, "operationName", operation), name);
  }

  @Test
  @Requirement("variables-give-values")
  void variables_give_the_operation_its_values() {
    expectRuns(request(Server.SWITCH, "variables", Map.of("on", true)), "a", "b");
  }

  @Test
  @Requirement("variables-give-values")
  void variables_can_be_absent_or_empty() {
    expectRuns(request(Server.SWITCH), "a");
    expectRuns(request(Server.SWITCH, "variables", Map.of()), "a");
  }

  @Test
  @Requirement("extensions-is-a-map")
  void extensions_can_be_empty() {
    expectRuns(request("{ __typename }", "extensions", Map.of()), "__typename");
  }

  @Test
  @Requirement("extensions-is-a-map")
  void extensions_can_hold_anything() {
    Map<String, ?> extensions = Map.of("plumbline", List.of(1, "two", Map.of("three", true)));
    expectRuns(request("{ __typename }", "extensions", extensions), "__typename");
  }
}
