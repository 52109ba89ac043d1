package dev.plumbline.harness.results;

import java.util.Locale;

/** Where a target stands on a requirement or section: the worst among its tests, best first. */
public enum Status {
  /** Nothing here can or need be tested. */
  UNTESTABLE,
  PASSED,
  /** Advice is not followed. Only a test has this status, since advice counts for no item. */
  ADVICE,
  UNCOVERED,
  /** A filtered run left out some of its tests. */
  NOT_RUN,
  UNSUPPORTED,
  /** A test failed on something that it only uses in passing. */
  BLOCKED,
  STALE_GAP,
  GAP,
  ERROR,
  FAILED;

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static Status of(TestResult test) {
    return test.isBlocked() ? BLOCKED : valueOf(test.outcome().name());
  }

  Status worse(Status other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
