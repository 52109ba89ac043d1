package dev.plumbline.manifest.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Numbers headings. A number written in a heading wins. Any other heading takes the next number in
 * its place, unless that one is written somewhere: then it gets none, and is no section.
 */
final class HeadingNumbers {
  private static final String PARTS = "(?:\\.\\d{1,9}){0,15}";
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?:(?:§ ?|(?i:section|chapter) )?(\\d{1,3}"
              + PARTS
              + ")"
              + "|(?i:appendix|annex) ([A-Z]"
              + PARTS
              + ")"
              + "|([A-Z](?=\\.)"
              + PARTS
              + "))([.:)]?)(?: [-–—])? (.+)");

  private record Open(int level, @Nullable String number) {}

  private HeadingNumbers() {}

  static boolean startsWithNumber(String title) {
    return WRITTEN.matcher(title).matches();
  }

  static List<Heading> assign(List<Heading> headings) {
    return fillIn(readWritten(headings));
  }

  private static List<Heading> readWritten(List<Heading> headings) {
    long looksNumbered = headings.stream().filter(h -> startsWithNumber(h.title())).count();
    boolean mostly = 2 * looksNumbered > headings.size();
    List<Heading> read = new ArrayList<>();
    Deque<Open> open = new ArrayDeque<>();
    for (Heading heading : headings) {
      String parent = parentOf(heading, open);
      Heading parsed = heading.number() == null ? readWritten(heading, parent, mostly) : heading;
      open.push(new Open(heading.level(), parsed.number() == null ? parent : parsed.number()));
      read.add(parsed);
    }
    return read;
  }

  private static Heading readWritten(Heading heading, @Nullable String parent, boolean mostly) {
    Matcher written = WRITTEN.matcher(heading.title());
    if (!written.matches()) {
      return heading;
    }
    String number = written.group(written.group(1) != null ? 1 : written.group(2) != null ? 2 : 3);
    String title = written.group(5);
    boolean single = !number.contains(".");
    boolean bare = single && heading.title().startsWith(number + " ");
    // "404 Not Found" and "64 bit integers" are titles, and so is "1. First step" inside section 3.
    boolean quantity =
        bare && (number.length() > 2 || (!mostly && Character.isLowerCase(title.charAt(0))));
    return quantity || (single && parent != null) ? heading : heading.numbered(number, title);
  }

  private static List<Heading> fillIn(List<Heading> headings) {
    Set<String> taken = new HashSet<>();
    headings.forEach(heading -> taken.add(heading.number()));
    Map<String, String> lastPartUnder = new HashMap<>();
    List<Heading> numbered = new ArrayList<>();
    Deque<Open> open = new ArrayDeque<>();
    for (Heading heading : headings) {
      String parent = parentOf(heading, open);
      String number = heading.number();
      if (number == null && (parent != null || open.isEmpty())) {
        String prefix = parent == null ? "" : parent + ".";
        String next = prefix + Outline.successor(lastPartUnder.getOrDefault(prefix, "0"));
        number = taken.add(next) ? next : null;
      }
      if (number != null) {
        int lastPart = number.lastIndexOf('.') + 1;
        lastPartUnder.put(number.substring(0, lastPart), number.substring(lastPart));
      }
      open.push(new Open(heading.level(), number));
      numbered.add(heading.numbered(number, heading.title()));
    }
    return numbered;
  }

  private static @Nullable String parentOf(Heading heading, Deque<Open> open) {
    while (!open.isEmpty() && open.element().level() >= heading.level()) {
      open.pop();
    }
    return open.isEmpty() ? null : open.element().number();
  }
}
