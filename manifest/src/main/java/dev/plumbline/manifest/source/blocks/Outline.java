package dev.plumbline.manifest.source.blocks;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers headings by their order. A part that a heading states sets the count from there on. */
public final class Outline {
  private final List<String> parts = new ArrayList<>();

  /** The number of the next heading. Its depth counts from 1, and grows by one at most. */
  public String next(int depth, @Nullable String statedPart) {
    String previous = depth <= parts.size() ? parts.get(depth - 1) : "0";
    parts.subList(depth - 1, parts.size()).clear();
    parts.add(statedPart == null ? successor(previous) : statedPart);
    return String.join(".", parts);
  }

  /** Makes the next chapter A. */
  public void startAppendices() {
    parts.clear();
    parts.add("");
  }

  public static String successor(String part) {
    if (part.isEmpty()) {
      return "A";
    }
    char last = part.charAt(part.length() - 1);
    if (Character.isDigit(last)) {
      return Long.toString(Long.parseLong(part) + 1);
    }
    String stem = part.substring(0, part.length() - 1);
    return last == 'Z' ? successor(stem) + "A" : stem + (char) (last + 1);
  }
}
