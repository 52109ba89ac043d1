package dev.plumbline.manifest.io;

import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Jackson's generator cannot keep Unicode readable and still escape lone surrogates, which would
 * turn into question marks in a UTF-8 file.
 */
final class JsonWriter {
  private final StringBuilder out = new StringBuilder();
  private final boolean pretty;

  private JsonWriter(boolean pretty) {
    this.pretty = pretty;
  }

  static String compact(@Nullable Object value) {
    JsonWriter writer = new JsonWriter(false);
    writer.value(value, 0);
    return writer.out.toString();
  }

  static String pretty(@Nullable Object value) {
    JsonWriter writer = new JsonWriter(true);
    writer.value(value, 0);
    return writer.out.append('\n').toString();
  }

  private void value(@Nullable Object value, int depth) {
    if (value instanceof CharSequence text) {
      string(text.toString());
    } else if (value instanceof Map<?, ?> members) {
      object(members, depth);
    } else if (value instanceof Collection<?> items) {
      array(items, depth);
    } else if (value == null || value instanceof Boolean || isFiniteNumber(value)) {
      out.append(value);
    } else {
      throw new IllegalArgumentException(
          "JSON cannot hold the " + value.getClass().getName() + " " + value);
    }
  }

  private static boolean isFiniteNumber(Object value) {
    return value instanceof Number number
        && (!(value instanceof Double || value instanceof Float)
            || Double.isFinite(number.doubleValue()));
  }

  private void object(Map<?, ?> members, int depth) {
    out.append('{');
    String separator = "";
    for (Map.Entry<?, ?> member : members.entrySet()) {
      newLine(separator, depth + 1);
      string(String.valueOf(member.getKey()));
      out.append(pretty ? ": " : ":");
      value(member.getValue(), depth + 1);
      separator = ",";
    }
    close('}', members.isEmpty(), depth);
  }

  private void array(Collection<?> items, int depth) {
    out.append('[');
    String separator = "";
    for (Object item : items) {
      newLine(separator, depth + 1);
      value(item, depth + 1);
      separator = ",";
    }
    close(']', items.isEmpty(), depth);
  }

  private void close(char bracket, boolean empty, int depth) {
    if (!empty) {
      newLine("", depth);
    }
    out.append(bracket);
  }

  private void newLine(String separator, int depth) {
    out.append(separator);
    if (pretty) {
      out.append('\n').append("  ".repeat(depth));
    }
  }

  private void string(String text) {
    out.append('"');
    int copied = 0;
    for (int i = 0; i < text.length(); ) {
      int c = pretty ? text.codePointAt(i) : text.charAt(i);
      if (needsEscape(c)) {
        out.append(text, copied, i).append(escape((char) c));
        copied = i + 1;
      }
      i += Character.charCount(c);
    }
    out.append(copied == 0 ? text : text.substring(copied)).append('"');
  }

  private boolean needsEscape(int c) {
    if (c < 0x7F) {
      return c < ' ' || c == '"' || c == '\\';
    }
    return !pretty
        || c < 0xA0
        || c == 0x2028
        || c == 0x2029
        || c == 0xFEFF
        || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE);
  }

  private static String escape(char c) {
    return switch (c) {
      case '"' -> "\\\"";
      case '\\' -> "\\\\";
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> "\\u" + HexFormat.of().toHexDigits(c);
    };
  }
}
