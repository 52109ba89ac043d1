package dev.plumbline.harness.engine;

import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.UnsupportedByTarget;
import dev.plumbline.harness.results.Outcome;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.opentest4j.MultipleFailuresError;

/**
 * An outcome with its grounds.
 *
 * @param thrown what the test threw, if that is worth recording
 */
record Verdict(Outcome outcome, String reason, String message, @Nullable Throwable thrown) {
  static final Verdict PASSED = new Verdict(Outcome.PASSED, "", "", null);

  private static final int MAX_DEPTH = 10;

  /** What Jupiter's result means, before gaps are looked at. */
  static Verdict of(TestExecutionResult result) {
    if (result.getStatus() == TestExecutionResult.Status.SUCCESSFUL) {
      return PASSED;
    }
    Throwable thrown = result.getThrowable().orElseGet(() -> new AssertionError("No cause given"));
    Throwable noAnswer = noAnswerIn(thrown, 0);
    if (noAnswer != null) {
      return new Verdict(Outcome.ERROR, "", messageOf(noAnswer), thrown);
    }
    Throwable unsupported =
        result.getStatus() == TestExecutionResult.Status.ABORTED
            ? thrown
            : unsupportedIn(thrown, 0);
    if (unsupported != null) {
      return new Verdict(Outcome.UNSUPPORTED, messageOf(unsupported), "", null);
    }
    String message = thrown instanceof AssertionError ? messageOf(thrown) : thrown.toString();
    return new Verdict(Outcome.FAILED, "", message, thrown);
  }

  /** A failure around a test, such as in its set-up, says nothing about the target. */
  static Verdict ofContainer(TestExecutionResult result) {
    Verdict verdict = of(result);
    return verdict.outcome == Outcome.FAILED ? verdict.as(Outcome.ERROR, "") : verdict;
  }

  static Verdict error(String message) {
    return new Verdict(Outcome.ERROR, "", message, null);
  }

  static Verdict skipped(boolean disabled, String reason) {
    return disabled
        ? new Verdict(Outcome.UNCOVERED, "Disabled: " + reason, "", null)
        : new Verdict(Outcome.UNSUPPORTED, reason, "", null);
  }

  Verdict as(Outcome other, String otherReason) {
    return new Verdict(other, otherReason, message, thrown);
  }

  Verdict saying(String otherMessage) {
    return new Verdict(outcome, reason, otherMessage, thrown);
  }

  // assertThrows and assertAll wrap what they catch.
  private static @Nullable Throwable noAnswerIn(@Nullable Throwable thrown, int depth) {
    if (thrown == null || thrown instanceof NoAnswerException) {
      return thrown;
    }
    if (depth == MAX_DEPTH) {
      return null;
    }
    Throwable found = noAnswerIn(thrown.getCause(), depth + 1);
    for (Throwable other : thrown.getSuppressed()) {
      found = found != null ? found : noAnswerIn(other, depth + 1);
    }
    return found;
  }

  private static @Nullable Throwable unsupportedIn(@Nullable Throwable thrown, int depth) {
    if (thrown == null || thrown instanceof UnsupportedByTarget) {
      return thrown;
    }
    if (depth == MAX_DEPTH) {
      return null;
    }
    if (!(thrown instanceof MultipleFailuresError multiple)) {
      return unsupportedIn(thrown.getCause(), depth + 1);
    }
    Throwable found = null;
    for (Throwable failure : multiple.getFailures()) {
      found = unsupportedIn(failure, depth + 1);
      if (found == null) {
        return null;
      }
    }
    return found;
  }

  private static String messageOf(Throwable thrown) {
    String message = thrown.getMessage();
    return message == null || message.isBlank() ? thrown.getClass().getName() : message;
  }
}
