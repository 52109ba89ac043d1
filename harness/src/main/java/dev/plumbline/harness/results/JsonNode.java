package dev.plumbline.harness.results;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Json;
import dev.plumbline.manifest.io.Nearest;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** A value in a results file. Asking for what it does not hold throws with file and line. */
final class JsonNode {
  private static final String CURE =
      "Check that it is a Plumbline results file, or run the tests again to write it anew";

  private record Document(String file, String text) {}

  private final Document document;
  private final @Nullable JsonNode parent;
  private final Object step;
  private final @Nullable Object value;

  private JsonNode(
      Document document, @Nullable JsonNode parent, Object step, @Nullable Object value) {
    this.document = document;
    this.parent = parent;
    this.step = step;
    this.value = value;
  }

  static JsonNode parse(String text, String file) {
    try {
      return new JsonNode(new Document(file, text), null, "", Json.parse(text));
    } catch (Json.SyntaxException e) {
      throw new InputException(file, e.line(), "cut off or not JSON: " + e.problem(), CURE);
    }
  }

  String text() {
    return as(String.class, "text");
  }

  boolean bool() {
    return as(Boolean.class, "true or false");
  }

  int integer() {
    BigInteger number = as(BigInteger.class, "a whole number");
    if (number.signum() < 0 || number.bitLength() >= Integer.SIZE) {
      throw error(name() + " is out of range");
    }
    return number.intValue();
  }

  <E> E choice(E[] constants, Function<E, String> label) {
    for (E constant : constants) {
      if (label.apply(constant).equals(text())) {
        return constant;
      }
    }
    List<String> labels = Arrays.stream(constants).map(label).toList();
    throw error(
        name() + " cannot be " + Json.write(text()), "Use one of " + String.join(", ", labels));
  }

  List<String> keys() {
    return members().keySet().stream().map(String::valueOf).toList();
  }

  void allowKeys(String... keys) {
    List<String> allowed = Arrays.asList(keys);
    for (Object key : members().keySet()) {
      if (!allowed.contains((String) key)) {
        throw child(key, null)
            .error("unknown key " + Json.write(key), Nearest.suggest((String) key, allowed, CURE));
      }
    }
  }

  boolean has(String key) {
    return members().get(key) != null;
  }

  JsonNode get(String key) {
    if (!has(key)) {
      throw error(name() + " has no \"" + key + "\"");
    }
    return child(key, members().get(key));
  }

  String text(String key) {
    return get(key).text();
  }

  String textOrEmpty(String key) {
    return has(key) ? text(key) : "";
  }

  @Nullable String textOrNull(String key) {
    return has(key) ? text(key) : null;
  }

  /** An absent list is an empty one. */
  <T> List<T> items(String key, Function<JsonNode, T> reader) {
    List<T> items = new ArrayList<>();
    if (has(key)) {
      JsonNode list = get(key);
      for (Object item : list.as(List.class, "a list")) {
        items.add(reader.apply(list.child(items.size(), item)));
      }
    }
    return items;
  }

  <T> List<T> uniqueItems(String key, String identity, Function<JsonNode, T> reader) {
    Set<String> seen = new HashSet<>();
    return items(
        key,
        node -> {
          T item = reader.apply(node);
          if (!seen.add(node.text(identity))) {
            throw node.error(Json.write(node.text(identity)) + " is repeated in \"" + key + "\"");
          }
          return item;
        });
  }

  InputException error(String problem) {
    return error(problem, CURE);
  }

  InputException error(String problem, String cure) {
    return new InputException(document.file, line(), problem, cure);
  }

  private Map<?, ?> members() {
    return as(Map.class, "an object");
  }

  private <T> T as(Class<T> type, String description) {
    if (value == null || !type.isInstance(value)) {
      throw error(name() + " must be " + description);
    }
    return type.cast(value);
  }

  private JsonNode child(Object key, @Nullable Object childValue) {
    return new JsonNode(document, this, key, childValue);
  }

  private String name() {
    if (parent == null) {
      return "the file";
    }
    return step instanceof Integer ? "an item of " + parent.name() : Json.write(step);
  }

  private String pointer() {
    return parent == null
        ? ""
        : parent.pointer() + "/" + step.toString().replace("~", "~0").replace("/", "~1");
  }

  // Parsing again on an error is cheaper than keeping a line for each of a million values.
  private int line() {
    String pointer = pointer();
    try (JsonParser parser =
        new JsonFactory().createParser(ObjectReadContext.empty(), document.text)) {
      while (parser.nextToken() != null) {
        if (parser.streamReadContext().pathAsPointer().toString().equals(pointer)) {
          break;
        }
      }
      return parser.currentTokenLocation().getLineNr();
    }
  }
}
