package dev.plumbline.manifest.citation;

import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.source.Fingerprint;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Words that a test quotes from the spec. Markup, punctuation and letter case do not count. */
final class Quote {
  private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.!?])\\s+(?=\\P{Ll})");
  private static final Pattern LINK_TARGET = Pattern.compile("(?<=])\\([^()\\s]*\\)");

  private final String words;

  /** Of the whole and of each sentence, since a requirement may be either. */
  private final List<String> fingerprints;

  Quote(String markup) {
    String text = LINK_TARGET.matcher(markup).replaceAll("");
    words = words(text);
    fingerprints =
        Stream.concat(Stream.of(text), SENTENCE_END.splitAsStream(text))
            .distinct()
            .map(Fingerprint::of)
            .toList();
  }

  /** False for one that a person added, of which the manifest knows no words. */
  static boolean canBeHeldAgainst(SpecRequirement requirement) {
    return requirement.words() != null || requirement.fingerprint() != null;
  }

  /** A part of a sentence is recognised only if the manifest keeps the spec's words. */
  boolean matches(SpecRequirement requirement) {
    if (requirement.words() == null) {
      return likeness(requirement) == 1;
    }
    String kept = words(requirement.words());
    return kept.contains(words) || words.contains(kept);
  }

  /** From about 0 for unrelated words to 1. */
  double likeness(SpecRequirement requirement) {
    String theirs =
        requirement.fingerprint() != null
            ? requirement.fingerprint()
            : Fingerprint.of(requirement.words() == null ? "" : requirement.words());
    return fingerprints.stream()
        .mapToDouble(own -> Fingerprint.similarity(own, theirs))
        .max()
        .orElse(0);
  }

  private static String words(String text) {
    return " " + NOT_WORD.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT) + " ";
  }
}
