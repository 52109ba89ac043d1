package dev.plumbline.site.internal.view;

import dev.plumbline.harness.gate.Gate;
import dev.plumbline.site.internal.view.GateVerdict.Light;
import dev.plumbline.site.internal.view.GateVerdict.Reason;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The verdict with which a page opens.
 *
 * @param shown the reasons to see at once
 * @param folded the other reasons, and the warnings
 */
public record GateBox(Light light, String sentence, List<Line> shown, List<Line> folded) {
  private static final int MOST_SHOWN = 3;
  private static final Pattern LINK_AT_END = Pattern.compile(" (https?://\\S+)$");

  /**
   * One reason.
   *
   * @param url of its place in the spec, or empty
   * @param detail its further lines, or empty
   */
  public record Line(String text, String url, String detail, boolean isWarning) {
    private static Line of(String about, Reason reason) {
      Matcher link = LINK_AT_END.matcher(reason.sentence());
      String url = link.find() ? link.group(1) : "";
      return new Line(
          about + link.replaceFirst(""), url, reason.detail().stripIndent(), reason.isWarning());
    }
  }

  public static GateBox of(List<Report> reports) {
    List<Judged> all = reports.stream().flatMap(each -> each.targets().stream()).toList();
    return of(
        all,
        reports.get(0).gatesOfBuild(),
        target -> target.name() + (reports.size() == 1 ? "" : ", " + target.results().edition()));
  }

  static GateBox of(List<Judged> targets, List<Gate> ofBuild, Function<Judged, String> nameOf) {
    GateVerdict whole =
        GateVerdict.of(
            Stream.concat(ofBuild.stream(), targets.stream().flatMap(it -> it.gates().stream()))
                .toList());
    List<Line> lines = new ArrayList<>();
    whole.reasons().stream()
        .filter(it -> it.kind() == null)
        .forEach(it -> lines.add(Line.of("", it)));
    GateVerdict.of(ofBuild).reasons().forEach(reason -> lines.add(Line.of("", reason)));
    for (Judged target : targets) {
      String about = targets.size() == 1 ? "" : nameOf.apply(target) + ": ";
      target.gate().reasons().stream()
          .filter(reason -> reason.kind() != null)
          .forEach(reason -> lines.add(Line.of(about, reason)));
    }
    lines.sort(Comparator.comparing(Line::isWarning));
    long reasons = lines.stream().filter(line -> !line.isWarning()).count();
    int shown = (int) Math.min(MOST_SHOWN, reasons == 0 ? lines.size() : reasons);
    return new GateBox(
        whole.light(),
        sentence(whole, targets),
        lines.subList(0, shown),
        lines.subList(shown, lines.size()));
  }

  private static String sentence(GateVerdict whole, List<Judged> targets) {
    List<String> all = targets.stream().map(Judged::name).distinct().toList();
    List<String> named =
        targets.stream()
            .filter(target -> whole.light() != Light.RED || target.gate().light() == Light.RED)
            .map(Judged::name)
            .distinct()
            .toList();
    if (named.isEmpty()) {
      return whole.sentence();
    }
    return whole.sentence(
        all.size() > 1 && named.equals(all) ? "every target" : String.join(", ", named));
  }
}
