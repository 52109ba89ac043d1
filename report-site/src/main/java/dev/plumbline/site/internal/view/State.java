package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Grade;
import dev.plumbline.harness.results.TestResult;
import java.util.ArrayList;
import java.util.List;

/** How a test or a requirement stands on one target, best first. Every mark comes from here. */
enum State {
  /** It is not among the target's results, and nothing is missing for that. */
  NONE("none", "", ""),
  NO_NEED("untestable", "·", "needs no test"),
  PASSES("passed", "✓", "passes", "judged"),
  HOLDS("holds", "✓", "holds", "passed", "judged"),
  IN_PART("in-part", "◐", "holds in part", "passed", "judged"),
  ADVICE("advice", "※", "advice not followed"),
  NOT_RUN("not-run", "…", "not run"),
  UNSUPPORTED("not-judged", "⊘", "not judged", "unsupported"),
  NOT_JUDGED("not-judged", "⊘", "not judged"),
  DISABLED("uncovered", "○", "no test"),
  NO_TEST("uncovered", "○", "no test", "not-judged"),
  BLOCKED_GAP("gap", "▲", "known gap", "failed", "judged", "blocked"),
  GAP("gap", "▲", "known gap", "failed", "judged"),
  STALE_GAP("stale-gap", "↻", "stale gap", "judged"),
  ERROR("error", "‼", "error", "judged"),
  BLOCKED_FAILURE("failed", "✗", "fails", "unexpected", "judged", "blocked"),
  FAILS("failed", "✗", "fails", "unexpected", "judged");

  final String kind;
  final String symbol;
  final String word;
  private final String alsoFoundBy;

  State(String kind, String symbol, String word, String... alsoFoundBy) {
    this.kind = kind;
    this.symbol = symbol;
    this.word = word;
    this.alsoFoundBy = String.join(" ", alsoFoundBy);
  }

  static State of(Grade grade) {
    return switch (grade) {
      case HOLDS -> HOLDS;
      case HOLDS_IN_PART -> IN_PART;
      case NOT_JUDGED -> NOT_JUDGED;
      case NO_TEST -> NO_TEST;
      case KNOWN_GAP -> GAP;
      case FAILS -> FAILS;
    };
  }

  static State of(TestResult test) {
    return switch (test.outcome()) {
      case PASSED -> PASSES;
      case FAILED -> test.isBlocked() ? BLOCKED_FAILURE : FAILS;
      case GAP -> test.isBlocked() ? BLOCKED_GAP : GAP;
      case STALE_GAP -> STALE_GAP;
      case UNSUPPORTED -> UNSUPPORTED;
      case UNCOVERED -> DISABLED;
      case ERROR -> ERROR;
      case ADVICE -> ADVICE;
    };
  }

  State unblocked() {
    return switch (this) {
      case BLOCKED_GAP -> GAP;
      case BLOCKED_FAILURE -> FAILS;
      default -> this;
    };
  }

  boolean wasJudged() {
    return this == PASSES || this == ADVICE || wentWrong();
  }

  boolean wentWrong() {
    return compareTo(BLOCKED_GAP) >= 0;
  }

  /** The values of the filter "outcome" that find it. */
  List<String> filters() {
    List<String> filters =
        new ArrayList<>(List.of((kind + " " + alsoFoundBy).strip().split(" ", -1)));
    if (compareTo(IN_PART) > 0) {
      filters.add("not-passed");
    }
    return filters;
  }

  /** What a legend says of its mark, or empty if the word says it all. */
  String meaning() {
    return switch (this) {
      case NONE, PASSES, NO_NEED -> "";
      case HOLDS -> "Tests of the requirement pass, and none fails it.";
      case IN_PART -> "Some tests pass, and the others gave no verdict.";
      case ADVICE -> "The spec does not demand it, so it fails nothing.";
      case NOT_RUN -> "This run left the test out.";
      case UNSUPPORTED, NOT_JUDGED -> "No test gave a verdict, as when a target lacks the feature.";
      case DISABLED, NO_TEST -> "No test is written, or it is disabled.";
      case BLOCKED_GAP, GAP -> "A test fails, and the failure is on record with its reason.";
      case STALE_GAP -> "A test is on record as a known gap, but passes.";
      case ERROR -> "The target gave no answer, or the test could not be set up.";
      case BLOCKED_FAILURE, FAILS -> "A test fails, and is no known gap.";
    };
  }
}
