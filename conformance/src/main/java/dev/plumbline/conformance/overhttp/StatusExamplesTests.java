package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.overhttp.Server.get;
import static dev.plumbline.conformance.overhttp.Server.send;

import dev.plumbline.conformance.endpoint.Call;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Where an example repeats a statement of 6.4, the test in that section cites both. */
@SpecSection(value = "6.4.1", title = "Examples")
class StatusExamplesTests {
  @ParameterizedTest(name = "{0}")
  @MethodSource(BadRequests.ILL_FORMED)
  @Requirement("ill-formed-is-422")
  void an_ill_formed_request_is_not_run(Call call) {
    send(call).require("not run, and so no data", Responses::wasNotRun, Responses.RUNS);
  }

  /** The draft leaves open whether JSON in a URL that does not parse gets 400 or 422. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          query is absent         => operationName=A
          variables is not JSON   => query=%7B__typename%7D&variables=%7B
          variables is a list     => query=%7B__typename%7D&variables=%5B1%5D
          extensions is not JSON  => query=%7B__typename%7D&extensions=%7B
          extensions is a list    => query=%7B__typename%7D&extensions=%5B1%5D
          """)
  @Requirement("ill-formed-is-422")
  void an_ill_formed_get_request_is_refused(String flaw, String parameters) {
    send(get(parameters))
        .require("status 422 or 400", reply -> reply.status() == 422 || reply.status() == 400);
  }
}
