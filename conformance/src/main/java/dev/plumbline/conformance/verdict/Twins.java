package dev.plumbline.conformance.verdict;

/** Makes the valid twin of an invalid input. */
public final class Twins {
  private Twins() {}

  /** The input with {@code right} in place of the one occurrence of {@code wrong}. */
  public static String fixed(String invalid, String wrong, String right) {
    int at = onlyIndexOf(invalid, wrong);
    return invalid.substring(0, at) + right + invalid.substring(at + wrong.length());
  }

  /** A snippet that is missing or ambiguous is the test's mistake, not the target's. */
  public static int onlyIndexOf(String source, String snippet) {
    int index = source.indexOf(snippet);
    if (index < 0 || index != source.lastIndexOf(snippet)) {
      throw new IllegalArgumentException(
          "Broken test: \"" + snippet + "\" must occur exactly once in:\n" + source);
    }
    return index;
  }
}
