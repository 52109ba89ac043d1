package dev.plumbline.conformance.expect;

import dev.plumbline.manifest.io.Json;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** JSON as tests write it and as evidence shows it. */
final class JsonText {
  private static final int WIDTH = 72;
  private static final JsonFactory RELAXED =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .build();

  private JsonText() {}

  static @Nullable Object read(String text) {
    return Json.parse(text, RELAXED);
  }

  /** On one line where it fits, else one member to a line. */
  static String show(@Nullable Object value) {
    return show(value, "");
  }

  private static String show(@Nullable Object value, String indent) {
    String flat = Json.write(value);
    if (indent.length() + flat.length() <= WIDTH) {
      return flat;
    }
    String inner = indent + "  ";
    if (value instanceof Map<?, ?> map && !map.isEmpty()) {
      StringJoiner lines = new StringJoiner(",\n", "{\n", "\n" + indent + "}");
      map.forEach((key, member) -> lines.add(inner + Json.write(key) + ": " + show(member, inner)));
      return lines.toString();
    }
    if (value instanceof List<?> list && !list.isEmpty()) {
      StringJoiner lines = new StringJoiner(",\n", "[\n", "\n" + indent + "]");
      list.forEach(item -> lines.add(inner + show(item, inner)));
      return lines.toString();
    }
    return flat;
  }
}
