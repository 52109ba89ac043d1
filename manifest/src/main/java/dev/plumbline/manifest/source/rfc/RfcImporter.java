package dev.plumbline.manifest.source.rfc;

import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.source.blocks.Asides;
import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Reading;
import dev.plumbline.manifest.source.blocks.SpecHeaders;
import dev.plumbline.manifest.source.blocks.Text;
import dev.plumbline.manifest.source.blocks.TextLists;
import dev.plumbline.manifest.source.rfc.RfcParagraphs.Paragraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Imports the plain text of an RFC or Internet-Draft, with the anchors of its HTML rendering. */
public final class RfcImporter {
  static final Pattern BULLET =
      Pattern.compile("(?:[o*+-]|(\\(?(?:\\d{1,2}|[a-z])\\)|\\d{1,2}\\.)) ++");
  private static final Pattern BACK_MATTER =
      Pattern.compile(
          "(?i)(?:author|editor)(?:'s|s'|s)? address(?:es)?|acknowledge?ments?|contributors|index"
              + "|references|full copyright statement|intellectual property(?: statement)?");
  private static final int OUTERMOST = 1;

  private final Includes.File file;
  private final Reading reading;
  private final List<TextLists.Entry> list = new ArrayList<>();
  private Text leadIn;
  private int leadInIndent;
  private boolean inSection;

  private RfcImporter(Includes.File file, Reading reading) {
    this.file = file;
    this.reading = reading;
    this.leadIn = Text.of("", file.at(1));
  }

  public static Spec read(Includes.File file, Reading reading) {
    reading.published();
    reading.expect(file.text(), file.at(1));
    List<Paragraph> paragraphs = RfcParagraphs.of(file.text());
    RfcFrontMatter front = new RfcFrontMatter(paragraphs);
    Spec titled = SpecHeaders.titled(front.title(), file.path());
    Map<Integer, RfcHeadings.Found> headings = numbered(paragraphs);
    boolean numbered = !headings.isEmpty();
    if (!numbered && !paragraphs.isEmpty()) {
      headings = unnumbered(paragraphs, front.title());
      reading.warn(
          file.at(1), "this text has no section numbers, so its headings are numbered in order.");
    }
    RfcImporter importer = new RfcImporter(file, reading);
    if (headings.isEmpty() && front.number().isPresent()) {
      reading.accept(new Heading(OUTERMOST, "1", titled.title(), null, file.at(1)));
      importer.inSection = true;
    } else {
      reading.accept(Heading.ofEditorial(OUTERMOST, file.at(1)));
    }
    for (int i = 0; i < paragraphs.size(); i++) {
      importer.paragraph(paragraphs.get(i), headings.get(i), numbered);
    }
    importer.flush();
    front.checkContents(reading, file, paragraphs.stream().anyMatch(RfcImporter::isBackMatter));
    return front.number().map(number -> SpecHeaders.rfc(number, titled)).orElse(titled);
  }

  private static Map<Integer, RfcHeadings.Found> numbered(List<Paragraph> paragraphs) {
    RfcHeadings sequence = new RfcHeadings();
    Map<Integer, RfcHeadings.Found> found = new HashMap<>();
    for (int i = 0; i < paragraphs.size(); i++) {
      int index = i;
      sequence.accept(paragraphs.get(i)).ifPresent(heading -> found.put(index, heading));
    }
    return found;
  }

  private static Map<Integer, RfcHeadings.Found> unnumbered(
      List<Paragraph> paragraphs, @Nullable String title) {
    Map<Integer, RfcHeadings.Found> found = new HashMap<>();
    for (int i = 0; i < paragraphs.size(); i++) {
      int index = i;
      Paragraph next = i + 1 < paragraphs.size() ? paragraphs.get(i + 1) : null;
      RfcHeadings.unnumbered(paragraphs.get(i), next, found.size())
          .filter(heading -> !heading.title().equals(title))
          .ifPresent(heading -> found.put(index, heading));
    }
    return found;
  }

