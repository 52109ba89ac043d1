package dev.plumbline.site.internal.view;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every section that has a figure of its own, as a column with a cell for each target. */
public record HeatMap(List<Chapter> chapters, int columns) {
  public record Chapter(Node node, List<Report.Row> sections) {}

  public static HeatMap of(Report report) {
    Map<Node, List<Report.Row>> byChapter = new LinkedHashMap<>();
    int columns = 0;
    for (Section section : report.manifest().sections()) {
      SectionNumber number = section.number();
      List<Score> scores = report.targets().stream().map(target -> target.alone(number)).toList();
      Score coverage = Score.coverage(report.coverageBoard().alone(number));
      if (coverage.ratio().total() > 0 || scores.stream().anyMatch(it -> it.ratio().total() > 0)) {
        byChapter
            .computeIfAbsent(
                report.tree().node(number.chapter().toString()), key -> new ArrayList<>())
            .add(new Report.Row(report.tree().node(number.toString()), coverage, scores));
        columns++;
      }
    }
    return new HeatMap(
        byChapter.entrySet().stream().map(it -> new Chapter(it.getKey(), it.getValue())).toList(),
        columns);
  }
}
