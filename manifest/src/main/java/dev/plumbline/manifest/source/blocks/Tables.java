package dev.plumbline.manifest.source.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes rows of a table's cells, and finds the numbers and anchors of the rules in them. */
public final class Tables {
  public static final Pattern RULE = Pattern.compile("(?=.*\\|)(?=.*-)[ |:-]++");
  private static final Pattern RULE_COLUMN =
      Pattern.compile("(?i)rules?|requirements?|assertions?");
  private static final Pattern CODED_NUMBER =
      Pattern.compile("[A-Za-z][A-Za-z_-]{0,20}\\d[\\d.-]{0,20}");

  private final Consumer<Block> out;
  private boolean ofRules;

  public Tables(Consumer<Block> out) {
    this.out = out;
  }

  /** The cells of a row that is written with pipes. Those at its two ends are optional. */
  public static List<Text> cells(Text row) {
    String masked = Prose.maskCode(row.words());
    List<Text> cells = new ArrayList<>();
    int start = masked.startsWith("|") ? 1 : 0;
    while (start < masked.length()) {
      int pipe = masked.indexOf('|', start);
      int end = pipe < 0 ? masked.length() : pipe;
      cells.add(row.part(start, end));
      start = end + 1;
    }
    return cells;
  }

  public void header(List<Text> cells) {
    ofRules =
        cells.size() > 1
            && cells.stream().map(Text::words).anyMatch(RULE_COLUMN.asMatchPredicate());
    add(cells, Mark.NONE, true);
  }

  /** The anchor is that of the row or of its first cell. */
  public void row(List<Text> cells, @Nullable String anchor) {
    Mark mark = Mark.own(anchor);
    String first = cells.size() < 2 ? "" : cells.get(0).words().replace("`", "");
    boolean anchorHasNumber = mark.id() != null && mark.id().chars().anyMatch(Character::isDigit);
    if (!anchorHasNumber
        && ofRules
        && (Mark.isNumber(first) || CODED_NUMBER.matcher(first).matches())) {
      mark = mark.named(first);
    }
    add(cells, mark.id() == null ? mark.labelledBy(first) : mark, false);
  }

  private void add(List<Text> cells, Mark mark, boolean header) {
    if (!cells.isEmpty()) {
      out.accept(new Block.Row(Text.join(cells, " | ", cells.get(0).place()), cells, mark, header));
    }
  }
}
