package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "7", title = "Response")
class ResponseConformanceTests {
  private static final String SCHEMA = "type Query { pears: Int, plums: Int }";

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "# only a comment",
        "}",
        "{ pears(size: \"open) }",
        "type Shed { key: Int }",
        "{ ...F } fragment F on Query { ...F }",
        "query ($v: Quince) { pears }",
        "{ ... on Quince { pears } }"
      })
  @Requirement("response-is-well-formed")
  void even_a_senseless_document_gets_a_well_formed_response(String document) {
    request(SCHEMA, document).root("{pears: 3}").send().hasErrors();
    request(SCHEMA, "{ pears }").root("{pears: 3}").expectData("{pears: 3}");
  }

  @Test
  @Requirement("response-is-well-formed")
  void an_empty_document_gets_a_well_formed_response() {
    request(SCHEMA, "").send().hasErrors();
  }

  @Test
  @Requirement("data-and-errors-may-coexist")
  void a_response_can_have_both_data_and_errors() {
    request(SCHEMA, "{ pears plums }")
        .root("{pears: 3, plums: {$error: 'wasps'}}")
        .expectData("{pears: 3, plums: null}", "plums");
  }
}
