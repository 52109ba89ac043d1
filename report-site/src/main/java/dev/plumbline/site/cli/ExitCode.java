package dev.plumbline.site.cli;

import dev.plumbline.harness.results.Results;

/** In rising order of severity, so the worst of several is their maximum. */
public final class ExitCode {
  public static final int AS_EXPECTED = 0;
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int NO_ANSWER = 3;

  private ExitCode() {}

  static int of(Results.Verdict verdict) {
    return switch (verdict) {
      case AS_EXPECTED -> AS_EXPECTED;
      case FAILED -> FAILED;
      case NO_ANSWER -> NO_ANSWER;
    };
  }
}
