package dev.plumbline.harness.support;

import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import java.util.List;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.Events;

/** What JUnit heard of an execution, and what its results file says. */
public record Run(Project project, EngineExecutionResults junit) {
  public Results results() {
    return project.results();
  }

  /** Each as {@code id outcome}. */
  public List<String> outcomes() {
    return results().tests().stream().map(t -> t.id() + " " + t.outcome().label()).toList();
  }

  public TestResult test(String id) {
    return results().tests().stream().filter(t -> t.id().equals(id)).findFirst().orElseThrow();
  }

  public List<Throwable> thrown() {
    return throwables(junit.allEvents().failed());
  }

  /** The messages of all that JUnit saw fail, tests and containers alike. */
  public List<String> failures() {
    return thrown().stream().map(Throwable::getMessage).toList();
  }

  public List<String> abortions() {
    return throwables(junit.allEvents().aborted()).stream().map(Throwable::getMessage).toList();
  }

  public List<String> skips() {
    return junit.allEvents().skipped().map(e -> e.getRequiredPayload(String.class)).toList();
  }

  public List<String> startedTests() {
    return junit.testEvents().started().map(e -> e.getTestDescriptor().getDisplayName()).toList();
  }

  private static List<Throwable> throwables(Events events) {
    return events
        .map(e -> e.getRequiredPayload(TestExecutionResult.class).getThrowable().orElseThrow())
        .toList();
  }
}
