package dev.plumbline.manifest.source.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** An item of a list, with the items nested in it. */
public record ListItem(Text text, boolean numbered, List<ListItem> children, Mark mark) {

  /** All the text of a list, with each level of nesting in square brackets. */
  public static String flatten(List<ListItem> items) {
    StringJoiner text = new StringJoiner(" ");
    for (ListItem item : items) {
      text.add(item.words());
      if (!item.children().isEmpty()) {
        text.add("[ " + flatten(item.children()) + " ]");
      }
    }
    return text.toString();
  }

  /** What leads to a list, and each of its items at any depth. */
  public static List<Text> texts(Text lead, List<ListItem> items) {
    List<Text> texts = new ArrayList<>(List.of(lead));
    items.forEach(item -> texts.addAll(texts(item.text(), item.children())));
    return texts;
  }

  public String words() {
    return text.words();
  }
}
