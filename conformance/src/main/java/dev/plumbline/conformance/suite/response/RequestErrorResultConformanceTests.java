package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "7.1.3", title = "Request Error Result")
class RequestErrorResultConformanceTests {
  private static final String SUBSCRIPTIONS =
      "type Query { pears: Int } type Subscription { picked(row: Int! = 1): Int }";
  private static final String SOURCE = "{picked: {$stream: [{picked: 3}]}}";

  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.plumbline.conformance.suite.response.Outcome#requestErrors")
  @Requirement({
    "request-error-result-is-a-map",
    "request-error-result-has-errors",
    "request-errors-are-a-list",
    "request-error-says-why",
    "request-error-is-a-map"
  })
  void a_request_error_gives_a_list_of_errors(Outcome outcome) {
    outcome.send().hasErrors();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.plumbline.conformance.suite.response.Outcome#requestErrors")
  @Requirement("request-error-result-has-no-data")
  void a_request_error_leaves_the_data_entry_out(Outcome outcome) {
    outcome
        .send()
        .satisfies("no data entry, not even null", it -> !it.response().containsKey("data"));
  }

  @ParameterizedTest(name = "{0}, {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          subscription { picked                               | {}
          subscription { quinces }                            | {}
          subscription A { picked } subscription B { picked } | {}
          subscription ($v: Int!) { picked(row: $v) }         | {}
          subscription ($v: Int!) { picked(row: $v) }         | {v: "top"}
          """)
  @Requirement("request-error-result-has-no-data")
  void a_subscription_with_a_request_error_gets_the_same_kind_of_result(
      String document, String variables) {
    request(SUBSCRIPTIONS, document)
        .root(SOURCE)
        .variables(variables)
        .expectNoStream()
        .isRequestError();
    request(SUBSCRIPTIONS, "subscription ($v: Int!) { picked(row: $v) }")
        .root(SOURCE)
        .variables("{v: 2}")
        .expectEvents(1);
  }
}
