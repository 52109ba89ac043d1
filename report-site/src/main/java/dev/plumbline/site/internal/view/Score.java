package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Figures;
import dev.plumbline.harness.results.Grade;
import dev.plumbline.harness.results.Ratio;
import dev.plumbline.harness.results.Status;
import dev.plumbline.harness.results.Tally;

/**
 * A share, with how to draw it. Only the macros of {@code released.adoc.ftl} draw one.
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

  static Score of(Tally tally) {
    Ratio ratio = new Ratio(tally.holding(), tally.judged());
    if (tally.failing() > 0) {
      return new Score(ratio, tally.count(Grade.FAILS) > 0 ? Status.FAILED : Status.GAP);
    }
    return new Score(ratio, tally.judged() > 0 ? Status.PASSED : Status.UNTESTABLE);
  }

  public String symbol() {
    return switch (worst) {
      case PASSED -> State.HOLDS.symbol;
      case FAILED -> State.FAILS.symbol;
      case GAP -> State.GAP.symbol;
      default -> State.NO_TEST.symbol;
    };
  }

  /** The length of its bar, from 0 to 100. */
  public int width() {
    return ratio.total() == 0 ? 0 : (int) (100L * ratio.count() / ratio.total());
  }

  /** The name of its colour. */
  public String shade() {
    return switch (worst) {
      case PASSED -> "good";
      case FAILED -> "bad";
      case GAP -> "warn";
      default -> "idle";
    };
  }
}
