package dev.plumbline.conformance.reading;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a string literal is made of, and what it means by section 2.10.4. */
public final class Strings {
  private static final String BLOCK = "\"\"\"";
  private static final Pattern QUOTED_UNIT =
      Pattern.compile(
          "(?s)\\\\u[dD][89abAB]\\p{XDigit}{2}\\\\u[dD][c-fC-F]\\p{XDigit}{2}"
              + "|\\\\u\\p{XDigit}{4}|\\\\u\\{\\p{XDigit}++}|\\\\?.");
  private static final Pattern BLOCK_UNIT = Pattern.compile("(?s)\\\\\"\"\"|.");

  private Strings() {}

  public static boolean isBlock(String literal) {
    return literal.startsWith(BLOCK);
  }

  public static String quotesOf(String literal) {
    return isBlock(literal) ? BLOCK : "\"";
  }

  /** The characters and escapes between the quotes. */
  public static List<String> units(String literal) {
    return (isBlock(literal) ? BLOCK_UNIT : QUOTED_UNIT)
        .matcher(inside(literal))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  /** Empty if an escape stands for no character. */
  public static Optional<String> valueOf(String literal) {
    if (isBlock(literal)) {
      return Optional.of(dedented(inside(literal).replace("\\" + BLOCK, BLOCK)));
    }
    StringBuilder value = new StringBuilder();
    for (String unit : units(literal)) {
      String meant = unit.startsWith("\\") ? unescaped(unit) : unit;
      if (meant.isEmpty()) {
        return Optional.empty();
      }
      value.append(meant);
    }
    return Optional.of(value.toString());
  }

  private static String inside(String literal) {
    int quotes = quotesOf(literal).length();
    return literal.substring(quotes, literal.length() - quotes);
  }

  private static String unescaped(String escape) {
    if (!escape.startsWith("\\u") || escape.length() == 2) {
      int known = "\"\\/bfnrt".indexOf(escape.charAt(1));
      return known < 0 ? "" : "\"\\/\b\f\n\r\t".substring(known, known + 1);
    }
    BigInteger code = new BigInteger(escape.replaceAll("[\\\\u{}]", ""), 16);
    if (escape.lastIndexOf('\\') > 0) {
      return new String(new char[] {(char) (code.intValue() >>> 16), (char) code.intValue()});
    }
    boolean isScalarValue =
        code.bitLength() < Integer.SIZE
            && Character.isValidCodePoint(code.intValue())
            && Character.getType(code.intValue()) != Character.SURROGATE;
    return isScalarValue ? Character.toString(code.intValue()) : "";
  }

  private static String dedented(String raw) {
    List<String> lines = new ArrayList<>(List.of(raw.split("\r\n|\r|\n", -1)));
    int common =
        lines.stream()
            .skip(1)
            .filter(line -> !isBlank(line))
            .mapToInt(Strings::indent)
            .min()
            .orElse(0);
    for (int index = 1; index < lines.size(); index++) {
      lines.set(index, lines.get(index).substring(Math.min(common, lines.get(index).length())));
    }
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
    return (int) line.chars().takeWhile(each -> each == ' ' || each == '\t').count();
  }
}
