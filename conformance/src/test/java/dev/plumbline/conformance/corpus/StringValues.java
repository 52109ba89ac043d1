package dev.plumbline.conformance.corpus;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/** The static semantics of section 2.10.4. */
final class StringValues {
  private StringValues() {}

  static String of(Derivation string) {
    if (!string.all("BlockString").isEmpty()) {
      return dedent(
          string.texts("BlockStringCharacter").stream()
              .map(text -> text.equals("\\\"\"\"") ? "\"\"\"" : text)
              .collect(joining()));
    }
    return string.texts("StringCharacter").stream().map(StringValues::character).collect(joining());
  }

  static boolean escapesOnlyScalarValues(Derivation token) {
    boolean bracesHoldScalars =
        token.texts("EscapedUnicode").stream()
            .filter(digits -> digits.startsWith("{"))
            .allMatch(digits -> isScalarValue(codePoint(digits)));
    return bracesHoldScalars && of(token).codePoints().allMatch(StringValues::isScalarValue);
  }

  private static boolean isScalarValue(int codePoint) {
    return codePoint <= 0xD7FF || (codePoint >= 0xE000 && codePoint <= 0x10FFFF);
  }

  private static int codePoint(String digits) {
    return Integer.parseInt(digits.replaceAll("[{}]", ""), 16);
  }

  /** The halves of a surrogate pair join up by themselves in a Java string. */
  private static String character(String text) {
    if (text.startsWith("\\u")) {
      return Character.toString(codePoint(text.substring(2)));
    }
    return text.equals("\\/") ? "/" : text.translateEscapes();
  }

  private static String dedent(String raw) {
    List<String> lines = new ArrayList<>(List.of(raw.split("\r\n|\r|\n", -1)));
    List<String> later = lines.subList(1, lines.size());
    int common =
        later.stream()
            .filter(line -> !isBlank(line))
            .mapToInt(StringValues::indent)
            .min()
            .orElse(0);
    later.replaceAll(line -> line.substring(Math.min(common, line.length())));
    while (!lines.isEmpty() && isBlank(lines.get(0))) {
      lines.remove(0);
    }
    while (!lines.isEmpty() && isBlank(lines.get(lines.size() - 1))) {
      lines.remove(lines.size() - 1);
    }
    return String.join("\n", lines);
  }

  private static boolean isBlank(String line) {
    return indent(line) == line.length();
  }

  private static int indent(String line) {
    return line.length() - line.replaceFirst("^[ \t]+", "").length();
  }
}
