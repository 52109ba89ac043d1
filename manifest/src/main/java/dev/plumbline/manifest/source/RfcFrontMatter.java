package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.source.RfcParagraphs.Paragraph;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an RFC says about itself: its number, its title and its table of contents. */
final class RfcFrontMatter {
  private static final Pattern NUMBER =
      Pattern.compile("(?i)(?:Request for Comments|^RFC): ?(\\d{1,5})\\b");
  private static final int LONGEST = 12;

  private final List<Paragraph> paragraphs;

  RfcFrontMatter(List<Paragraph> paragraphs) {
    this.paragraphs = paragraphs;
  }

  /** The first centred paragraph after the block of names. */
  @Nullable String title() {
    return paragraphs.stream()
        .limit(3)
        .filter(paragraph -> paragraph.indent() > 0 && !paragraph.first().strip().contains("   "))
        .map(
            paragraph ->
                new Paragraph(
                        0,
                        paragraph.lines().stream()
                            .filter(line -> !line.strip().startsWith("draft-"))
                            .toList())
                    .text())
        .findFirst()
        .orElse(null);
  }

  /**
   * Adds the id and URL, and checks the sections against the table of contents.
   *
   * @param ended whether the text reaches its back matter
   */
  ImportedSpec complete(ImportedSpec imported, Includes.File file, boolean ended) {
    Manifest manifest = imported.manifest();
    List<SectionNumber> listed = contents();
    List<SectionNumber> missing =
        listed.stream().filter(number -> manifest.section(number).isEmpty()).toList();
    if (!ended && !missing.isEmpty() && missing.contains(listed.get(listed.size() - 1))) {
      throw file.at((int) file.text().lines().count())
          .error(
              "the text ends without section " + missing.get(0) + " of its table of contents",
              "Restore the file: it seems cut off");
    }
    List<String> warnings = new ArrayList<>(imported.warnings());
    if (!missing.isEmpty()) {
      warnings.add(
          file.path() + ": found no heading for " + missing + " of the table of contents.");
    }
    Manifest named = new Manifest(named(manifest.spec()), manifest.sections());
    return new ImportedSpec(named, imported.words(), imported.examples(), List.copyOf(warnings));
  }

  private Spec named(Spec spec) {
    for (Paragraph paragraph : paragraphs.subList(0, Math.min(LONGEST, paragraphs.size()))) {
      Matcher number = NUMBER.matcher(paragraph.text());
      if (number.find()) {
        String id = "rfc" + number.group(1);
        return new Spec(
            id,
            spec.title(),
            "RFC " + number.group(1),
            "https://www.rfc-editor.org/rfc/" + id + ".html");
      }
    }
    return spec;
  }

  private List<SectionNumber> contents() {
    List<SectionNumber> listed = new ArrayList<>();
    paragraphs.stream()
        .dropWhile(paragraph -> !paragraph.first().strip().equalsIgnoreCase("Table of Contents"))
        .skip(1)
        .takeWhile(RfcHeadings::isContents)
        .flatMap(paragraph -> paragraph.lines().stream())
        .forEach(line -> RfcHeadings.numberOf(line).ifPresent(listed::add));
    return listed;
  }
}
