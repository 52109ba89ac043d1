package dev.plumbline.conformance.cli;

import dev.plumbline.harness.results.Results;

/** In rising order of severity, so the worst of several is their maximum. */
final class ExitCode {
  static final int AS_EXPECTED = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int NO_ANSWER = 3;

  private ExitCode() {}

  static int of(Results.Verdict verdict) {
    return switch (verdict) {
      case AS_EXPECTED -> AS_EXPECTED;
      case FAILED -> FAILED;
      case NO_ANSWER -> NO_ANSWER;
    };
  }
}
