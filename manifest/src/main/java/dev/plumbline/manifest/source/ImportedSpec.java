package dev.plumbline.manifest.source;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a source holds: a manifest with no labels, and the text that a manifest never stores.
 *
 * @param words by section, then by fingerprint
 * @param warnings what may have been missed, each with its place
 */
public record ImportedSpec(
    Manifest manifest,
    Map<SectionNumber, Map<String, String>> words,
    List<Example> examples,
    List<String> warnings) {

  public ImportedSpec(
      Manifest manifest, Map<SectionNumber, Map<String, String>> words, List<Example> examples) {
    this(manifest, words, examples, List.of());
  }

  /**
   * A code block that the spec marks as an example or a counter-example.
   *
   * @param language empty if the block names none
   */
  public record Example(
      SectionNumber section, String anchor, String language, boolean counter, String code) {}

  /**
   * The spec's words for a requirement of any manifest, on one line, with code between backticks.
   * Empty if the source words it differently by now, or a person added it.
   */
  public Optional<String> words(SectionNumber section, SpecRequirement requirement) {
    String fingerprint = requirement.fingerprint();
    Map<String, String> inSection = words.get(section);
    return fingerprint == null || inSection == null
        ? Optional.empty()
        : Optional.ofNullable(inSection.get(fingerprint));
  }
}