  private void paragraph(
      Paragraph paragraph, RfcHeadings.@Nullable Found heading, boolean numbered) {
    Place place = file.at(paragraph.line());
    Omission aside = asideOf(paragraph);
    if (heading != null) {
      flush();
      String number = heading.number().toString();
      String anchor = (Character.isDigit(number.charAt(0)) ? "section-" : "appendix-") + number;
      reading.accept(
          new Heading(OUTERMOST, number, heading.title(), numbered ? anchor : null, place));
      Text whole = paragraph.text(file);
      int length = whole.words().length();
      leadIn =
          whole.words().endsWith(heading.rest())
              ? whole.part(length - heading.rest().length(), length)
              : Text.of(heading.rest(), place);
      inSection = true;
    } else if (isBackMatter(paragraph)) {
      flush();
      reading.accept(Heading.ofEditorial(OUTERMOST, place));
      inSection = false;
    } else if (aside != null) {
      reading.accept(new Block.Aside(paragraph.text(file), aside));
    } else {
      warnIfOutOfSequence(paragraph);
      text(paragraph);
    }
  }

  private void text(Paragraph paragraph) {
    Text text = paragraph.text(file);
    if (BULLET.matcher(text.words()).lookingAt()) {
      items(paragraph);
    } else if (!list.isEmpty() && paragraph.indent() > list.get(list.size() - 1).indent()) {
      list.add(new TextLists.Entry(paragraph.indent(), false, text));
    } else {
      flush();
      leadIn = text;
      leadInIndent = paragraph.indent();
    }
  }

  // A compact list has no empty lines between its items.
  private void items(Paragraph paragraph) {
    List<String> lines = paragraph.lines();
    int start = 0;
    for (int i = 1; i <= lines.size(); i++) {
      if (i == lines.size() || BULLET.matcher(lines.get(i).strip()).lookingAt()) {
        Paragraph item = paragraph.part(start, i);
        Text text = item.text(file);
        Matcher bullet = BULLET.matcher(text.words());
        boolean marked = bullet.lookingAt();
        Text own = text.part(marked ? bullet.end() : 0, text.words().length());
        list.add(new TextLists.Entry(item.indent(), marked && bullet.group(1) != null, own));
        start = i;
      }
    }
  }

  private void flush() {
    reading.accept(new Block.Paragraph(leadIn, TextLists.nest(list), Mark.NONE));
    leadIn = Text.of("", leadIn.place());
    list.clear();
  }

  // Notes are set off with bars, and what an example shows is indented under its lead-in.
  private @Nullable Omission asideOf(Paragraph paragraph) {
    if (paragraph.first().stripLeading().startsWith("|  ") && !paragraph.first().endsWith("|")) {
      return Omission.NOTE;
    }
    String words = leadIn.words();
    boolean example =
        paragraph.indent() > leadInIndent
            && words.endsWith(":")
            && !BULLET.matcher(paragraph.words()).lookingAt()
            && Asides.isExample(words.substring(words.lastIndexOf(". ") + 1).strip());
    return example ? Omission.EXAMPLE : null;
  }

  private void warnIfOutOfSequence(Paragraph paragraph) {
    if (inSection
        && paragraph.lines().size() == 1
        && RfcHeadings.looksLikeOne(paragraph.first())
        && !RfcHeadings.isContents(paragraph)) {
      reading.warn(
          file.at(paragraph.line()),
          "this looks like a heading, but is out of sequence, so it was read as text.");
    }
  }

  // The oldest texts centre these headings, in capitals.
  private static boolean isBackMatter(Paragraph paragraph) {
    String line = paragraph.first();
    boolean centred =
        paragraph.indent() >= RfcHeadings.CENTRED && line.strip().matches("GLOSSARY|REFERENCES");
    return paragraph.lines().size() == 1 && (centred || BACK_MATTER.matcher(line).matches());
  }
}
