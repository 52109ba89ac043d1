package dev.plumbline.manifest.source.blocks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Numbers headings. A number written in a heading wins. Any other heading takes the next number in
 * its place, unless that one is written somewhere: then it gets none, and is no section.
 */
public final class HeadingNumbers {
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
              + "))(?:[.:)]?(?: [-–—])? |(?:[.:)]|(?<=\\.\\d{1,9}))(?=\\p{Lu}\\p{L}))(.+)");

  private static final Pattern DATE =
      Pattern.compile(
          "(?i)\\d\\d?(?:\\.\\d\\d?\\.|\\.? (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[.,]? )\\d{4}\\b");

  private static final Pattern INITIAL = Pattern.compile("[A-Z]\\.(?!\\d)");

  private record Open(int level, @Nullable String number) {}

  private HeadingNumbers() {}

  public static boolean startsWithNumber(String title) {
    return numberIn(title) != null;
  }

  public static boolean startsWithDate(String title) {
    return DATE.matcher(title).lookingAt();
  }

  /** The section number that a title seems to start with. */
  public static @Nullable String numberIn(String title) {
    Matcher written = WRITTEN.matcher(title);
    return !written.matches() || startsWithDate(title)
        ? null
        : written.group(written.group(1) != null ? 1 : written.group(2) != null ? 2 : 3);
  }

  public static List<Heading> assign(List<Heading> headings) {
    return fillIn(readLabels(readWritten(headings)));
  }

  /** For a published page, where a heading that shows no number has none. */
  public static List<Heading> asWritten(List<Heading> headings) {
    return readLabels(readWritten(headings));
  }

  public static List<Heading> in(List<Block> blocks) {
    return blocks.stream().filter(Heading.class::isInstance).map(Heading.class::cast).toList();
  }

  /** Hands on each page's blocks, with the headings of all of them numbered together. */
  public static void feed(
      List<List<Block>> pages, UnaryOperator<List<Heading>> numbering, Reading reading) {
    Iterator<Heading> numbered =
        numbering.apply(pages.stream().flatMap(page -> in(page).stream()).toList()).iterator();
    for (List<Block> page : pages) {
      if (pages.size() > 1) {
        reading.newPage();
      }
      page.forEach(block -> reading.accept(block instanceof Heading ? numbered.next() : block));
    }
  }

  /**
   * Takes the document's title out of its headings. That is an unnumbered first heading, if it
   * stands above all others or numbered ones follow.
   */
  public static @Nullable String removeTitle(List<Block> blocks) {
    List<Heading> headings = in(blocks);
    if (headings.size() < 2 || isNumbered(headings.get(0))) {
      return null;
    }
    Heading first = headings.get(0);
    if (headings.stream().skip(1).allMatch(heading -> heading.level() > first.level())
        || (first.level() == 1
            && headings.stream().anyMatch(h -> h.level() == 1 && isNumbered(h)))) {
      blocks.set(blocks.indexOf(first), new Block.Aside(first.texts().get(0), Omission.HEADING));
      return first.title();
    }
    return null;
  }

  private static boolean isNumbered(Heading heading) {
    return heading.number() != null || startsWithNumber(heading.title());
  }

  private static List<Heading> readWritten(List<Heading> headings) {
    long looksNumbered = headings.stream().filter(h -> startsWithNumber(h.title())).count();
    boolean mostly = 2 * looksNumbered > headings.size();
    List<Heading> read = new ArrayList<>();
    Deque<Open> open = new ArrayDeque<>();
    int cover = coverLength(headings);
    Set<Character> letters = letters(headings);
    Set<String> written = new HashSet<>();
    headings.forEach(heading -> written.add(numberIn(heading.title())));
    for (Heading heading : headings) {
      String parent = parentOf(heading, open);
      boolean initial =
          INITIAL.matcher(heading.title()).lookingAt()
              && !letters.contains(heading.title().charAt(0));
      boolean onCover = read.size() < cover && heading.title().matches("[1-9]\\d*+ .*");
      Heading parsed =
          heading.number() == null && !onCover && !initial
              ? readWritten(heading, parent, mostly, written)
              : heading;
      open.push(new Open(heading.level(), parsed.number() == null ? parent : parsed.number()));
      read.add(parsed);
    }
    return read;
  }

  // "Q. Why keys?" is no appendix. The letter of one is A or B, follows another, or has
  // subsections.
  private static Set<Character> letters(List<Heading> headings) {
    Set<Character> letters = new HashSet<>(Set.of('A', 'B'));
    for (Heading heading : headings) {
      String number = heading.number() == null ? numberIn(heading.title()) : heading.number();
      if (number != null
          && Character.isLetter(number.charAt(0))
          && (heading.number() != null
              || !INITIAL.matcher(heading.title()).lookingAt()
              || letters.contains(number.charAt(0)))) {
        letters.addAll(List.of(number.charAt(0), (char) (number.charAt(0) + 1)));
      }
    }
    return letters;
  }

  // Before chapter 1, a lone heading such as "25 Years of Keys" has no section number.
  private static int coverLength(List<Heading> headings) {
    List<Heading> first = headings.stream().filter(HeadingNumbers::isNumbered).limit(2).toList();
    boolean restarts =
        first.size() == 2
            && "1".equals(numberIn(first.get(1).title()))
            && !"1".equals(numberIn(first.get(0).title()))
            && first.get(0).place().file().equals(first.get(1).place().file());
    return restarts ? headings.indexOf(first.get(1)) : 0;
  }

  private static Heading readWritten(
      Heading heading, @Nullable String parent, boolean mostly, Set<String> all) {
    Matcher written = WRITTEN.matcher(heading.title());
    String number = numberIn(heading.title());
    if (number == null || !written.matches()) {
      return heading;
    }
    String title = written.group(4);
    boolean single = !number.contains(".");
    boolean bare = single && heading.title().startsWith(number + " ");
    // "404 Not Found" and "64 bit integers" are titles, and so is "1. First step" inside section 3.
    boolean quantity =
        bare
            && !all.contains(number + ".1")
            && (number.length() > 2 || (!mostly && Character.isLowerCase(title.charAt(0))));
    return quantity || (single && parent != null) ? heading : heading.numbered(number, title);
  }

  // "Requirement 4.1.2" is section 4.1.2, if that is free. Where it stands under an unnumbered
  // heading and 4.1 is free too, that heading is 4.1.
  private static List<Heading> readLabels(List<Heading> headings) {
    Set<String> taken = numbersOf(headings);
    List<Heading> read = new ArrayList<>(headings);
    for (int i = 0; i < read.size(); i++) {
      Heading heading = read.get(i);
      String number = labelOf(heading);
      if (heading.number() == null && number != null && taken.add(number)) {
        read.set(i, heading.numbered(number, heading.title()));
        Heading above = read.get(Math.max(0, i - 1));
        String parent = number.substring(0, number.lastIndexOf('.'));
        if (above.number() == null
            && above.level() < heading.level()
            && number.endsWith(".1")
            && taken.add(parent)) {
          read.set(i - 1, above.numbered(parent, above.title()));
        }
      }
    }
    return read;
  }

  private static @Nullable String labelOf(Heading heading) {
    String number = Mark.numberIn(heading.title());
    return number != null && number.matches("\\d+(?:\\.\\d+)+") ? number : null;
  }

  private static List<Heading> fillIn(List<Heading> headings) {
    Set<String> taken = numbersOf(headings);
    Map<String, String> lastPartUnder = new HashMap<>();
    Map<String, Integer> writtenLevelUnder = new HashMap<>();
    List<Heading> numbered = new ArrayList<>();
    Deque<Open> open = new ArrayDeque<>();
    for (Heading heading : headings) {
      String parent = parentOf(heading, open);
      String number = heading.number();
      if (number != null) {
        writtenLevelUnder.put(number.substring(0, number.lastIndexOf('.') + 1), heading.level());
      } else if (labelOf(heading) == null && (parent != null || open.isEmpty())) {
        String prefix = parent == null ? "" : parent + ".";
        String next = prefix + Outline.successor(lastPartUnder.getOrDefault(prefix, "0"));
        // A heading that outranks the chapters before it does not continue their count.
        boolean outranks =
            parent == null && heading.level() < writtenLevelUnder.getOrDefault("", 0);
        number = !outranks && taken.add(next) ? next : null;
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

  private static Set<String> numbersOf(List<Heading> headings) {
    Set<String> numbers = new HashSet<>();
    headings.forEach(heading -> numbers.add(heading.number()));
    return numbers;
  }

  private static @Nullable String parentOf(Heading heading, Deque<Open> open) {
    while (!open.isEmpty() && open.element().level() >= heading.level()) {
      open.pop();
    }
    return open.isEmpty() ? null : open.element().number();
  }
}
