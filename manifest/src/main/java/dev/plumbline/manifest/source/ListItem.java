package dev.plumbline.manifest.source;

import java.util.List;
import java.util.StringJoiner;

/** An item of a list, as {@link Prose}, with the items nested in it. */
record ListItem(String text, boolean numbered, List<ListItem> children) {

  /** All the text of a list, with each level of nesting in square brackets. */
  static String flatten(List<ListItem> items) {
    StringJoiner text = new StringJoiner(" ");
    for (ListItem item : items) {
      text.add(item.text());
      if (!item.children().isEmpty()) {
        text.add("[ " + flatten(item.children()) + " ]");
      }
    }
    return text.toString();
  }
}
