package dev.plumbline.manifest.source.rfc;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.source.blocks.HeadingNumbers;
import dev.plumbline.manifest.source.blocks.Outline;
import dev.plumbline.manifest.source.rfc.RfcParagraphs.Paragraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells headings from list items and from the table of contents, which all start with a number.
 * Modern RFCs set headings flush left; old ones indent or centre them, so the sequence decides.
 */
final class RfcHeadings {
  private static final String PARTS = "(?:\\.\\d{1,3}){0,15}";
  private static final Pattern NUMBERED =
      Pattern.compile(
          " *+(?:(\\d{1,3}"
              + PARTS
              + ")|(?i:appendix) ++([A-Z]"
              + PARTS
              + ")|([A-Z](?=\\.)"
              + PARTS
              + "))"
              + "(?:[.:]?(?: ++-++)? ++|\\.(?=\\p{Lu}\\p{L}))(\\S.*)");
  private static final Pattern PAGE_NUMBER =
      Pattern.compile("(?:\\. ?\\. ?\\.| {3}|\\. {1,3})\\d{1,3}$|(?:\\. ?){4}");
  private static final Pattern UNDERLINE = Pattern.compile(" *+[-=]{3,}+");
  private static final Pattern CHAPTER =
      Pattern.compile(" ++\\d++\\.? ++[A-Z]{2,}+(?: [A-Z]++){0,9}");
  private static final Pattern TITLE = Pattern.compile("\\p{Lu}.{0,70}[^.,;:]");
  static final int CENTRED = 12;
  private static final int LONGEST_SKIP = 5;

  /**
   * @param rest text that runs on in the heading's paragraph
   */
  record Found(SectionNumber number, String title, String rest) {}

  private @Nullable SectionNumber last;
  private boolean flushLeft;

  static boolean looksLikeOne(String line) {
    return RfcParagraphs.indent(line) == 0 && NUMBERED.matcher(line).matches();
  }

  static Optional<SectionNumber> numberOf(String line) {
    Matcher numbered = NUMBERED.matcher(line);
    if (!numbered.matches() || HeadingNumbers.startsWithDate(line.strip())) {
      return Optional.empty();
    }
    int group = numbered.group(1) != null ? 1 : numbered.group(2) != null ? 2 : 3;
    return SectionNumber.tryParse(numbered.group(group));
  }

  /** The title of a heading in a text that numbers none: underlined, or set off to the left. */
  static Optional<Found> unnumbered(Paragraph paragraph, @Nullable Paragraph next, int count) {
    List<String> lines = paragraph.lines();
    String title = paragraph.first().strip();
    boolean underlined = lines.size() > 1 && UNDERLINE.matcher(lines.get(1)).matches();
    boolean setOff =
        lines.size() == 1
            && paragraph.indent() == 0
            && next != null
            && (next.indent() > 0 || title.equals(title.toUpperCase(Locale.ROOT)));
    if (!(underlined || setOff) || !TITLE.matcher(title).matches() || title.contains("   ")) {
      return Optional.empty();
    }
    String rest = RfcParagraphs.join(lines.subList(underlined ? 2 : 1, lines.size()));
    return Optional.of(new Found(SectionNumber.parse(Integer.toString(count + 1)), title, rest));
  }

  static boolean isContents(Paragraph paragraph) {
    return paragraph.lines().stream().limit(2).anyMatch(line -> PAGE_NUMBER.matcher(line).find())
        || paragraph.lines().stream().limit(3).filter(line -> numberOf(line).isPresent()).count()
            > 1;
  }

  /** The heading that a paragraph is, given those before it. */
  Optional<Found> accept(Paragraph paragraph) {
    Optional<SectionNumber> number = numberOf(paragraph.first());
    if (number.isEmpty() || isContents(paragraph) || !fits(number.get(), paragraph)) {
      return Optional.empty();
    }
    flushLeft |= paragraph.indent() == 0 && number.get().depth() > 1;
    last = number.get();
    return Optional.of(split(number.get(), paragraph));
  }

  private boolean fits(SectionNumber number, Paragraph paragraph) {
    if (paragraph.indent() == 0) {
      // A repeated heading is read as a part of the first, with a warning.
      return follows(number, LONGEST_SKIP)
          || (number.equals(last) && paragraph.lines().size() == 1);
    }
    String line = paragraph.first();
    boolean standsOut =
        number.depth() > 1
            || line.equals(line.toUpperCase(Locale.ROOT))
            || (paragraph.indent() >= CENTRED && last == null);
    boolean centredChapter =
        paragraph.indent() >= CENTRED
            && paragraph.lines().size() == 1
            && CHAPTER.matcher(line).matches();
    return (centredChapter || (!flushLeft && standsOut)) && follows(number, 1);
  }

  private boolean follows(SectionNumber number, int longestSkip) {
    if (last != null && number.compareTo(last) <= 0) {
      return false;
    }
    List<String> before = last == null ? List.of() : last.parts();
    int same = 0;
    while (same < before.size() && before.get(same).equals(number.parts().get(same))) {
      same++;
    }
    String next = number.parts().get(same);
    String previous = same < before.size() ? before.get(same) : "0";
    boolean firstAppendix = next.equals("A") && last != null;
    return (firstAppendix || isWithin(previous, next, longestSkip))
        && (longestSkip > 1 || same == number.depth() - 1);
  }

  private static boolean isWithin(String previous, String next, int steps) {
    String part = previous;
    for (int i = 0; i < steps && !part.equals(next); i++) {
      part = Outline.successor(part);
    }
    return part.equals(next);
  }

  private static Found split(SectionNumber number, Paragraph paragraph) {
    Matcher numbered = NUMBERED.matcher(paragraph.first());
    String text = numbered.matches() ? numbered.group(4) : "";
    List<String> rest = new ArrayList<>(paragraph.lines().subList(1, paragraph.lines().size()));
    rest.removeIf(UNDERLINE.asMatchPredicate());
    int runIn = text.indexOf("   ");
    if (runIn > 0) {
      rest.add(0, text.substring(runIn));
      text = text.substring(0, runIn);
    } else if (isWrappedTitle(paragraph, rest)) {
      rest.add(0, text);
      return new Found(number, RfcParagraphs.join(rest), "");
    }
    return new Found(number, text, RfcParagraphs.join(rest));
  }

  private static boolean isWrappedTitle(Paragraph paragraph, List<String> rest) {
    return !rest.isEmpty()
        && rest.size() <= 2
        && paragraph.first().length() > 50
        && !rest.get(rest.size() - 1).endsWith(".");
  }
}
