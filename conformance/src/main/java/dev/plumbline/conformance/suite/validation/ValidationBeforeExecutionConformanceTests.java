package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "5", title = "Validation")
class ValidationBeforeExecutionConformanceTests {
  private static final String SCHEMA =
      """
        type Query { tide: Int, motto: String, depth(pier: Int): Int }
        type Mutation { dredge: Int }
        """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        { tide wind }                              | wind
        mutation { dredge wind }                   | wind
        { tide tide: motto }                       | tide: motto
        { tide @stamp }                            | @stamp
        { tide depth(slot: 1) }                    | (slot: 1)
        query ($spare: Int) { tide }               | ($spare: Int)
        { tide } fragment Spare on Query { motto } | fragment Spare on Query { motto }
        """)
  @Requirement("execute-only-valid-requests")
  void an_invalid_request_is_not_executed_even_in_part(String document, String mistake) {
    request(SCHEMA, document).expectRefused();
    request(SCHEMA, document.replace(mistake, ""))
        .send()
        .satisfies("data, and no error", twin -> twin.errors().isEmpty());
  }

  @Test
  @Requirement("execute-only-valid-requests")
  void a_mistake_in_an_operation_that_is_not_chosen_stops_the_request_too() {
    request(SCHEMA, "query Good { tide } query Bad { wind }").operationName("Good").expectRefused();
    request(SCHEMA, "query Good { tide } query Fine { motto }")
        .operationName("Good")
        .expectData("{tide: null}");
  }

  @Test
  @Requirement("may-skip-known-valid")
  void only_the_very_same_request_counts_as_validated_before() {
    String document = "query Sound { depth(pier: 1) }";
    request(SCHEMA, document).expectArguments("{pier: 1}");
    request(SCHEMA, document.replace("pier", "slot")).expectRefused();
  }

  @Test
  @Requirement("tools-report-errors")
  void validation_without_execution_reports_the_errors() {
    expectErrors(SCHEMA, "{ tide wind }").fixedBy("wind", "motto");
  }
}
