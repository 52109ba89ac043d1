package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.source.Fingerprint;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.KeyWordAccount;
import dev.plumbline.manifest.source.Passage;
import dev.plumbline.manifest.source.SectionText;
import dev.plumbline.manifest.source.blocks.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that a manifest stands for, from its source or else from the manifest itself. */
public final class Wording {
  /** For when no source is at hand. */
  public static final Wording NONE = new Wording(null);

  private static final double ALIKE = 0.65;
  // Each search reads the whole spec.
  private static final int MOST_SEARCHES = 500;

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
  private final List<Passage> plain = new ArrayList<>();
  private int searches;

  public Wording(@Nullable ImportedSpec source) {
    this.source = source;
    if (source != null) {
      new TreeMap<>(source.passages()).values().forEach(all -> all.forEach(anywhere::putIfAbsent));
      new TreeMap<>(source.texts()).values().forEach(text -> plain.addAll(text.sentences()));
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

  /** Why this source has about the words of an earlier requirement, and yet no requirement. */
  Optional<String> whyNoLonger(SpecRequirement earlier) {
    String fingerprint = earlier.fingerprint();
    if (source == null || fingerprint == null || ++searches > MOST_SEARCHES) {
      return Optional.empty();
    }
    return closest(
            fingerprint, source.keyWords().leftOut().stream(), KeyWordAccount.LeftOut::sentence)
        .map(Object::toString)
        .or(
            () ->
                closest(fingerprint, plain.stream(), Function.identity())
                    .map(
                        found ->
                            found.place()
                                + ": this does not read as a requirement: "
                                + found.text()));
  }

  private <T> Optional<T> closest(
      String fingerprint, Stream<T> all, Function<T, Passage> sentence) {
    ToDoubleFunction<T> likeness =
        one ->
            Fingerprint.similarity(
                fingerprint, sketches.computeIfAbsent(sentence.apply(one).text(), Fingerprint::of));
    return all.filter(one -> likeness.applyAsDouble(one) >= ALIKE)
        .max(Comparator.comparingDouble(likeness));
  }
}
