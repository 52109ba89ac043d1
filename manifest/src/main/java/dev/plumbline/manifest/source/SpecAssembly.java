package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.manifest.source.blocks.Editorial;
import dev.plumbline.manifest.source.blocks.Place;
import dev.plumbline.manifest.source.blocks.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads all the sections, and puts the result together within the limits of a manifest. */
final class SpecAssembly {
  private static final int MAX_REQUIREMENTS = 50_000;
  private static final int MAX_CHARACTERS = 32 << 20;

  private static final Comparator<Place> BY_LINE =
      Comparator.comparing(Place::file).thenComparingInt(Place::line);

  private final NavigableMap<SectionNumber, SectionBuilder> sections;
  private final SectionBuilder outside;
  private final Reading reading;
  private final ImportOptions options;
  private final KeyWords keyWords;

  SpecAssembly(
      NavigableMap<SectionNumber, SectionBuilder> sections,
      SectionBuilder outside,
      Reading reading,
      ImportOptions options,
      boolean onlyCapitals) {
    this.sections = sections;
    this.outside = outside;
    this.reading = reading;
    this.options = options;
    this.keyWords = new KeyWords(onlyCapitals, options.phrases());
  }

  ImportedSpec of(
      Spec spec,
      List<ImportedSpec.Example> examples,
      Findings unseen,
      UnreadFiles unread,
      FormerFingerprints former) {
    // Whether a section is normative depends on all that it states, and not on what was chosen.
    readAll(section -> section.read(keyWords));
    sections.values().forEach(this::markIfEditorial);
    if (options.role() != null) {
      readAll(section -> section.readMarked(keyWords));
    } else if (options.requirements() != Requirements.ALL) {
      KeyWords chosen = keyWords.taking(options.requirements());
      readAll(section -> section.read(chosen));
    }
    Path folder = Folder.around(reading.files());
    List<Section> built = new ArrayList<>();
    Map<SectionNumber, Map<String, Passage>> passages = new HashMap<>();
    Map<SectionNumber, SectionText> texts = new HashMap<>();

    List<Findings> findings = new ArrayList<>(List.of(outside.findings(), unseen));
    for (SectionBuilder section : sections.values()) {
      Map<String, Passage> words = new HashMap<>();
      built.add(section.build(words));
      passages.put(section.number(), Map.copyOf(words));
      texts.put(
          section.number(),
          section.text(
              reading.isPaged()
                  ? Folder.relative(folder, Path.of(section.heading().place().file()))
                  : null));

      findings.add(section.findings());
    }

    requireSome(built);
    unread.accountTo(unseen, keyWords);
    new SelfCheck(reading, built).run();
    new NearHeadings(reading, built).run();
    return new ImportedSpec(
        new Manifest(spec, built),
        Map.copyOf(passages),
        Map.copyOf(texts),
        List.copyOf(examples),
        Stream.concat(
                reading.warnings().stream()
                    .map(warning -> new Passage(warning.text(), warning.place())),
                findings.stream().flatMap(f -> f.warnings.stream()))
            .sorted(Comparator.comparing(Passage::place, BY_LINE))
            .map(warning -> warning.place() + ": " + warning.text())
            .toList(),
        new KeyWordAccount(
            findings.stream().mapToInt(f -> f.taken).sum(),
            findings.stream()
                .flatMap(f -> f.leftOut.stream())
                .sorted(Comparator.comparing(word -> word.sentence().place(), BY_LINE))
                .toList()),
        unread.files(),
        () -> former.of(findings.stream().flatMap(f -> f.statements.stream()).toList(), keyWords),
        number -> sections.containsKey(number) ? sections.get(number).content() : List.of());
  }

  private void readAll(Consumer<SectionBuilder> reader) {
    reader.accept(outside);
    int requirements = 0;
    long characters = 0;
    for (SectionBuilder section : sections.values()) {
      reader.accept(section);
      List<Findings.Statement> statements = section.findings().statements;
      requirements += statements.size();
      characters += statements.stream().mapToLong(statement -> statement.words().length()).sum();
      if (requirements > MAX_REQUIREMENTS || characters > MAX_CHARACTERS) {
        throw section
            .heading()
            .place()
            .error(
                "the requirements pass the limit of "
                    + MAX_REQUIREMENTS
                    + ", or of 32 MiB of words",
                "Split the spec");
      }
    }
  }

  private void requireSome(List<Section> built) {
    if (options.requirements() == Requirements.NONE
        || built.stream().anyMatch(section -> !section.requirements().isEmpty())) {
      return;
    }
    Place start = outside.heading().place();
    if (options.role() != null) {
      throw start.error(
          "no text has the AsciiDoc role or HTML class \"" + options.role() + "\"",
          Phrase.of("Check the name that ", Option.REQUIREMENT_ROLE, " gives"));
    }
    reading.warn(
        start,
        "found no requirement. Check that this is the whole spec, and whether it needs key phrases of its own.");
  }

  private void markIfEditorial(SectionBuilder section) {
    String title = section.heading().title();
    if (!Editorial.isLikely(title) && !section.findings().definesKeyWords) {
      return;
    }
    List<SectionBuilder> subtree =
        sections.tailMap(section.number()).values().stream()
            .takeWhile(other -> section.number().contains(other.number()))
            .toList();
    List<Findings.Statement> statements =
        subtree.stream().flatMap(other -> other.findings().statements.stream()).toList();
    if (!Editorial.isLikely(title)) {
      if (subtree.size() == 1 && statements.isEmpty()) {
        section.markNonNormative();
      }
    } else if (Editorial.isCertain(title)
        || statements.stream().noneMatch(s -> binds(s, section))) {
      section.markNonNormative();
      subtree.forEach(SectionBuilder::markEditorial);
      subtree.forEach(other -> other.read(keyWords));
    }
  }

  // Wrongly excusing a section hides what it demands, so any doubt keeps it normative.
  private static boolean binds(Findings.Statement statement, SectionBuilder section) {
    return statement.capitals()
        || (statement.level() == Level.MUST
            && !Editorial.isCredits(section.heading().title(), section.number()));
  }
}
