package dev.plumbline.manifest.source;

import dev.plumbline.manifest.source.blocks.Prose;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stands for a requirement's words in a manifest, which may not hold them. It has two parts: a hash
 * that changes with any word, and a one-bit MinHash sketch that changes little when few words do.
 * The sketch is how two manifests tell a reworded requirement from a replaced one.
 */
public final class Fingerprint {
  private static final int HASH_DIGITS = 8;
  private static final int SKETCH_DIGITS = 24;
  private static final int BAND_DIGITS = 3;
  private static final int SKETCH_BITS = 4 * SKETCH_DIGITS;
  private static final int LENGTH = HASH_DIGITS + 1 + SKETCH_DIGITS;
  private static final Pattern CLOSING_MARK = Pattern.compile("[.,:;](?= |$)");
  private static final Pattern NOT_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

  private Fingerprint() {}

  /**
   * An estimate of the share of words and word pairs that two requirements have in common: about 0
   * for unrelated ones, 1 for the same. It is 0 for a fingerprint of another form.
   */
  public static double similarity(String a, String b) {
    if (a.length() != LENGTH || b.length() != LENGTH) {
      return 0;
    }
    int differing = 0;
    for (int i = HASH_DIGITS + 1; i < a.length(); i++) {
      differing +=
          Integer.bitCount(Character.digit(a.charAt(i), 16) ^ Character.digit(b.charAt(i), 16));
    }
    return 1 - 2.0 * differing / SKETCH_BITS;
  }

  /** Short runs of the sketch, of which two similar fingerprints probably have one in common. */
  public static Stream<String> bands(String fingerprint) {
    return fingerprint.length() != LENGTH
        ? Stream.empty()
        : IntStream.rangeClosed(HASH_DIGITS + 1, LENGTH - BAND_DIGITS)
            .mapToObj(at -> at + ":" + fingerprint.substring(at, at + BAND_DIGITS));
  }

  /**
   * Markup, typography and the punctuation after a word do not count. The sketch leaves the context
   * out.
   */
  static String ofProse(String withContext, String own) {
    return of(bare(withContext), own);
  }

  /** The fingerprint that a sentence has as a requirement, if nothing else is read with it. */
  public static String of(String sentence) {
    return ofProse(sentence, sentence);
  }

  static String bare(String prose) {
    String bare =
        prose
            .replace("`", "")
            .replaceAll("[‘’]", "'")
            .replaceAll("[“”]", "\"")
            .replaceAll("[–—]", "-");
    return CLOSING_MARK.matcher(bare).replaceAll("");
  }

  static String hash(String text) {
    return Prose.digest("SHA-256", composed(text)).substring(0, HASH_DIGITS);
  }

  /** In a grammar, every character counts. */
  static String ofGrammar(String words) {
    return of(words, words);
  }

  private static String of(String hashed, String sketched) {
    return hash(hashed) + "-" + sketch(sketched);
  }

  private static String sketch(String text) {
    long[] least = new long[SKETCH_BITS];
    Arrays.fill(least, Long.MAX_VALUE);
    String previous = "";
    for (String word : NOT_WORD.split(composed(text).toLowerCase(Locale.ROOT), -1)) {
      if (!word.isEmpty()) {
        observe(word, least);
        observe(previous + " " + word, least);
        previous = word;
      }
    }
    byte[] bits = new byte[SKETCH_BITS / 8];
    for (int i = 0; i < SKETCH_BITS; i++) {
      bits[i / 8] |= (byte) ((least[i] & 1) << (i % 8));
    }
    return HexFormat.of().formatHex(bits);
  }

  // One hash function for each bit, by SplitMix64's steps.
  private static void observe(String feature, long[] least) {
    long state = feature.hashCode();
    for (int i = 0; i < least.length; i++) {
      state += 0x9E3779B97F4A7C15L;
      long hash = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
      hash = (hash ^ (hash >>> 27)) * 0x94D049BB133111EBL;
      least[i] = Math.min(least[i], hash ^ (hash >>> 31));
    }
  }

  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
