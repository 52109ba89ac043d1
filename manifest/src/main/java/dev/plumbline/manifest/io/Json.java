package dev.plumbline.manifest.io;

import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;

/** JSON as plain Java values, on Jackson's streaming API alone: databind starts too slowly. */
public final class Json {
  private static final JsonFactory STRICT = new JsonFactory();
  private static final Class<?> SHUFFLED = Map.of(1, 1, 2, 2).getClass();

  private Json() {}

  /** Text that is not one JSON value. Lines and columns count from 1. */
  public static final class SyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final int line;
    private final int column;

    private SyntaxException(String problem, TokenStreamLocation place) {
      super(problem + " (line " + place.getLineNr() + ", column " + place.getColumnNr() + ")");
      this.problem = problem;
      this.line = place.getLineNr();
      this.column = place.getColumnNr();
    }

    /** The message without the place. */
    public String problem() {
      return problem;
    }

    public int line() {
      return line;
    }

    public int column() {
      return column;
    }
  }

  /**
   * Gives a LinkedHashMap, List, String, Boolean, null, BigInteger for an integer literal or
   * BigDecimal for any other number.
   *
   * @throws SyntaxException also for a repeated key, a lone surrogate in a key, and text after the
   *     value
   */
  public static @Nullable Object parse(String text) {
    return parse(text, STRICT);
  }

  /** As {@link #parse(String)}, in the dialect that the factory is set up for. */
  public static @Nullable Object parse(String text, JsonFactory factory) {
    try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), text)) {
      try {
        return document(parser);
      } catch (JacksonException e) {
        // Jackson's messages may quote a location of its own, which names a setting of Jackson's.
        String problem = e.getOriginalMessage().replaceAll("\\[Source: [^;]*; ([^]]*)]", "$1");
        throw new SyntaxException(
            problem, e.getLocation() == null ? parser.currentLocation() : e.getLocation());
      } catch (NumberFormatException e) {
        throw new SyntaxException("A number is out of range", parser.currentTokenLocation());
      }
    }
  }

  /** One line of ASCII. Takes maps, collections, strings, numbers, booleans and null. */
  public static String write(@Nullable Object value) {
    return JsonOutput.compact(value);
  }

  /** Indented, with Unicode left readable and a final line feed: the same bytes on any system. */
  public static String pretty(@Nullable Object value) {
    StringWriter text = new StringWriter();
    JsonOutput.pretty(value, text);
    return text.toString();
  }

  /** Replaces a file with the {@link #pretty} text, which is never in memory as a whole. */
  public static void save(@Nullable Object value, Path file) {
    AtomicFiles.write(
        file,
        bytes -> {
          try {
            JsonOutput.pretty(value, new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
          } catch (JacksonIOException e) {
            throw e.getCause();
          }
        });
  }

  /** Sorts what {@code Map.of} made, whose order differs in each JVM. Other maps keep theirs. */
  public static Map<?, ?> inStableOrder(Map<?, ?> members) {
    if (members.getClass() != SHUFFLED) {
      return members;
    }
    Map<Object, Object> sorted = new TreeMap<>(Comparator.comparing(Object::toString));
    sorted.putAll(members);
    return sorted;
  }

  private static @Nullable Object document(JsonParser parser) {
    if (parser.nextToken() == null) {
      throw new SyntaxException("There is no JSON value", parser.currentLocation());
    }
    Object value = value(parser);
    if (parser.nextToken() != null) {
      throw new SyntaxException("More text follows the JSON value", parser.currentTokenLocation());
    }
    return value;
  }

  private static @Nullable Object value(JsonParser parser) {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> array(parser);
      case VALUE_STRING -> parser.getString();
      case VALUE_NUMBER_INT -> parser.getBigIntegerValue();
      case VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
      case VALUE_TRUE -> true;
      case VALUE_FALSE -> false;
      case VALUE_NULL -> null;
      default -> throw new SyntaxException("Expected a value", parser.currentTokenLocation());
    };
  }

  private static Map<String, @Nullable Object> object(JsonParser parser) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      if (members.containsKey(key)) {
        throw new SyntaxException(
            "The key " + write(key) + " is repeated", parser.currentTokenLocation());
      }
      parser.nextToken();
      members.put(key, value(parser));
    }
    return members;
  }

  private static List<@Nullable Object> array(JsonParser parser) {
    List<@Nullable Object> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(parser));
    }
    return items;
  }
}
