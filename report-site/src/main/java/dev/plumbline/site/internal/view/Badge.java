package dev.plumbline.site.internal.view;

import dev.plumbline.harness.results.Ratio;
import dev.plumbline.harness.results.Tally;
import java.util.List;

/**
 * An image for a README.
 *
 * @param shade the name of the colour of the gate, or else of the value
 * @param gate its verdict, or empty
 * @param segments the bar behind the value, or none
 */
public record Badge(String label, String value, String shade, String gate, List<Segment> segments) {
  public static Badge coverage(Report report) {
    Ratio ratio = report.figures().coverage();
    boolean partial = !report.partial().isEmpty();
    return new Badge(
        "spec coverage",
        ratio.percent() + (partial ? " (partial run)" : ""),
        !partial && ratio.count() == ratio.total() ? "good" : "idle",
        "",
        List.of());
  }

  public static Badge of(Report report, Judged target) {
    GateVerdict.Light light = report.pageOf(target).gate().light();
    Tally tally = target.headline().tally();
    String holding =
        "%s of %s %s"
            .formatted(tally.holding(), tally.judged(), tally.holding() == 1 ? "holds" : "hold");
    String unjudged = tally.notJudged() == 0 ? "" : ", " + tally.notJudged() + " not judged";
    String shade =
        switch (light) {
          case GREEN -> "good";
          case SO_FAR -> "idle";
          case RED -> "bad";
        };
    return new Badge(
        target.name(),
        tally.judged() == 0 ? "not judged" : holding + unjudged,
        shade,
        "gate " + light.words(),
        target.segments());
  }
}
