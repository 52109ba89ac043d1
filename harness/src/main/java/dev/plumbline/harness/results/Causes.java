package dev.plumbline.harness.results;

import dev.plumbline.harness.Evidence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Groups tests that went wrong by their likely cause, worst first. */
public final class Causes {
  private static final Comparator<Cause> WORST_FIRST =
      Comparator.comparing(Cause::level)
          .thenComparing(Cause::harm)
          .thenComparing(cause -> -cause.tests().size())
          .thenComparing(Cause::title);
  private static final Comparator<TestResult> SMALLEST_FIRST =
      Comparator.comparing(TestResult::isBlocked)
          .thenComparing(Causes::size)
          .thenComparing(TestResult::id);

  private Causes() {}

  /** The causes of all failures, known or not. */
  public static List<Cause> of(Results results) {
    return among(results, TestResult::isFailure);
  }

  /** The causes of the failures that no gap excuses. */
  public static List<Cause> unknown(Results results) {
    return among(results, test -> test.outcome() == Outcome.FAILED);
  }

  /** The advice that the target does not follow, titled by why it is advised. */
  public static List<Cause> advice(Results results) {
    return among(results, test -> test.outcome() == Outcome.ADVICE);
  }

  private static List<Cause> among(Results results, Predicate<TestResult> wanted) {
    record Key(String title, boolean isKnown) {}
    Map<Key, List<TestResult>> groups = new LinkedHashMap<>();
    List<TestResult> tests = results.tests().stream().filter(wanted).toList();
    Titles titles = new Titles(results.manifest(), tests);
    for (TestResult test : tests) {
      Key key = new Key(titles.of(test), test.outcome() == Outcome.GAP);
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(test);
    }
    List<Cause> causes = new ArrayList<>();
    groups.forEach(
        (key, group) -> {
          group.sort(SMALLEST_FIRST);
          causes.add(new Cause(key.title(), key.isKnown(), group));
        });
    causes.sort(WORST_FIRST);
    return causes;
  }

  private static int size(TestResult test) {
    return Cause.lastEvidence(test)
        .map(Evidence::input)
        .filter(input -> !input.isEmpty())
        .map(String::length)
        .orElse(Integer.MAX_VALUE);
  }
}
