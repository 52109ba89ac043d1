package dev.plumbline.site.internal.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Rows of equal length, with the first column set left and the others right. */
public final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  public void add(List<String> row) {
    rows.add(row);
  }

  @Override
  public String toString() {
    return rows.stream().map(this::line).collect(Collectors.joining("\n"));
  }

  private String line(List<String> row) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < row.size(); column++) {
      String cell = row.get(column);
      String padding = " ".repeat(width(column) - cell.length());
      line.append("  ").append(column == 0 ? cell + padding : padding + cell);
    }
    return line.toString();
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
  }
}
