package dev.plumbline.manifest.source.asciidoc;

import dev.plumbline.manifest.source.blocks.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The part of a file that an include selects with {@code lines}, {@code tag} or {@code tags}. */
final class AsciiDocExcerpt {
  private static final Pattern MARKER = Pattern.compile("\\b(tag|end)::([^\\s\\[]++)\\[](?= |$)");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(\\.\\.(?:-1|(\\d{1,9}))?)?");

  private final List<String> ranges;
  private final List<String> tags;
  private final Place place;

  AsciiDocExcerpt(Map<String, Object> attributes, Place place) {
    this.ranges = split(attributes.getOrDefault("lines", ""));
    this.tags = split(attributes.getOrDefault("tag", attributes.getOrDefault("tags", "")));
    this.place = place;
  }

  boolean isWholeFile() {
    return ranges.isEmpty() && tags.isEmpty();
  }

  /** The numbers of the chosen lines, from 1. */
  List<Integer> of(List<String> lines) {
    if (isWholeFile()) {
      return IntStream.rangeClosed(1, lines.size()).boxed().toList();
    }
    return ranges.isEmpty() ? tagged(lines) : inRanges(lines);
  }

  private List<Integer> inRanges(List<String> lines) {
    BitSet chosen = new BitSet();
    for (String text : ranges) {
      Matcher range = RANGE.matcher(text);
      if (!range.matches()) {
        throw place.error("\"" + text + "\" is no range of lines", "Write it like 3..10");
      }
      int from = Math.max(1, Integer.parseInt(range.group(1)));
      int openEnd = range.group(2) == null ? from : lines.size();
      int to =
          Math.min(
              lines.size(), range.group(3) == null ? openEnd : Integer.parseInt(range.group(3)));
      chosen.set(Math.min(from - 1, to), to);
    }
    return chosen.stream().mapToObj(index -> index + 1).toList();
  }

  private List<Integer> tagged(List<String> lines) {
    List<Integer> chosen = new ArrayList<>();
    Set<String> missing =
        new HashSet<>(tags.stream().filter(tag -> !tag.matches("!.*|\\*+")).toList());
    Deque<Boolean> selected = new ArrayDeque<>(List.of(selectsUntagged()));
    for (int line = 1; line <= lines.size(); line++) {
      Matcher marker = MARKER.matcher(lines.get(line - 1));
      if (!marker.find()) {
        if (selected.element()) {
          chosen.add(line);
        }
      } else if (marker.group(1).equals("tag")) {
        missing.remove(marker.group(2));
        selected.push(selects(marker.group(2), selected.element(), selected.size() == 1));
      } else if (selected.size() > 1) {
        selected.pop();
      }
    }
    if (!missing.isEmpty()) {
      throw place.error(
          "the included file has no tag " + String.join(", ", missing), "Check the name");
    }
    return chosen;
  }

  private boolean selectsUntagged() {
    return tags.contains("**")
        || (!tags.contains("!**") && tags.stream().allMatch(tag -> tag.startsWith("!")));
  }

  private boolean selects(String tag, boolean enclosing, boolean outermost) {
    if (tags.contains(tag) || tags.contains("!" + tag)) {
      return tags.contains(tag);
    }
    return !tags.contains("!*") && (enclosing || (outermost && tags.contains("*")));
  }

  private static List<String> split(Object value) {
    return Pattern.compile("[,;]")
        .splitAsStream(value.toString())
        .map(String::strip)
        .filter(s -> !s.isEmpty())
        .toList();
  }
}
