package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "6", title = "Execution")
class RequestConformanceTests {
  private static final String SCHEMA = "type Query { tide: Int }";
  private static final String ROOT = "{tide: 4}";

  @Test
  @Requirement("document-has-operation")
  void a_document_without_an_operation_is_not_executed() {
    request(SCHEMA, "fragment Level on Query { tide }").root(ROOT).expectRefused();
    request(SCHEMA, "fragment Level on Query { tide } { ...Level }")
        .root(ROOT)
        .expectData("{tide: 4}");
  }

  @Test
  void a_request_needs_no_name_variables_or_extensions() {
    request(SCHEMA, "{ tide }").root(ROOT).expectData("{tide: 4}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{}",
        "{'org.example/trace': [1, null, {deep: true}]}",
        "{query: '{ x }', operationName: 'X', variables: 3}"
      })
  @Requirement("request-extensions-is-map")
  void the_extensions_of_a_request_may_hold_anything(String extensions) {
    request(SCHEMA, "{ tide }").root(ROOT).extensions(extensions).expectData("{tide: 4}");
  }
}
