package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a source holds: a manifest with no labels, and the text that a manifest does not store.
 *
 * @param passages the words of each requirement, by section and then by fingerprint
 * @param warnings what may have been missed, each with its place
 * @param formerFingerprints leads from a fingerprint as the first release took it to that of the
 *     same words today, wherever the two differ
 */
public record ImportedSpec(
    Manifest manifest,
    Map<SectionNumber, Map<String, Passage>> passages,
    Map<SectionNumber, SectionText> texts,
    List<Example> examples,
    List<String> warnings,
    KeyWordAccount keyWords,
    Map<String, String> formerFingerprints) {

  /**
   * A code block that the spec marks as an example or a counter-example.
   *
   * @param language empty if the block names none
   */
  public record Example(
      SectionNumber section, String anchor, String language, boolean counter, String code) {}

  /** For words that come from no file. */
  public ImportedSpec(
      Manifest manifest,
      Map<SectionNumber, Map<String, String>> words,
      List<Example> examples,
      List<String> warnings) {
    this(
        manifest,
        mapped(words, text -> new Passage(text, new Place(manifest.spec().id(), 1))),
        Map.of(),
        examples,
        warnings,
        new KeyWordAccount(0, List.of()),
        Map.of());
  }

  public ImportedSpec(
      Manifest manifest, Map<SectionNumber, Map<String, String>> words, List<Example> examples) {
    this(manifest, words, examples, List.of());
  }

  /**
   * The spec's words for a requirement of any manifest, with their file and line. Empty if the
   * source words it differently by now, or a person added it.
   */
  public Optional<Passage> passage(SectionNumber section, SpecRequirement requirement) {
    String stored = requirement.fingerprint();
    Map<String, Passage> inSection = passages.getOrDefault(section, Map.of());
    return stored == null
        ? Optional.empty()
        : Optional.ofNullable(inSection.get(stored))
            .or(() -> Optional.ofNullable(formerFingerprints.get(stored)).map(inSection::get));
  }

  /** The text of {@link #passage}. */
  public Optional<String> words(SectionNumber section, SpecRequirement requirement) {
    return passage(section, requirement).map(Passage::text);
  }

  /** The text of {@link #passages}. */
  public Map<SectionNumber, Map<String, String>> words() {
    return mapped(passages, Passage::text);
  }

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
