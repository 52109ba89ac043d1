package dev.plumbline.conformance.suite.response;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "7.1.1", title = "Execution Result")
class ExecutionResultConformanceTests {

  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.plumbline.conformance.suite.response.Outcome#executed")
  @Requirement({"result-is-a-map", "result-has-data", "7.1.2/field-error-leaves-data"})
  void whatever_was_executed_has_a_data_entry(Outcome outcome) {
    outcome.send().satisfies("a data entry", it -> it.response().containsKey("data"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.plumbline.conformance.suite.response.Outcome#successes")
  @Requirement({"no-errors-entry-without-errors", "7.1.2/no-errors-no-entry"})
  void a_result_without_errors_has_no_errors_entry(Outcome outcome) {
    outcome.send().satisfies("no errors entry", it -> !it.response().containsKey("errors"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("dev.plumbline.conformance.suite.response.Outcome#executionErrors")
  @Requirement({
    "result-has-errors",
    "result-errors-are-a-list",
    "result-error-is-a-map",
    "7.1.2/field-errors-are-listed"
  })
  void a_raised_error_gives_a_list_of_errors(Outcome outcome) {
    outcome.send().hasErrors();
  }

  @Test
  @Requirement({"result-errors-are-a-list", "7.1.2/every-field-error-is-listed"})
  void every_raised_error_is_in_the_list_however_many_there_are() {
    int count = 150;
    request("type Query { rows: [Row] } type Row { trees: Int }", "{ rows { trees } }")
        .root("{rows: " + Collections.nCopies(count, "{trees: {$error: 'felled'}}") + "}")
        .send()
        .satisfies(count + " errors", it -> it.errors().size() == count);
  }
}
