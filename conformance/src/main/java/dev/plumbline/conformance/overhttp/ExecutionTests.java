package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.overhttp.Server.expectRuns;
import static dev.plumbline.conformance.overhttp.Server.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@SpecSection(value = "6.3", title = "Execution")
class ExecutionTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"UNKNOWN_FIELD", "UNDEFINED_FRAGMENT"})
  @Requirement("follows-execute-request")
  void a_request_error_stops_the_request(RequestError error) {
    error.sent().require("not run, and so no data", Responses::wasNotRun);
  }

  @Test
  @Requirement("follows-execute-request")
  void the_named_operation_runs_with_its_own_variables() {
    String document =
        "query A ($on: Boolean!) { a: __typename @include(if: $on) }"
            + " query B ($off: Boolean!) { b: __typename @skip(if: $off) }";
    expectRuns(request(document, "operationName", "B", "variables", Map.of("off", false)), "b");
  }
}
