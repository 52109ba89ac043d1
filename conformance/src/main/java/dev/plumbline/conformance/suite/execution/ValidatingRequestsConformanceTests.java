package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "6.1.1", title = "Validating Requests")
class ValidatingRequestsConformanceTests {
  private static final String SCHEMA =
      """
      type Query { tide: Int, wind: Int }
      type Mutation { moor: Int }
      type Subscription { bell: Int }
      """;
  private static final String ROOT = "{tide: 1, wind: 2, moor: 3, bell: {$stream: [{bell: 4}]}}";

  // The algorithms of this chapter could run each of these, so only validation stops them.
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          { tide swell }                            | { tide }
          { tide(at: 6) }                           | { tide }
          { tide @loud }                            | { tide }
          { tide ...Missing }                       | { tide }
          query ($unused: Int) { tide }             | query { tide }
          { tide } fragment Spare on Query { wind } | { tide }
          { tide tide: wind }                       | { tide tide: tide }
          { tide swell @skip(if: true) }            | { tide wind @skip(if: true) }
          """)
  @Requirement("invalid-request-fails")
  void an_invalid_query_fails_before_any_field_runs(String invalid, String valid) {
    request(SCHEMA, invalid).root(ROOT).expectRefused();
    request(SCHEMA, valid).root(ROOT).expectData("{tide: 1}");
  }

  @Test
  @Requirement("invalid-request-fails")
  void an_invalid_mutation_runs_none_of_its_valid_fields() {
    request(SCHEMA, "mutation { moor sink }").root(ROOT).expectRefused();
    request(SCHEMA, "mutation { moor }").root(ROOT).expectData("{moor: 3}");
  }

  @Test
  @Requirement("invalid-request-fails")
  void an_invalid_subscription_opens_no_source_stream() {
    request(SCHEMA, "subscription { bell(loud: true) }")
        .root(ROOT)
        .expectNoStream()
        .satisfies("no resolver called", response -> response.calls().isEmpty());
    request(SCHEMA, "subscription { bell }").root(ROOT).expectEvents(1).event(0, "{bell: 4}");
  }

  @Test
  @Requirement("only-valid-requests-execute")
  void an_error_in_an_operation_that_is_not_picked_stops_the_request() {
    request(SCHEMA, "query Tide { tide } query Other { swell }")
        .root(ROOT)
        .operationName("Tide")
        .expectRefused();
    request(SCHEMA, "query Tide { tide } query Other { wind }")
        .root(ROOT)
        .operationName("Tide")
        .expectData("{tide: 1}");
  }

  @Test
  @Requirement("changed-request-is-validated-again")
  void a_request_that_was_valid_is_refused_once_it_has_changed() {
    request(SCHEMA, "query Tide { tide }").root(ROOT).operationName("Tide").expectData("{tide: 1}");
    request(SCHEMA, "query Tide { tide swell }").root(ROOT).operationName("Tide").expectRefused();
  }

  @Test
  @Requirement("changed-request-is-validated-again")
  void a_document_that_was_valid_is_refused_by_a_schema_that_it_does_not_fit() {
    request(SCHEMA, "{ tide wind }").root(ROOT).expectData("{tide: 1, wind: 2}");
    request("type Query { tide: Int }", "{ tide wind }").root(ROOT).expectRefused();
  }

  @Test
  @Requirement("changed-request-is-validated-again")
  void an_invalid_request_is_refused_when_it_comes_again() {
    Execution invalid = request(SCHEMA, "{ wind gust }").root(ROOT);
    invalid.expectRefused();
    invalid.expectRefused();
    request(SCHEMA, "{ wind }").root(ROOT).expectData("{wind: 2}");
  }
}
