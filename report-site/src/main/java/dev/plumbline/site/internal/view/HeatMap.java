package dev.plumbline.site.internal.view;

import dev.plumbline.manifest.SectionNumber;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every section that has requirements of its own, as a column with a cell for each target. */
public record HeatMap(List<Chapter> chapters, int columns) {
  /** With fewer, the table of sections fits a screen and says more. */
  private static final int FEWEST_COLUMNS = 20;

  public record Chapter(Node node, List<Report.Row> sections) {}

  static HeatMap of(Report report) {
    Map<Node, List<Report.Row>> byChapter = new LinkedHashMap<>();
    int columns = 0;
    for (Node node : report.tree().sections()) {
      Report.Row row =
          new Report.Row(
              node,
              Score.coverage(report.coverageBoard().alone(SectionNumber.parse(node.number()))),
              report.targets().stream().map(it -> new Cell(it, node, it.alone(node))).toList());
      if (!row.isEmpty()) {
        byChapter
            .computeIfAbsent(report.tree().lineage(node).get(0), key -> new ArrayList<>())
            .add(row);
        columns++;
      }
    }
    return new HeatMap(
        byChapter.entrySet().stream().map(it -> new Chapter(it.getKey(), it.getValue())).toList(),
        columns);
  }

  public boolean isWorthShowing() {
    return columns >= FEWEST_COLUMNS;
  }
}
