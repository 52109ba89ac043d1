package dev.plumbline.manifest.drift;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.Passage;
import dev.plumbline.manifest.source.SectionText;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stands for what a section holds besides its requirements, as in {@code text:1a2b3c4d
 * code:5e6f7a8b}. Each part has a hash of its own, so that a diff can say which one changed.
 */
public final class SectionFingerprint {
  private static final String INFORMATIVE = "informative";
  private static final String EMPTY = "empty";

  enum Part {
    TEXT(SectionText::sentencesDigest, SectionText::sentences),
    CODE(SectionText::codeDigest, SectionText::code),
    TABLES(SectionText::tablesDigest, SectionText::tables);

    @SuppressWarnings("ImmutableEnumChecker") // Method references hold no state.
    private final Function<SectionText, @Nullable String> digest;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<SectionText, List<Passage>> passages;

    Part(
        Function<SectionText, @Nullable String> digest,
        Function<SectionText, List<Passage>> passages) {
      this.digest = digest;
      this.passages = passages;
    }

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    List<Passage> in(SectionText text) {
      return passages.apply(text);
    }
  }

  private SectionFingerprint() {}

  /** The source's manifest, with a fingerprint on each section. */
  public static Manifest addTo(ImportedSpec source) {
    Manifest manifest = source.manifest();
    return new Manifest(
        manifest.spec(),
        manifest.sections().stream()
            .map(section -> withText(section, source.text(section.number())))
            .toList());
  }

  /** Empty if either section has no fingerprint, since nothing is known then. */
  static List<Part> changedParts(Section old, Section now) {
    return Arrays.stream(Part.values()).filter(part -> differ(old, now, part.label())).toList();
  }

  /** Whether the source itself made the section normative or informative, rather than a person. */
  static boolean changedStanding(Section old, Section now) {
    return differ(old, now, INFORMATIVE);
  }

  /** Whether a person, and not the source, made the section non-normative. */
  static boolean isMarkedByHand(Section section) {
    return !section.normative() && item(section, INFORMATIVE).isEmpty();
  }

  /** The hashes alone, for telling which sections are alike. */
  static List<String> hashes(Section section) {
    return items(section).filter(item -> item.contains(":")).toList();
  }

  /** Whether the text is that of which the section's fingerprint was taken. */
  static boolean fits(Section section, SectionText text) {
    return section.fingerprint() != null
        && changedParts(section, withText(section, text)).isEmpty();
  }

  private static Section withText(Section section, SectionText text) {
    return section.withText(of(text, section.normative()), text.page());
  }

  private static String of(SectionText text, boolean normative) {
    StringJoiner items = new StringJoiner(" ").setEmptyValue(EMPTY);
    for (Part part : Part.values()) {
      String digest = part.digest.apply(text);
      if (digest != null) {
        items.add(part.label() + ":" + digest);
      }
    }
    return (normative ? items : items.add(INFORMATIVE)).toString();
  }

  private static boolean differ(Section old, Section now, String name) {
    return old.fingerprint() != null
        && now.fingerprint() != null
        && !item(old, name).equals(item(now, name));
  }

  private static Optional<String> item(Section section, String name) {
    return items(section).filter(item -> item.startsWith(name)).findFirst();
  }

  private static Stream<String> items(Section section) {
    return section.fingerprint() == null
        ? Stream.empty()
        : Arrays.stream(section.fingerprint().split(" "));
  }
}
