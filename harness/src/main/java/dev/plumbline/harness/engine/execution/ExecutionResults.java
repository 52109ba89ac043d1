package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.NoAnswerException;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** Says our verdicts in JUnit's terms. */
final class ExecutionResults {
  private ExecutionResults() {}

  /** A test that has started can no longer be skipped, but launchers count aborted as skipped. */
  static TestExecutionResult of(Verdict verdict, String references) {
    return switch (verdict.outcome()) {
      case PASSED -> TestExecutionResult.successful();
      case GAP -> aborted("Known gap: " + verdict.reason());
      case ADVICE -> aborted("Advice not followed: " + verdict.reason());
      case FAILED, STALE_GAP ->
          TestExecutionResult.failed(
              failure(verdict.message() + "\n" + references, verdict.thrown()));
      case ERROR ->
          TestExecutionResult.failed(
              verdict.thrown() != null
                  ? verdict.thrown()
                  : traceless(new NoAnswerException(verdict.message())));
      default -> aborted(verdict.reason());
    };
  }

  static TestExecutionResult aborted(String reason) {
    return TestExecutionResult.aborted(traceless(new TestAbortedException(reason)));
  }

  static TestExecutionResult failed(String message) {
    return TestExecutionResult.failed(traceless(new AssertionFailedError(message)));
  }

  /** The engine's own frames would only bury a message about the user's files. */
  static <T extends Throwable> T traceless(T thrown) {
    thrown.setStackTrace(new StackTraceElement[0]);
    return thrown;
  }

  // A message cannot be changed, so the failure is made again with all that an IDE shows of it.
  private static Throwable failure(String message, @Nullable Throwable original) {
    if (original == null) {
      return traceless(new AssertionFailedError(message));
    }
    Throwable cause = original instanceof AssertionError ? original.getCause() : original;
    AssertionFailedError failure =
        original instanceof AssertionFailedError e && e.isExpectedDefined() && e.isActualDefined()
            ? new AssertionFailedError(message, e.getExpected(), e.getActual(), cause)
            : new AssertionFailedError(message, cause);
    failure.setStackTrace(original.getStackTrace());
    if (original instanceof AssertionError) {
      for (Throwable suppressed : original.getSuppressed()) {
        failure.addSuppressed(suppressed);
      }
    }
    return failure;
  }
}
