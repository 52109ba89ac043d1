package dev.plumbline.site.internal.testcode;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads just enough of Java to tell code from comments and literals. The code need not compile. */
final class JavaLexer {
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:u+(\\p{XDigit}{4})|([0-3]?[0-7]{1,2})|(.))");

  private JavaLexer() {}

  /** The same length of text, with spaces for comments and underscores inside literals. */
  static String mask(String source) {
    char[] masked = source.toCharArray();
    int at = 0;
    while (at < masked.length) {
      int end = at + 1;
      if (source.startsWith("//", at)) {
        while (end < masked.length && masked[end] != '\n' && masked[end] != '\r') {
          end++;
        }
        Arrays.fill(masked, at, end, ' ');
      } else if (source.startsWith("/*", at)) {
        int close = source.indexOf("*/", at + 2);
        end = close < 0 ? masked.length : close + 2;
        Arrays.fill(masked, at, end, ' ');
      } else if (source.startsWith("\"\"\"", at)) {
        end = Math.min(masked.length, closing(source, at + 3, "\"\"\"") + 3);
        Arrays.fill(masked, at, end, '_');
      } else if (masked[at] == '"' || masked[at] == '\'') {
        int close = closing(source, at + 1, String.valueOf(masked[at]));
        Arrays.fill(masked, at + 1, close, '_');
        end = close + 1;
      }
      at = end;
    }
    return new String(masked);
  }

  /** In masked text, the index of the bracket that closes the one at {@code open}, or the end. */
  static int closingBracket(String masked, int open) {
    int depth = 0;
    for (int at = open; at < masked.length(); at++) {
      depth += depthChange(masked.charAt(at));
      if (depth == 0) {
        return at;
      }
    }
    return masked.length();
  }

  /** In masked text, the next such character that no bracket encloses, or else {@code end}. */
  static int next(String masked, char wanted, int start, int end) {
    int depth = 0;
    for (int at = start; at < end; at++) {
      if (depth == 0 && masked.charAt(at) == wanted) {
        return at;
      }
      depth += depthChange(masked.charAt(at));
    }
    return end;
  }

  /** The value of what stands between the quotation marks of a literal. */
  static String unescape(String content) {
    return ESCAPE.matcher(content).replaceAll(found -> Matcher.quoteReplacement(meaning(found)));
  }

  private static String meaning(MatchResult escape) {
    if (escape.group(1) != null) {
      return String.valueOf((char) Integer.parseInt(escape.group(1), 16));
    }
    if (escape.group(2) != null) {
      return String.valueOf((char) Integer.parseInt(escape.group(2), 8));
    }
    int named = "btnfrs".indexOf(escape.group(3));
    return named < 0 ? escape.group(3) : String.valueOf("\b\t\n\f\r ".charAt(named));
  }

  private static int closing(String source, int start, String quote) {
    int at = start;
    while (at < source.length() && !source.startsWith(quote, at)) {
      at += source.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at, source.length());
  }

  private static int depthChange(char c) {
    return switch (c) {
      case '(', '{' -> 1;
      case ')', '}' -> -1;
      default -> 0;
    };
  }
}
