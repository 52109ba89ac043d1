package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Figures;
import dev.plumbline.harness.results.Ratio;
import dev.plumbline.harness.results.Status;

/**
 * One of the scoreboard's figures, with how to draw it.
 *
 * @param worst the worst status behind the figure
 */
public record Score(Ratio ratio, Status worst) {
  static Score coverage(Figures figures) {
    Ratio ratio = figures.coverage();
    if (ratio.total() == 0) {
      return new Score(ratio, Status.UNTESTABLE);
    }
    return new Score(ratio, ratio.count() == ratio.total() ? Status.PASSED : Status.UNCOVERED);
  }

  public String symbol() {
    return Mark.symbol(worst);
  }

  /** The length of its bar, from 0 to 100. */
  public int width() {
    return ratio.total() == 0 ? 0 : (int) (100L * ratio.count() / ratio.total());
  }

  /** The name of its colour. */
  public String shade() {
    return switch (worst) {
      case PASSED -> "good";
      case FAILED, ERROR, STALE_GAP -> "bad";
      case GAP -> ratio.count() == ratio.total() ? "near" : "warn";
      case ADVICE, BLOCKED, UNSUPPORTED, UNCOVERED, NOT_RUN, UNTESTABLE -> "idle";
    };
  }
}
