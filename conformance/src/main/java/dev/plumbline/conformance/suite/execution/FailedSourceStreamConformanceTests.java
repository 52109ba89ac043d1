package dev.plumbline.conformance.suite.execution;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "6.2.3.1", title = "Source Stream")
@Editions(from = "September2026")
class FailedSourceStreamConformanceTests {
  private static final String SCHEMA =
      "type Query { tide: Int } type Subscription { bell: Int, horn(blasts: Int! = 2): Int! }";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          at once  | bell | {$error: "cracked"}
          late     | bell | {$late: {$error: "cracked"}, ms: 3}
          non-null | horn | {$error: "blocked"}
          """)
  @Requirement("failed-source-is-request-error")
  void a_resolver_that_fails_gives_a_request_error(String how, String name, String source) {
    expectNoData(
        request(SCHEMA, "subscription { " + name + " }").root("{" + name + ": " + source + "}"));
  }

  @Test
  @Requirement("failed-source-is-request-error")
  void an_argument_that_cannot_be_coerced_gives_a_request_error() {
    expectNoData(
        request(SCHEMA, "subscription ($v: Int) { horn(blasts: $v) }")
            .variables("{v: null}")
            .root("{horn: {$stream: [{horn: 2}]}}"));
  }

  private static void expectNoData(Execution subscription) {
    subscription
        .expectNoStream()
        .satisfies(
            "a request error: errors, and no data entry", it -> !it.response().containsKey("data"));
  }
}
