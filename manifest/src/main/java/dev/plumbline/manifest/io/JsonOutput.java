package dev.plumbline.manifest.io;

import java.io.StringWriter;
import java.io.Writer;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.SerializableString;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.io.CharacterEscapes;
import tools.jackson.core.io.SerializedString;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Sets up Jackson's generator for the two layouts that Plumbline writes. */
final class JsonOutput {
  private static final JsonFactory ASCII = factory(true);
  private static final JsonFactory READABLE = factory(false);
  private static final ObjectWriteContext INDENTED =
      new ObjectWriteContext.Base() {
        @Override
        public PrettyPrinter getPrettyPrinter() {
          DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
          return new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                      .withObjectEmptySeparator("")
                      .withArrayEmptySeparator(""))
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter);
        }
      };

  private JsonOutput() {}

  static String compact(@Nullable Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = ASCII.createGenerator(ObjectWriteContext.empty(), text)) {
      write(value, out);
    }
    return text.toString();
  }

  /** Closes the writer. */
  static void pretty(@Nullable Object value, Writer text) {
    try (JsonGenerator out = READABLE.createGenerator(INDENTED, new LoneSurrogateEscaper(text))) {
      write(value, out);
      out.writeRaw('\n');
    }
  }

  private static void write(@Nullable Object value, JsonGenerator out) {
    if (value instanceof CharSequence text) {
      out.writeString(text.toString());
    } else if (value instanceof Map<?, ?> members) {
      out.writeStartObject();
      Json.inStableOrder(members)
          .forEach((key, member) -> write(member, out.writeName(String.valueOf(key))));
      out.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      items.forEach(item -> write(item, out));
      out.writeEndArray();
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value == null) {
      out.writeNull();
    } else if (isFiniteNumber(value)) {
      out.writeNumber(value.toString());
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

  static String escape(int c) {
    return "\\u" + HexFormat.of().toHexDigits((char) c);
  }

  private static JsonFactory factory(boolean ascii) {
    return JsonFactory.builder()
        .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
        .characterEscapes(new Escapes(ascii))
        .streamWriteConstraints(
            StreamWriteConstraints.builder().maxNestingDepth(Integer.MAX_VALUE).build())
        .build();
  }

  private static final class Escapes extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    private final int[] codes = standardAsciiEscapesForJSON();
    private final boolean ascii;

    Escapes(boolean ascii) {
      this.ascii = ascii;
      codes['\b'] = ESCAPE_STANDARD;
      codes['\f'] = ESCAPE_STANDARD;
      codes[0x7F] = ESCAPE_STANDARD;
      codes['/'] = ESCAPE_NONE;
    }

    @Override
    public int[] getEscapeCodesForAscii() {
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      boolean invisible = c < 0xA0 || c == 0x2028 || c == 0x2029 || c == 0xFEFF;
      return ascii || invisible ? new SerializedString(escape(c)) : null;
    }
  }
}
