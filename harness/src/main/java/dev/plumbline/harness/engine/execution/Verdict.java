package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.BlockedException;
import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.UnsupportedByTarget;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.internal.RunningTest;
import dev.plumbline.harness.results.Outcome;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.platform.engine.TestExecutionResult;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;
import org.opentest4j.TestAbortedException;

/**
 * An outcome with its grounds.
 *
 * @param thrown what the test threw, if that is worth recording
 */
record Verdict(Outcome outcome, String reason, String message, @Nullable Throwable thrown) {
  static final Verdict PASSED = new Verdict(Outcome.PASSED, "", "", null);
  static final Verdict FAILED = new Verdict(Outcome.FAILED, "", "", null);

  private static final int MAX_DEPTH = 10;
  private static final Set<String> ABORTS =
      Set.of(
          TestAbortedException.class.getName(),
          "org.junit.internal.AssumptionViolatedException",
          "org.testng.SkipException");

  /** A failure around a test, such as in its set-up, says nothing about the target. */
  static Verdict ofTest(TestExecutionResult result, RunningTest test, DeclaredTest declared) {
    Verdict verdict = of(result);
    Throwable cause = result.getThrowable().orElse(null);
    // TestNG skips a test whose set-up has failed.
    if (result.getStatus() == TestExecutionResult.Status.ABORTED
        && cause != null
        && !isAbort(cause)
        && FailureOrigin.isInSetUp(cause, declared)) {
      return ofContainer(TestExecutionResult.failed(cause));
    }
    if (verdict.outcome != Outcome.FAILED) {
      return verdict;
    }
    boolean isOwn =
        (test.isSetUp()
                || (!declared.isMirrored() && FailureOrigin.isInBody(verdict.thrown, declared)))
            && !(verdict.thrown instanceof ParameterResolutionException)
            && (verdict.thrown instanceof AssertionError || !test.tearDownThrew(verdict.thrown));
    return isOwn ? verdict : verdict.as(Outcome.ERROR, "");
  }

  static Verdict ofContainer(TestExecutionResult result) {
    Verdict verdict = of(result);
    return verdict.outcome == Outcome.FAILED ? verdict.as(Outcome.ERROR, "") : verdict;
  }

  /** Whether a test that throws this has given up, in JUnit's way or in TestNG's. */
  static boolean isAbort(Throwable thrown) {
    return Stream.<Class<?>>iterate(thrown.getClass(), Objects::nonNull, Class::getSuperclass)
        .anyMatch(type -> ABORTS.contains(type.getName()));
  }

  /** What an engine's result means, before gaps are looked at. */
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
            : soleCause(UnsupportedByTarget.class, thrown, 0);
    if (unsupported != null) {
      return new Verdict(Outcome.UNSUPPORTED, messageOf(unsupported), "", null);
    }
    String message = thrown instanceof AssertionError ? messageOf(thrown) : thrown.toString();
    Throwable cause = thrown.getCause();
    if (is(BlockedException.class, thrown)
        && cause != null
        && !message.contains(messageOf(cause))) {
      message += "\n" + messageOf(cause);
    }
    return new Verdict(Outcome.FAILED, "", message, thrown);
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

  /** Whether the test found the target's answer wrong, whatever comes of that. */
  boolean isFailure() {
    return outcome == Outcome.FAILED || outcome == Outcome.GAP || outcome == Outcome.ADVICE;
  }

  /** Whether it is a failure that fails no build. */
  boolean isExcused() {
    return outcome == Outcome.GAP || outcome == Outcome.ADVICE;
  }

  /** Why the test failed on something that it only uses in passing, or empty. */
  String blocked() {
    Throwable blocked = isFailure() ? soleCause(BlockedException.class, thrown, 0) : null;
    return blocked == null ? "" : messageOf(blocked);
  }

  /** The expected and actual values of the assertion that failed, if it has them. */
  List<Evidence> evidence() {
    Throwable failure =
        thrown != null && is(BlockedException.class, thrown) ? thrown.getCause() : thrown;
    if (failure instanceof AssertionFailedError e && e.isExpectedDefined() && e.isActualDefined()) {
      return List.of(
          new Evidence(
              "",
              RunningTest.clip(e.getExpected().getStringRepresentation()),
              RunningTest.clip(e.getActual().getStringRepresentation())));
    }
    return List.of();
  }

  // assertThrows and assertAll wrap what they catch.
  private static @Nullable Throwable noAnswerIn(@Nullable Throwable thrown, int depth) {
    if (thrown == null || is(NoAnswerException.class, thrown)) {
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

  /** One of this type, if each failure that was wrapped comes from such a one. */
  private static @Nullable Throwable soleCause(
      Class<?> type, @Nullable Throwable thrown, int depth) {
    if (thrown == null || is(type, thrown)) {
      return thrown;
    }
    if (depth == MAX_DEPTH) {
      return null;
    }
    if (!(thrown instanceof MultipleFailuresError multiple)) {
      return soleCause(type, thrown.getCause(), depth + 1);
    }
    Throwable found = null;
    for (Throwable failure : multiple.getFailures()) {
      found = soleCause(type, failure, depth + 1);
      if (found == null) {
        return null;
      }
    }
    return found;
  }

  // By name, since the test's loader may have its own copy. These types are final.
  private static boolean is(Class<?> type, Throwable thrown) {
    return thrown.getClass().getName().equals(type.getName());
  }

  private static String messageOf(Throwable thrown) {
    String message = thrown.getMessage();
    return message == null || message.isBlank() ? thrown.getClass().getName() : message;
  }
}
