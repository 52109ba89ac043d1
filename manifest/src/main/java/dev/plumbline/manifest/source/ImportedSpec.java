package dev.plumbline.manifest.source;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.source.blocks.Place;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What a source holds: a manifest with no labels, and the text that a manifest does not store. */
@API(status = STABLE, since = "0.1.0")
public final class ImportedSpec {
  /** The reason that a requirement gets if its source marks it as not testable. */
  @API(status = INTERNAL)
  public static final String NOT_TESTABLE = "The source marks it as not testable.";

  /**
   * A code block that the spec marks as an example or a counter-example.
   *
   * @param language empty if the block names none
   */
  @API(status = INTERNAL)
  public record Example(
      SectionNumber section, String anchor, String language, boolean counter, String code) {}

  private final Manifest manifest;
  private final Map<SectionNumber, Map<String, Passage>> passages;
  private final Map<SectionNumber, SectionText> texts;
  private final List<Example> examples;
  private final List<String> warnings;
  private final KeyWordAccount keyWords;
  private final List<Path> unread;
  private final Supplier<Map<String, String>> former;
  private final Function<SectionNumber, List<Content>> content;
  private @Nullable Map<String, String> formerFingerprints;

  ImportedSpec(
      Manifest manifest,
      Map<SectionNumber, Map<String, Passage>> passages,
      Map<SectionNumber, SectionText> texts,
      List<Example> examples,
      List<String> warnings,
      KeyWordAccount keyWords,
      List<Path> unread,
      Supplier<Map<String, String>> former,
      Function<SectionNumber, List<Content>> content) {
    this.manifest = manifest;
    this.passages = passages;
    this.texts = texts;
    this.examples = examples;
    this.warnings = warnings;
    this.keyWords = keyWords;
    this.unread = unread;
    this.former = former;
    this.content = content;
  }

  /** For words that come from no file. */
  @API(status = INTERNAL)
  public ImportedSpec(
      Manifest manifest, Map<SectionNumber, Map<String, String>> words, List<Example> examples) {
    this(
        manifest,
        mapped(words, text -> new Passage(text, new Place(manifest.spec().id(), 1))),
        Map.of(),
        examples,
        List.of(),
        new KeyWordAccount(0, List.of()),
        List.of(),
        Map::of,
        section -> List.of());
  }

  @API(status = INTERNAL)
  public Manifest manifest() {
    return manifest;
  }

  /** The words of each requirement, by section and then by fingerprint. */
  @API(status = INTERNAL)
  public Map<SectionNumber, Map<String, Passage>> passages() {
    return passages;
  }

  @API(status = INTERNAL)
  public Map<SectionNumber, SectionText> texts() {
    return texts;
  }

  @API(status = INTERNAL)
  public List<Example> examples() {
    return examples;
  }

  /** What may have been missed, each with its place. */
  public List<String> warnings() {
    return warnings;
  }

  @API(status = INTERNAL)
  public KeyWordAccount keyWords() {
    return keyWords;
  }

  /** The files of the source's folder that are no part of the spec, with documents first. */
  @API(status = INTERNAL)
  public List<Path> unread() {
    return unread;
  }

  /** A section's own text in order, without its heading and its subsections. */
  @API(status = INTERNAL)
  public List<Content> content(SectionNumber section) {
    return content.apply(section);
  }

  /**
   * Leads from a fingerprint as the first release took it to that of the same words today, wherever
   * the two differ. The first call may read the source again.
   */
  @API(status = INTERNAL)
  public synchronized Map<String, String> formerFingerprints() {
    if (formerFingerprints == null) {
      formerFingerprints = former.get();
    }
    return formerFingerprints;
  }

  /**
   * The spec's words for a requirement of any manifest, with their file and line. Empty if the
   * source words it differently by now, or a person added it.
   */
  @API(status = INTERNAL)
  public Optional<Passage> passage(SectionNumber section, SpecRequirement requirement) {
    String stored = requirement.fingerprint();
    Map<String, Passage> inSection = passages.getOrDefault(section, Map.of());
    return stored == null
        ? Optional.empty()
        : Optional.ofNullable(inSection.get(stored))
            .or(() -> Optional.ofNullable(formerFingerprints().get(stored)).map(inSection::get));
  }

  /** The text of {@link #passage}. */
  @API(status = INTERNAL)
  public Optional<String> words(SectionNumber section, SpecRequirement requirement) {
    return passage(section, requirement).map(Passage::text);
  }

  /** The text of {@link #passages}. */
  @API(status = INTERNAL)
  public Map<SectionNumber, Map<String, String>> words() {
    return mapped(passages, Passage::text);
  }

  @API(status = INTERNAL)
  public SectionText text(SectionNumber section) {
    return texts.getOrDefault(section, SectionText.EMPTY);
  }

  private static <A, B> Map<SectionNumber, Map<String, B>> mapped(
      Map<SectionNumber, Map<String, A>> bySection, Function<A, B> change) {
    Map<SectionNumber, Map<String, B>> changed = new HashMap<>();
    bySection.forEach(
        (section, values) ->
            changed.put(
                section,
                values.entrySet().stream()
                    .collect(
                        Collectors.toMap(Map.Entry::getKey, e -> change.apply(e.getValue())))));
    return changed;
  }
}
