package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.source.blocks.Block;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.HeadingNumbers;
import dev.plumbline.manifest.source.blocks.Omission;
import dev.plumbline.manifest.source.blocks.Outline;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Reading;
import dev.plumbline.manifest.source.blocks.Text;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Warns of each line that was read as text, although its author may have meant a heading. */
final class NearHeadings {
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?:#{2,}+ ?|#(?: |(?=\\d[\\d.]*+ \\p{Lu}|\\p{Lu}\\p{Ll}))|={2,6}+ ?)[\\p{L}\\p{N}`]");
  private static final Pattern TITLE =
      Pattern.compile("(?:\\p{L}++ )?[\\dA-Z][\\d.:)]*+ (?:[-–—] )?[\\p{Lu}`(].{0,90}(?<![.,;:])");

  private final Reading reading;
  private final Set<SectionNumber> sections;
  private @Nullable SectionNumber current;

  NearHeadings(Reading reading, List<Section> sections) {
    this.reading = reading;
    this.sections = sections.stream().map(Section::number).collect(Collectors.toSet());
  }

  void run() {
    for (Block block : reading.blocks()) {
      if (block instanceof Heading heading) {
        current = heading.number() == null ? current : SectionNumber.parse(heading.number());
      } else if (block instanceof Block.Paragraph paragraph) {
        block.texts().forEach(text -> check(text, text.equals(paragraph.text())));
      } else if (block instanceof Block.Aside aside
          && (aside.reason() == Omission.HEADING || aside.reason() == Omission.INDENTED)) {
        check(aside.text(), true);
      } else if (block instanceof Block.Code code && code.code().strip().matches("##+ \\d.*")) {
        check(Text.of(code.code(), code.place()), false);
      }
    }
  }

  private void check(Text text, boolean standsAlone) {
    if (standsAlone && hasNextNumber(text.words())) {
      warn(text.place(), "it has the next number, but no heading's markup");
    } else if (!reading.isPublished()) {
      text.lines().stream()
          .filter(line -> MARKUP.matcher(line.words()).lookingAt())
          .forEach(
              line ->
                  warn(
                      line.place(),
                      "a heading starts its line, after an empty one, and has an ordinary space before its title"));
    }
  }

  private boolean hasNextNumber(String words) {
    String written = TITLE.matcher(words).matches() ? HeadingNumbers.numberIn(words) : null;
    SectionNumber number = written == null ? null : SectionNumber.tryParse(written).orElse(null);
    if (current == null || number == null || sections.contains(number)) {
      return false;
    }
    boolean next =
        number.toString().equals(current + ".1")
            || words.matches("(?i)(?:appendix|annex) .*")
            || current.lineage().stream()
                .anyMatch(
                    outer ->
                        number.parent().equals(outer.parent())
                            && lastPart(number).equals(Outline.successor(lastPart(outer))));
    if (next) {
      current = number;
    }
    return next;
  }

  private static String lastPart(SectionNumber number) {
    return number.parts().get(number.depth() - 1);
  }

  private void warn(Place place, String why) {
    reading.warn(place, "this looks like a heading, but was read as text: " + why + ".");
  }
}
