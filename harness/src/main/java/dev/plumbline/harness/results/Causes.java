package dev.plumbline.harness.results;

import dev.plumbline.harness.Evidence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Groups tests that went wrong by their likely cause, largest group first. */
public final class Causes {
  private static final int LONGEST_TITLE = 160;
  private static final Comparator<TestResult> SMALLEST_FIRST =
      Comparator.comparing(TestResult::isBlocked)
          .thenComparing(Causes::size)
          .thenComparing(TestResult::id);

  private Causes() {}

  /** The causes of all failures, known or not. */
  public static List<Cause> of(Results results) {
    return among(results.tests(), TestResult::isFailure);
  }

  /** The causes of the failures that no gap excuses. */
  public static List<Cause> unknown(Results results) {
    return among(results.tests(), test -> test.outcome() == Outcome.FAILED);
  }

  /** The advice that the target does not follow, titled by why it is advised. */
  public static List<Cause> advice(Results results) {
    return among(results.tests(), test -> test.outcome() == Outcome.ADVICE);
  }

  private static List<Cause> among(List<TestResult> tests, Predicate<TestResult> wanted) {
    record Key(String title, boolean isKnown) {}
    Map<Key, List<TestResult>> groups = new LinkedHashMap<>();
    for (TestResult test : tests) {
      if (wanted.test(test)) {
        Key key = new Key(titleOf(test), test.outcome() == Outcome.GAP);
        groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(test);
      }
    }
    List<Cause> causes = new ArrayList<>();
    groups.forEach(
        (key, group) -> {
          group.sort(SMALLEST_FIRST);
          causes.add(new Cause(key.title(), key.isKnown(), group));
        });
    causes.sort(Comparator.comparing(cause -> -cause.tests().size()));
    return causes;
  }

  private static String titleOf(TestResult test) {
    if (test.outcome() != Outcome.FAILED && !test.reason().isEmpty()) {
      return test.reason();
    }
    if (!test.marks().cause().isEmpty()) {
      return test.marks().cause();
    }
    return test.isBlocked() ? test.marks().blocked() : guess(test);
  }

  // An exception with the same words is one flaw wherever it shows. A wrong value says nothing
  // of its cause, so there the cases of one method are taken to share one.
  private static String guess(TestResult test) {
    String line = test.message().lines().findFirst().orElse("");
    line =
        line.substring(
            0,
            line.offsetByCodePoints(
                0, Math.min(LONGEST_TITLE, line.codePointCount(0, line.length()))));
    boolean isException =
        line.matches("([\\w$]+\\.)*[\\w$]+(Exception|Error)\\b.*") && !line.contains("Assertion");
    return isException
        ? line.replaceAll("\"[^\"]*\"|'[^']*'|\\b\\d+\\b", "…")
        : TestResult.methodId(test.id()) + " fails";
  }

  private static int size(TestResult test) {
    return Cause.lastEvidence(test)
        .map(Evidence::input)
        .filter(input -> !input.isEmpty())
        .map(String::length)
        .orElse(Integer.MAX_VALUE);
  }
}
