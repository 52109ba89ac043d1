package dev.plumbline.site.internal.view;

import static java.util.Objects.requireNonNull;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.gate.Gate;
import dev.plumbline.site.internal.view.GateVerdict.Light;
import dev.plumbline.site.internal.view.GateVerdict.Reason;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    Map<Judged, String> names = new LinkedHashMap<>();
    for (Report report : reports) {
      String spec = reports.size() == 1 ? "" : " against " + report.title();
      report.targets().forEach(target -> names.put(target, target.name() + spec));
    }
    return of(
        List.copyOf(names.keySet()),
        reports.get(0).gatesOfBuild(),
        it -> requireNonNull(names.get(it)));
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
    // What the gate finds on several targets alike, such as a missing test, is said once.
    Map<Reason, List<String>> found = new LinkedHashMap<>();
    for (Judged target : targets) {
      target.gate().reasons().stream()
          .filter(reason -> reason.kind() != null)
          .forEach(
              it -> found.computeIfAbsent(it, key -> new ArrayList<>()).add(nameOf.apply(target)));
    }
    found.entrySet().stream()
        .sorted(Comparator.comparing(each -> each.getKey().kind() == Finding.Kind.PROBLEM))
        .forEach(
            each -> {
              boolean isOfAll = each.getValue().size() == targets.size();
              String about = isOfAll ? "" : String.join(", ", each.getValue()) + ": ";
              lines.add(Line.of(about, each.getKey()));
            });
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
