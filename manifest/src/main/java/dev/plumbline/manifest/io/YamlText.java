package dev.plumbline.manifest.io;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;

/** Pieces for writing block-style YAML. */
public final class YamlText {
  static final String OPENING = "# Keep the closing comment: it shows that this file is whole.";
  static final String CLOSING = "# End of file.";
  private static final Set<String> NOT_TEXT =
      Set.of("true", "false", "null", "yes", "no", "on", "off", "y", "n", "~");

  private YamlText() {}

  /** The text on one line, quoted if any YAML reader might take it for something else. */
  public static String scalar(String text) {
    return isPlain(text) ? text : quote(text);
  }

  /** The texts as a list on one line. */
  public static String list(Collection<String> texts) {
    return texts.stream()
        .map(text -> text.matches("[\\w .-]*") ? scalar(text) : quote(text))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** Block style, for text, numbers and booleans in mappings and lists that are not empty. */
  public static String block(Map<String, ?> mapping) {
    StringBuilder out = new StringBuilder();
    block(mapping, "", "", out);
    return out.toString();
  }

  /**
   * Puts a document between two comments. Block YAML that is cut off is mostly still valid, so
   * {@link YamlNode#parse} refuses a file that has the first comment and lacks the second.
   */
  public static String seal(String document) {
    return OPENING + "\n" + document + CLOSING + "\n";
  }

  /** People's comments by line, each with its # sign, from a document that parses. */
  public static SortedMap<Integer, String> comments(String document) {
    SortedMap<Integer, String> comments = YamlParser.comments(document);
    comments.values().removeAll(Set.of(OPENING, CLOSING));
    return comments;
  }

  static boolean looksLikeFlag(String text) {
    return NOT_TEXT.contains(text.toLowerCase(Locale.ROOT));
  }

  private static void block(Object value, String first, String indent, StringBuilder out) {
    if (value instanceof Map<?, ?> members) {
      String start = first;
      for (Map.Entry<?, ?> member : members.entrySet()) {
        String key = start + scalar(member.getKey().toString()) + ":";
        if (member.getValue() instanceof Map || member.getValue() instanceof Collection) {
          out.append(key).append('\n');
          block(member.getValue(), indent + "  ", indent + "  ", out);
        } else {
          block(member.getValue(), key + " ", indent, out);
        }
        start = indent;
      }
    } else if (value instanceof Collection<?> items) {
      items.forEach(item -> block(item, indent + "- ", indent + "  ", out));
    } else {
      out.append(first).append(value instanceof String text ? scalar(text) : value).append('\n');
    }
  }

  private static boolean isPlain(String text) {
    return !text.isEmpty()
        && Character.isLetter(text.codePointAt(0))
        && !looksLikeFlag(text)
        && !text.endsWith(" ")
        && !text.endsWith(":")
        && !text.contains(": ")
        && !text.contains(" #")
        && text.codePoints().allMatch(YamlText::isVisible);
  }

  private static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    text.codePoints().forEach(c -> out.append(escape(c)));
    return out.append('"').toString();
  }

  private static String escape(int c) {
    return switch (c) {
      case '"' -> "\\\"";
      case '\\' -> "\\\\";
      case '\n' -> "\\n";
      case '\t' -> "\\t";
      default -> isVisible(c) ? Character.toString(c) : String.format("\\u%04X", c);
    };
  }

  private static boolean isVisible(int c) {
    return c > 0xFFFF
        || !(Character.isISOControl(c)
            || Character.isSurrogate((char) c)
            || c == 0x2028
            || c == 0x2029
            || c == 0xFEFF
            || c >= 0xFFFE);
  }
}
