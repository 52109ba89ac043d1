package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Status;

/** A figure for a README, which says so if the run behind it was partial or failed. */
public record Badge(String label, String value, String shade) {
  public static Badge coverage(Report report) {
    Score score = report.coverage();
    return of(
        "spec coverage",
        score,
        score.worst() == Status.PASSED ? "good" : "warn",
        !report.partial().isEmpty());
  }

  public static Badge conformance(Judged target) {
    Score score = target.conformance();
    if (!target.partial() && target.results().verdict() != Results.Verdict.AS_EXPECTED) {
      return new Badge(target.name(), score.ratio().percent() + " (failing)", "bad");
    }
    return of(target.name(), score, score.width() == 100 ? "good" : "warn", target.partial());
  }

  private static Badge of(String label, Score score, String shade, boolean partial) {
    String percent = score.ratio().percent();
    return partial
        ? new Badge(label, percent + " (partial run)", "idle")
        : new Badge(label, percent, shade);
  }
}
