package dev.plumbline.harness.engine.recording;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.TestResult;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Holds a run's tests, and keeps their texts within what a results file can carry. Past the budget,
 * each test's share is halved until all fit, so what is kept does not depend on their order.
 */
final class EvidenceBudget {
  /** JSON may need six bytes for one, and a results file is read up to 256 MiB. */
  private static final int TOTAL_CHARACTERS = 24_000_000;

  private static final int FULL_SHARE = 1 << 27;
  private static final int LEAST_SHARE = 1 << 8;

  /** A failure is worth this many passes. */
  private static final int FAILURE_WEIGHT = 8;

  private final Map<String, TestResult> tests = new LinkedHashMap<>();
  private int share = FULL_SHARE;
  private long used;

  /** For results that were put together from several. */
  static Results applyTo(Results results) {
    EvidenceBudget budget = new EvidenceBudget();
    results.tests().forEach(budget::add);
    if (budget.notice().isEmpty()) {
      return results;
    }
    Run run = Reruns.withNotices(results.run(), List.of(budget.notice().get()));
    return new Results(
        results.manifest(), results.target(), run, results.problems(), List.copyOf(budget.all()));
  }

  void add(TestResult test) {
    TestResult kept = fit(test);
    TestResult replaced = tests.put(kept.id(), kept);
    used += sizeOf(kept) - (replaced == null ? 0 : sizeOf(replaced));
    while (used > TOTAL_CHARACTERS && share > LEAST_SHARE) {
      share /= 2;
      tests.replaceAll((id, old) -> fit(old));
      used = tests.values().stream().mapToLong(EvidenceBudget::sizeOf).sum();
    }
  }

  Collection<TestResult> all() {
    return tests.values();
  }

  Optional<String> notice() {
    return share == FULL_SHARE
        ? Optional.empty()
        : Optional.of(
            "The evidence and messages of this run came to over 24 million characters, so the"
                + " longest were cut. Run a test alone to see all of its own.");
  }

  /** Keeps the latest records, since a failure comes last. */
  private TestResult fit(TestResult test) {
    if (share == FULL_SHARE) {
      return test;
    }
    int room = test.outcome() == Outcome.PASSED ? share / FAILURE_WEIGHT : share;
    int limit = room / 4;
    Deque<Evidence> kept = new ArrayDeque<>();
    for (int i = test.evidence().size() - 1; i >= 0; i--) {
      Evidence whole = test.evidence().get(i);
      Evidence record =
          new Evidence(
              cut(whole.input(), limit), cut(whole.expected(), limit), cut(whole.actual(), limit));
      room -= sizeOf(record);
      if (room < 0) {
        break;
      }
      kept.addFirst(record);
    }
    return new TestResult(
        test.id(),
        test.name(),
        test.section(),
        test.requirements(),
        test.level(),
        test.outcome(),
        cut(test.reason(), limit),
        cut(test.message(), limit),
        List.copyOf(kept),
        test.source(),
        test.marks().withTexts(text -> cut(text, limit)));
  }

  private static String cut(String text, int limit) {
    if (text.length() <= limit) {
      return text;
    }
    int end = limit - "...".length();
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "...";
  }

  private static long sizeOf(TestResult test) {
    long size = (long) test.reason().length() + test.message().length();
    size += test.marks().blocked().length() + (long) test.marks().cause().length();
    for (Evidence record : test.evidence()) {
      size += sizeOf(record);
    }
    return size;
  }

  private static int sizeOf(Evidence record) {
    return record.input().length() + record.expected().length() + record.actual().length();
  }
}
