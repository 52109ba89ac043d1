package dev.plumbline.manifest.source.blocks;

import java.util.ArrayList;
import java.util.List;

/** Nests list items by their indentation, for the formats that no library parses. */
public final class TextLists {
  public static final int MAX_DEPTH = 64;

  public record Entry(int indent, boolean numbered, Text text) {}

  private TextLists() {}

  public static List<ListItem> nest(List<Entry> entries) {
    List<ListItem> top = new ArrayList<>();
    List<Integer> indents = new ArrayList<>();
    List<List<ListItem>> open = new ArrayList<>(List.of(top));
    for (Entry entry : entries) {
      while (!indents.isEmpty() && entry.indent() < indents.get(indents.size() - 1) + 2) {
        indents.remove(indents.size() - 1);
        open.remove(open.size() - 1);
      }
      if (open.size() > MAX_DEPTH) {
        throw tooDeep(entry.text().place());
      }
      List<ListItem> children = new ArrayList<>();
      open.get(open.size() - 1)
          .add(new ListItem(entry.text(), entry.numbered(), children, Mark.NONE));
      indents.add(entry.indent());
      open.add(children);
    }
    return top;
  }

  public static RuntimeException tooDeep(Place place) {
    return place.error("blocks nest deeper than the limit of " + MAX_DEPTH, "Flatten them");
  }
}
