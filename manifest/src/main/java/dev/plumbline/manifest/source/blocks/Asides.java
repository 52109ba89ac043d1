package dev.plumbline.manifest.source.blocks;

import java.util.BitSet;
import java.util.regex.Pattern;

/** Tells notes and examples by their words, for where no markup sets them apart. */
public final class Asides {
  private static final Pattern NOTE = Pattern.compile("(?i)\\(?(?:[a-z']+ )?note(?: \\d+)?:");
  private static final Pattern EXAMPLE_OPENING =
      Pattern.compile(
          "(?i)\\(?(?:(?:so,? )?for (?:example|instance)|as an(?:other)? example|e\\.g\\.|examples?(?::| include| of)"
              + "|(?:in )?(?:this|these|the(?: following| above)?) (?:counter-?)?examples?\\b)");
  private static final Pattern EXAMPLE_ASIDE =
      Pattern.compile("\\((?i:for example|for instance|e\\.g\\.)[^()]*+\\)");
  private static final Pattern EXAMPLE_TAIL =
      Pattern.compile("[,;:] (?:for example|for instance|e\\.g\\.)(?!,)");

  private Asides() {}

  public static boolean isNote(String text) {
    return NOTE.matcher(text).lookingAt();
  }

  public static boolean isExample(String text) {
    return EXAMPLE_OPENING.matcher(text).lookingAt();
  }

  /** The offsets of a sentence that belong to an example. */
  public static BitSet examplesIn(String sentence) {
    BitSet examples = new BitSet();
    EXAMPLE_ASIDE.matcher(sentence).results().forEach(at -> examples.set(at.start(), at.end()));
    EXAMPLE_TAIL
        .matcher(sentence)
        .results()
        .filter(tail -> !examples.get(tail.start()))
        .findFirst()
        .ifPresent(tail -> examples.set(tail.start(), sentence.length()));
    if (isExample(sentence)) {
      examples.set(0, sentence.length());
    }
    return examples;
  }
}
