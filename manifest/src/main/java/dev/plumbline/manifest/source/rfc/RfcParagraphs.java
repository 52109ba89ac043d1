package dev.plumbline.manifest.source.rfc;

import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.Prose;
import dev.plumbline.manifest.source.blocks.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Splits RFC text at its empty lines, leaves out page furniture, and mends what pages cut. */
final class RfcParagraphs {
  private static final Pattern FOOTER =
      Pattern.compile("(?i)\\[Page +[\\divx]+]$|^\\[Page +[\\divx]+] {2}|  - \\d+ -  ");
  private static final Pattern HEADER =
      Pattern.compile("(?i)^(?:RFC ?\\d+|Internet.Draft)\\b.* {2}.*\\d{4}$");
  private static final Pattern BROKEN_WORD = Pattern.compile("\\p{L}-$");
  private static final Pattern DRAWING = Pattern.compile("\\S {4}|[+|][-=]|-->|<--|\\{$");
  private static final int LONGEST_HEAD = 3;
  private static final Pattern ENDS_SENTENCE = Pattern.compile("[.:;!?][\")]?$");

  /** Lines with no empty one between them, and the number of each in the file. */
  record Paragraph(List<String> lines, List<Integer> numbers) {
    int line() {
      return numbers.get(0);
    }

    Paragraph part(int from, int to) {
      return new Paragraph(lines.subList(from, to), numbers.subList(from, to));
    }

    Text text(Includes.File file) {
      Text.Builder text = new Text.Builder(file.at(line()));
      for (int i = 0; i < lines.size(); i++) {
        String line = lines.get(i).strip().replace('`', '\'');
        text.append(BROKEN_WORD.matcher(line).find() ? line : line + " ", numbers.get(i));
      }
      boolean figure = lines.stream().anyMatch(line -> DRAWING.matcher(line).find());
      return figure ? text.build().drawnAs(String.join("\n", lines).stripIndent()) : text.build();
    }

    String first() {
      return lines.get(0);
    }

    int indent() {
      return RfcParagraphs.indent(first());
    }

    String words() {
      return join(lines);
    }
  }

  private final List<Paragraph> paragraphs = new ArrayList<>();
  // The oldest RFCs start each page with a few lines of no fixed form.
  private final Set<String> runningHeads = new HashSet<>();
  private boolean gap = true;
  private boolean newPage;
  private int headLinesLeft;

  private RfcParagraphs(String text) {
    Set<String> seen = new HashSet<>();
    for (String page : text.split("\f", -1)) {
      String top = page.stripLeading().lines().findFirst().orElse("").strip();
      if (!seen.add(top)) {
        runningHeads.add(top);
      }
    }
  }

  static List<Paragraph> of(String text) {
    RfcParagraphs splitter = new RfcParagraphs(text);
    int number = 0;
    for (String line : text.lines().toList()) {
      splitter.accept(line, ++number);
    }
    return splitter.paragraphs;
  }

  /** One line. A word that was broken at its hyphen is joined again. */
  static String join(List<String> lines) {
    String joined = String.join("\n", lines).replaceAll("(?<=\\p{L}-)\n *+", "");
    return Prose.oneLine(joined.replace('`', '\''));
  }

  static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }

  private void accept(String raw, int number) {
    String line = raw.replace("\f", "").replace("\t", " ".repeat(8)).stripTrailing();
    boolean footer = FOOTER.matcher(line).find();
    if (footer || raw.contains("\f")) {
      newPage = true;
    }
    if (line.isEmpty()) {
      headLinesLeft = 0;
    } else if (newPage && !isHeader(line) && runningHeads.contains(line.strip())) {
      headLinesLeft = LONGEST_HEAD;
    }
    if (footer || line.isEmpty() || headLinesLeft-- > 0 || (newPage && isHeader(line))) {
      gap = true;
      return;
    }
    if (gap && !(newPage && continues(line))) {
      paragraphs.add(new Paragraph(new ArrayList<>(), new ArrayList<>()));
    }
    paragraphs.get(paragraphs.size() - 1).lines().add(line);
    paragraphs.get(paragraphs.size() - 1).numbers().add(number);
    gap = false;
    newPage = false;
  }

  private static boolean isHeader(String line) {
    return line.length() < 200 && HEADER.matcher(line).find();
  }

  private boolean continues(String line) {
    if (paragraphs.isEmpty()) {
      return false;
    }
    Paragraph previous = paragraphs.get(paragraphs.size() - 1);
    String last = previous.lines().get(previous.lines().size() - 1);
    return !ENDS_SENTENCE.matcher(last).find()
        && indent(line) >= indent(last)
        && !RfcHeadings.looksLikeOne(line)
        && !RfcHeadings.looksLikeOne(last)
        && !RfcImporter.BULLET.matcher(line.strip()).lookingAt();
  }
}
