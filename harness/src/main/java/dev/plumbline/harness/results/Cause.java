package dev.plumbline.harness.results;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.results.Observation.Harm;
import dev.plumbline.manifest.Level;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Failures that seem to come from one flaw.
 *
 * @param title the reason of a known gap, or else what the failures have in common
 * @param isKnown whether its tests are known gaps
 * @param tests never empty; those that are not blocked come first, smallest input first
 */
public record Cause(String title, boolean isKnown, List<TestResult> tests) {
  public Cause {
    tests = List.copyOf(tests);
  }

  public TestResult smallest() {
    return tests.get(0);
  }

  /** The strongest level among the tests that it is charged to. */
  public Level level() {
    return tests.stream()
        .min(Comparator.comparing(TestResult::isBlocked).thenComparing(TestResult::level))
        .orElseThrow()
        .level();
  }

  /** The worst that any of its failures does. */
  public Harm harm() {
    return tests.stream()
        .flatMap(test -> Stream.ofNullable(test.marks().seen()))
        .map(Observation::harm)
        .min(Comparator.naturalOrder())
        .orElse(Harm.OTHER);
  }

  /** What the smallest case gave the target and got back, if it says. */
  public Optional<Evidence> evidence() {
    return lastEvidence(smallest());
  }

  // A test ends at its first failure, so that is the last thing it records.
  static Optional<Evidence> lastEvidence(TestResult test) {
    List<Evidence> all = test.evidence();
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(all.size() - 1));
  }
}
