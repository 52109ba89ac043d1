package dev.plumbline.manifest.source;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.source.RfcParagraphs.Paragraph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Imports the plain text of an RFC or Internet-Draft, with the anchors of its HTML rendering. */
final class RfcImporter {
  static final Pattern BULLET =
      Pattern.compile("(?:[o*+-]|(\\(?(?:\\d{1,2}|[a-z])\\)|\\d{1,2}\\.)) ++");
  private static final Pattern BACK_MATTER =
      Pattern.compile(
          "(?i)(?:author|editor)(?:'s|s'|s)? address(?:es)?|acknowledge?ments?|contributors|index"
              + "|references|full copyright statement|intellectual property(?: statement)?");

  private final Includes.File file;
  private final SpecBuilder spec;
  private final RfcHeadings headings = new RfcHeadings();
  private final List<TextLists.Entry> list = new ArrayList<>();
  private @Nullable SectionBuilder section;
  private String leadIn = "";
  private int leadInIndent;

  private RfcImporter(Includes.File file, SpecBuilder spec) {
    this.file = file;
    this.spec = spec;
  }

  static ImportedSpec read(Path path) {
    Includes includes = new Includes();
    Includes.File file = includes.root(path);
    List<Paragraph> paragraphs = RfcParagraphs.of(file.text());
    SpecBuilder spec = new SpecBuilder(path, includes.keyWords());
    RfcImporter importer = new RfcImporter(file, spec);
    paragraphs.forEach(importer::paragraph);
    importer.flush();
    RfcFrontMatter front = new RfcFrontMatter(paragraphs);
    ImportedSpec imported = spec.build(front.title());
    boolean ended = paragraphs.stream().anyMatch(RfcImporter::isBackMatter);
    return front.complete(imported, file, ended);
  }

  private void paragraph(Paragraph paragraph) {
    Optional<RfcHeadings.Found> heading = headings.accept(paragraph);
    if (heading.isPresent()) {
      flush();
      open(heading.get(), paragraph);
    } else if (isBackMatter(paragraph)) {
      flush();
      section = null;
    } else if (section != null && !isAside(paragraph)) {
      warnIfOutOfSequence(paragraph);
      text(paragraph);
    }
  }

  private void open(RfcHeadings.Found heading, Paragraph paragraph) {
    SectionNumber number = heading.number();
    String anchor =
        (Character.isDigit(number.toString().charAt(0)) ? "section-" : "appendix-") + number;
    section = spec.section(number.toString(), heading.title(), anchor, file.at(paragraph.line()));
    leadIn = heading.rest();
  }

  private void text(Paragraph paragraph) {
    String text = paragraph.text();
    if (BULLET.matcher(text).lookingAt()) {
      items(paragraph);
    } else if (!list.isEmpty() && paragraph.indent() > list.get(list.size() - 1).indent()) {
      list.add(new TextLists.Entry(paragraph.indent(), false, text, file.at(paragraph.line())));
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
        Paragraph item = new Paragraph(paragraph.line() + start, lines.subList(start, i));
        Matcher bullet = BULLET.matcher(item.text());
        boolean marked = bullet.lookingAt();
        String text = item.text().substring(marked ? bullet.end() : 0);
        list.add(
            new TextLists.Entry(
                item.indent(), marked && bullet.group(1) != null, text, file.at(item.line())));
        start = i;
      }
    }
  }

  private void flush() {
    if (section != null) {
      section.prose(leadIn, TextLists.nest(list), null);
    }
    leadIn = "";
    list.clear();
  }

  // Notes are set off with bars, and what an example shows is indented under its lead-in.
  private boolean isAside(Paragraph paragraph) {
    if (paragraph.first().stripLeading().startsWith("|  ") && !paragraph.first().endsWith("|")) {
      return true;
    }
    return paragraph.indent() > leadInIndent
        && leadIn.endsWith(":")
        && KeyWords.isExample(leadIn.substring(leadIn.lastIndexOf(". ") + 1).strip());
  }

  private void warnIfOutOfSequence(Paragraph paragraph) {
    if (paragraph.lines().size() == 1
        && RfcHeadings.looksLikeOne(paragraph.first())
        && !RfcHeadings.isContents(paragraph)) {
      spec.warn(
          file.at(paragraph.line())
              + ": this looks like a heading, but is out of sequence, so it was read as text.");
    }
  }

  private static boolean isBackMatter(Paragraph paragraph) {
    return paragraph.lines().size() == 1 && BACK_MATTER.matcher(paragraph.first()).matches();
  }
}
