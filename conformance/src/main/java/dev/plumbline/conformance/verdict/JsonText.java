package dev.plumbline.conformance.verdict;

import dev.plumbline.manifest.io.Json;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** JSON as tests write it and as evidence shows it. */
public final class JsonText {
  private static final int WIDTH = 72;
  private static final JsonFactory RELAXED =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private JsonText() {}

  public static @Nullable Object read(String text) {
    return Json.parse(text, RELAXED);
  }

  /** On one line where it fits, else one member to a line. */
  public static String show(@Nullable Object value) {
    StringBuilder text = new StringBuilder();
    show(value, "", text);
    return text.toString();
  }

  private static void show(@Nullable Object value, String indent, StringBuilder text) {
    int start = text.length();
    if (appendFlat(value, text, start + WIDTH - indent.length()) || !isFilled(value)) {
      return;
    }
    text.setLength(start);
    String inner = indent + "  ";
    String separator = "\n";
    text.append(value instanceof Map ? '{' : '[');
    for (Object item : items(value)) {
      text.append(separator).append(inner);
      show(withoutKey(item, ": ", text), inner, text);
      separator = ",\n";
    }
    text.append('\n').append(indent).append(value instanceof Map ? '}' : ']');
  }

  /** Gives up once the text is longer than the limit, so that no large value is written twice. */
  private static boolean appendFlat(@Nullable Object value, StringBuilder text, int limit) {
    if (!isFilled(value)) {
      appendLeaf(value, text);
      return text.length() <= limit;
    }
    char separator = value instanceof Map ? '{' : '[';
    for (Object item : items(value)) {
      if (!appendFlat(withoutKey(item, ":", text.append(separator)), text, limit)) {
        return false;
      }
      separator = ',';
    }
    return text.append(value instanceof Map ? '}' : ']').length() <= limit;
  }

  private static @Nullable Object withoutKey(
      @Nullable Object item, String colon, StringBuilder text) {
    if (!(item instanceof Map.Entry<?, ?> member)) {
      return item;
    }
    appendLeaf(member.getKey(), text);
    text.append(colon);
    return member.getValue();
  }

  private static void appendLeaf(@Nullable Object value, StringBuilder text) {
    if (value instanceof String plain && needsNoEscape(plain)) {
      text.append('"').append(plain).append('"');
    } else if (value == null || value instanceof Boolean || value instanceof BigInteger) {
      text.append(value);
    } else {
      text.append(Json.write(value));
    }
  }

  private static boolean needsNoEscape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        return false;
      }
    }
    return true;
  }

  private static boolean isFilled(@Nullable Object value) {
    return !items(value).isEmpty();
  }

  private static Collection<?> items(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return Json.inStableOrder(map).entrySet();
    }
    return value instanceof List<?> list ? list : List.of();
  }
}
