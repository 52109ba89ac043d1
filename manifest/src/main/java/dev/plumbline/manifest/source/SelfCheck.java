package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.source.blocks.Heading;
import dev.plumbline.manifest.source.blocks.HeadingNumbers;
import dev.plumbline.manifest.source.blocks.HtmlAnchors;
import dev.plumbline.manifest.source.blocks.Link;
import dev.plumbline.manifest.source.blocks.Mark;
import dev.plumbline.manifest.source.blocks.Outline;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.RawText;
import dev.plumbline.manifest.source.blocks.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compares the sections that were found with what the document says of itself. It only warns. */
final class SelfCheck {
  private static final int MOST_NAMED = 8;
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?:\\p{L}++ )?(?:#\\.|\\{[{%]|\\$\\{)");

  private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\p{N}]++");

  private final Reading reading;
  private final List<Section> sections;
  private final List<Heading> headings;
  private final Map<SectionNumber, Heading> numbered = new LinkedHashMap<>();

  SelfCheck(Reading reading, List<Section> sections) {
    this.reading = reading;
    this.sections = sections;
    this.headings = HeadingNumbers.in(reading.blocks());
    for (Heading heading : headings) {
      SectionNumber.tryParse(Objects.toString(heading.number(), ""))
          .ifPresent(number -> numbered.putIfAbsent(number, heading));
    }
  }

  void run() {
    if (sections.stream().allMatch(section -> section.anchor() == null)) {
      reading.warn(
          new Place(reading.source().toString(), 1),
          "no section has an anchor, so links can only lead to the top of the spec.");
    }
    writtenNumbers();
    placeholders();
    sequence();
    links();
    repeatedChapters();
  }

  // A few titles may well start with a figure. If many do, those are the authors' numbers.
  private void writtenNumbers() {
    List<Reading.Remark> replaced = new ArrayList<>();
    numbered.forEach(
        (number, heading) -> {
          String written = HeadingNumbers.numberIn(heading.title());
          if (written != null && !written.equals(number.toString())) {
            replaced.add(
                new Reading.Remark(quoted(heading.title()) + " is " + number, heading.place()));
          }
        });
    if (3 * replaced.size() >= numbered.size()) {
      warn(
          "the numbers that are written in headings were replaced: ",
          replaced,
          ". Check the format, and how the spec is built.");
    }
  }

  private void placeholders() {
    warn(
        "the spec's build fills in headings such as ",
        numbered.values().stream()
            .filter(heading -> PLACEHOLDER.matcher(heading.title()).lookingAt())
            .limit(1)
            .map(heading -> new Reading.Remark(quoted(heading.title()), heading.place()))
            .toList(),
        ", so the numbers may differ from the published ones. Import the published page instead.");
  }

  // Numbered rules, such as "Requirement 4.2", stand in any order and come and go.
  private void sequence() {
    List<Reading.Remark> backwards = new ArrayList<>();
    List<Reading.Remark> gaps = new ArrayList<>();
    Map<Optional<SectionNumber>, String> lastUnder = new HashMap<>();
    Map<String, SectionNumber> lastIn = new HashMap<>();
    Set<Optional<SectionNumber>> withRules = new HashSet<>();
    numbered.forEach(
        (number, heading) -> {
          if (Mark.numberIn(heading.title()) != null) {
            withRules.add(number.parent());
            return;
          }
          SectionNumber before = lastIn.put(heading.place().file(), number);
          if (before != null && before.compareTo(number) > 0) {
            backwards.add(new Reading.Remark(number + " follows " + before, heading.place()));
          }
        });
    Set<SectionNumber> present = new TreeSet<>();
    numbered.keySet().forEach(number -> present.addAll(number.lineage()));
    for (SectionNumber number : present) {
      String part = number.parts().get(number.depth() - 1);
      String before = lastUnder.put(number.parent(), part);
      Heading heading = numbered.get(number);
      if (before != null
          && heading != null
          && !withRules.contains(number.parent())
          && !part.equals("A")
          && !part.equals(Outline.successor(before))) {
        gaps.add(
            new Reading.Remark(
                number.parent().map(parent -> parent + ".").orElse("") + Outline.successor(before),
                heading.place()));
      }
    }
    warn("section numbers go backwards: ", backwards, ". Check that these headings are sections.");
    warn("the numbering skips ", gaps, ". Check that no heading was missed.");
  }

  private void links() {

    Set<String> titles = new HashSet<>();
    Map<List<String>, Heading> targets = new HashMap<>();
    for (Heading heading : headings) {
      titles.add(words(heading.title()));
      Stream.concat(Stream.ofNullable(heading.anchor()), heading.aliases().stream())
          .forEach(anchor -> targets.putIfAbsent(List.of(heading.place().file(), anchor), heading));
    }
    Set<String> anchors = new HashSet<>();
    reading.raw().forEach(raw -> anchors.addAll(HtmlAnchors.in(raw.text())));
    List<Reading.Remark> missing = new ArrayList<>();
    List<Reading.Remark> misnumbered = new ArrayList<>();
    List<Reading.Remark> unread = new ArrayList<>();
    for (Link link : reading.links()) {
      Heading target =
          link.file().isEmpty() ? targets.get(List.of(link.place().file(), link.anchor())) : null;
      SectionNumber number = link.number().orElse(null);
      if (titles.contains(words(link.text())) && link.file().isEmpty()) {
        continue;
      }
      if (number != null
          && target != null
          && target.number() != null
          && !number.contains(SectionNumber.parse(target.number()))) {
        misnumbered.add(new Reading.Remark(number + " leads to " + target.number(), link.place()));
      } else if (link.entry()
          && (number == null
              ? link.file().isEmpty() && target == null && !anchors.contains(link.anchor())
              : !numbered.containsKey(number))) {
        missing.add(
            new Reading.Remark(
                number == null ? quoted(link.text()) : number.toString(), link.place()));
      } else if (link.entry() && reading.isChapters() && isMissing(link)) {
        missing.add(new Reading.Remark(link.file(), link.place()));
      } else if (link.entry() && isUnread(link)) {
        unread.add(new Reading.Remark(link.file(), link.place()));
      }
    }
    warn(
        "found no section for these entries of the contents: ",
        missing,
        ". Check that this is the whole spec.");
    warn("links give other numbers than the sections got: ", misnumbered, ".");
    if (!reading.isChapters() && unread.stream().map(Reading.Remark::text).distinct().count() > 1) {
      warn(
          "this list links to files that are not read: ",
          unread,
          ". If they are chapters, import their folder.");
    }
  }

  // A link with another extension may be to the page that a build makes of a chapter.
  private static boolean isMissing(Link link) {
    return link.file().endsWith("." + RawText.extension(Path.of(link.place().file())))
        && !link.file().startsWith("../")
        && link.path().isEmpty();
  }

  private boolean isUnread(Link link) {
    return link.path()
        .filter(
            file ->
                Detection.byExtension(file).isPresent()
                    && !Chapters.isAbout(file)
                    && !reading.includes().hasRead(file))
        .isPresent();
  }

  private void repeatedChapters() {
    Map<String, String> firstFile = new HashMap<>();
    List<Reading.Remark> repeats = new ArrayList<>();
    int all = 0;
    for (Section section : sections) {
      Place place = Objects.requireNonNull(numbered.get(section.number())).place();
      for (SpecRequirement requirement : section.requirements()) {
        all++;
        if (!firstFile
            .computeIfAbsent(String.valueOf(requirement.fingerprint()), key -> place.file())
            .equals(place.file())) {
          repeats.add(new Reading.Remark(Folder.name(Path.of(place.file())), place));
        }
      }
    }
    if (reading.isChapters() && 4 * repeats.size() >= all) {
      warn(
          "many requirements repeat those of other files, in ",
          repeats,
          ". If the folder holds several editions, name one.");
    }
  }

  /** One warning for all that are alike, at the place of the first. */
  private void warn(String opening, List<Reading.Remark> found, String closing) {
    List<String> names = found.stream().map(Reading.Remark::text).distinct().toList();
    if (!names.isEmpty()) {
      int shown = Math.min(names.size(), MOST_NAMED);
      String more = shown == names.size() ? "" : " and " + (names.size() - shown) + " more";
      reading.warn(
          found.get(0).place(),
          opening + String.join(", ", names.subList(0, shown)) + more + closing);
    }
  }

  private static String words(String text) {
    return NOT_WORD.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static String quoted(String text) {
    return "\"" + text + "\"";
  }
}
