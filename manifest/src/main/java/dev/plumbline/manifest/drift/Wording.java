package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.source.Fingerprint;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.KeyWordAccount;
import dev.plumbline.manifest.source.Passage;
import dev.plumbline.manifest.source.Place;
import dev.plumbline.manifest.source.SectionText;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The words that a manifest stands for, from its source or else from the manifest itself. */
public final class Wording {
  /** For when no source is at hand. */
  public static final Wording NONE = new Wording(null);

  /**
   * Words of the spec.
   *
   * @param place null for words that the manifest keeps
   */
  public record Quote(String text, @Nullable Place place) {
    static Quote of(Passage passage) {
      return new Quote(passage.text(), passage.place());
    }

    @Override
    public String toString() {
      return place == null ? text : text + " (" + place + ")";
    }
  }

  private final @Nullable ImportedSpec source;
  private final Map<String, Passage> anywhere = new HashMap<>();
  private final Map<String, String> sketches = new HashMap<>();

  public Wording(@Nullable ImportedSpec source) {
    this.source = source;
    if (source != null) {
      new TreeMap<>(source.passages()).values().forEach(all -> all.forEach(anywhere::putIfAbsent));
    }
  }

  /** Never gives words other than those that the requirement's fingerprint was taken of. */
  public Optional<Quote> of(Section section, SpecRequirement requirement) {
    Optional<Passage> passage =
        source == null ? Optional.empty() : source.passage(section.number(), requirement);
    return passage
        .or(() -> Optional.ofNullable(anywhere.get(requirement.fingerprint())))
        .map(Quote::of)
        .or(() -> Optional.ofNullable(requirement.words()).map(text -> new Quote(text, null)));
  }

  /** The manifest with the words on each requirement that they are known for. */
  public Manifest addTo(Manifest manifest) {
    return manifest.withEachRequirement(
        (section, requirement) ->
            requirement.withWords(
                requirement.fingerprint(), of(section, requirement).map(Quote::text).orElse(null)));
  }

  Optional<Quote> of(Located located) {
    return of(located.section(), located.requirement());
  }

  /** Empty if the source has changed since the section was imported. */
  Optional<SectionText> text(Section section) {
    return Optional.ofNullable(source)
        .map(found -> found.text(section.number()))
        .filter(text -> SectionFingerprint.fits(section, text));
  }

  /** Why this source has the sentence of an earlier requirement, and yet not the requirement. */
  Optional<KeyWordAccount.LeftOut> leftOut(SpecRequirement earlier) {
    String fingerprint = earlier.fingerprint();
    if (source == null || fingerprint == null) {
      return Optional.empty();
    }
    return source.keyWords().leftOut().stream()
        .filter(word -> Fingerprint.similarity(fingerprint, sketchOf(word.sentence())) == 1)
        .findFirst();
  }

  private String sketchOf(Passage sentence) {
    return sketches.computeIfAbsent(sentence.text(), Fingerprint::of);
  }
}
