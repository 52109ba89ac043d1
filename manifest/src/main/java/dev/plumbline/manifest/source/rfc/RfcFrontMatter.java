package dev.plumbline.manifest.source.rfc;

import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.source.blocks.HeadingNumbers;
import dev.plumbline.manifest.source.blocks.Includes;
import dev.plumbline.manifest.source.blocks.Reading;
import dev.plumbline.manifest.source.rfc.RfcParagraphs.Paragraph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an RFC says about itself: its number, its title and its table of contents. */
final class RfcFrontMatter {
  private static final Pattern NUMBER =
      Pattern.compile("(?i)(?:Request for Comments:|^RFC:?) ?#?(\\d{1,5})\\b");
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
                RfcParagraphs.join(
                    paragraph.lines().stream()
                        .filter(line -> !line.strip().startsWith("draft-"))
                        .toList()))
        .findFirst()
        .orElse(null);
  }

  /**
   * Checks the sections against the table of contents.
   *
   * @param ended whether the text reaches its back matter
   */
  void checkContents(Reading reading, Includes.File file, boolean ended) {
    List<SectionNumber> listed = contents();
    Set<String> found = new HashSet<>();
    HeadingNumbers.in(reading.blocks()).forEach(heading -> found.add(heading.number()));
    List<SectionNumber> missing =
        listed.stream().filter(number -> !found.contains(number.toString())).toList();
    if (!ended && !missing.isEmpty() && missing.contains(listed.get(listed.size() - 1))) {
      throw file.at((int) file.text().lines().count())
          .error(
              "the text ends without section " + missing.get(0) + " of its table of contents",
              "Restore the file: it seems cut off");
    }
    if (!missing.isEmpty()) {
      reading.warn(file.at(1), "found no heading for " + missing + " of the table of contents.");
    }
  }

  Optional<String> number() {
    return paragraphs.stream()
        .limit(LONGEST)
        .flatMap(paragraph -> NUMBER.matcher(paragraph.words()).results())
        .map(number -> number.group(1))
        .findFirst();
  }

  private List<SectionNumber> contents() {
    List<SectionNumber> listed = new ArrayList<>();
    paragraphs.stream()
        .dropWhile(
            paragraph ->
                paragraph.lines().stream()
                    .noneMatch(line -> line.strip().equalsIgnoreCase("Table of Contents")))
        .skip(1)
        .takeWhile(RfcHeadings::isContents)
        .flatMap(paragraph -> paragraph.lines().stream())
        .forEach(line -> RfcHeadings.numberOf(line).ifPresent(listed::add));
    return listed;
  }
}
