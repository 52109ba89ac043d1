package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.source.ImportedSpec.Example;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the sections that an importer finds, within limits that keep the manifest readable. */
final class SpecBuilder {
  private static final int MAX_SECTIONS = 20_000;
  private static final int MAX_REQUIREMENTS = 50_000;
  private static final int MAX_WARNINGS = 20;
  private static final int MAX_CHARACTERS = 32 << 20;

  private final Path source;
  private final KeyWords keyWords;
  private final Map<SectionNumber, SectionBuilder> sections = new LinkedHashMap<>();
  private final List<Example> examples = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private int requirements;
  private long characters;

  SpecBuilder(Path source, KeyWords keyWords) {
    this.source = source;
    this.keyWords = keyWords;
  }

  KeyWords keyWords() {
    return keyWords;
  }

  SectionBuilder section(String number, String title, @Nullable String anchor, Place place) {
    SectionNumber parsed =
        SectionNumber.tryParse(number)
            .orElseThrow(
                () ->
                    place.error(
                        "\"" + number + "\" cannot be a section number",
                        "Use up to 16 parts, each of up to nine digits or two letters"));
    if (Prose.oneLine(title).isEmpty()) {
      throw place.error("section " + parsed + " has no title", "Give the heading some words");
    }
    SectionBuilder section =
        new SectionBuilder(
            parsed, Prose.oneLine(title), "".equals(anchor) ? null : anchor, place, this);
    SectionBuilder first = sections.putIfAbsent(parsed, section);
    if (first != null) {
      throw place.error(
          "section " + parsed + " already starts at " + first.place(), "Renumber one of the two");
    }
    if (sections.size() > MAX_SECTIONS) {
      throw place.error("more sections than the limit of " + MAX_SECTIONS, "Split the spec");
    }
    return section;
  }

  void example(Example example) {
    examples.add(example);
  }

  void warn(String warning) {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(warning);
    }
  }

  /** Text that no numbered section encloses cannot be in a manifest, so say if that is a loss. */
  void outsideSections(String text, Place place) {
    if (Prose.sentences(text).stream()
        .anyMatch(sentence -> keyWords.levelOf(sentence).isPresent())) {
      warn(place + ": this text has a key word, but is in no numbered section, so it is left out.");
    }
  }

  void countRequirement(String words, Place place) {
    characters += words.length();
    if (++requirements > MAX_REQUIREMENTS || characters > MAX_CHARACTERS) {
      throw place.error(
          "the requirements pass the limit of " + MAX_REQUIREMENTS + ", or of 32 MiB of words",
          "Split the spec");
    }
  }

  /** The spec's id and title come from the document's title, or from the file's name. */
  ImportedSpec build(@Nullable String documentTitle) {
    if (sections.isEmpty()) {
      throw new InputException(
          source.toString(),
          1,
          "found no sections",
          "Check that this is the spec's root document, and that --format fits it");
    }
    List<Section> built = new ArrayList<>();
    Map<SectionNumber, Map<String, String>> words = new HashMap<>();
    for (SectionBuilder section : sections.values()) {
      built.add(section.build());
      words.put(section.number(), section.words());
    }
    Manifest manifest = new Manifest(spec(documentTitle), built);
    return new ImportedSpec(
        manifest, Map.copyOf(words), List.copyOf(examples), List.copyOf(warnings));
  }

  private Spec spec(@Nullable String documentTitle) {
    String fileName = String.valueOf(source.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
    String title =
        Prose.oneLine(documentTitle == null || documentTitle.isBlank() ? fileName : documentTitle);
    String id = Prose.slug(title);
    return new Spec(id.isEmpty() ? "spec" : id, title.isEmpty() ? "Spec" : title, null, null);
  }
}
