package dev.plumbline.manifest.io;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** A view of a parsed JSON value. A member that is null counts as absent. */
final class JsonNode extends Node {
  private record Document(String file, String text, String cure) {}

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

  static JsonNode parse(String text, String file, String cure) {
    try {
      return new JsonNode(new Document(file, text, cure), null, "", Json.parse(text));
    } catch (Json.SyntaxException e) {
      throw new InputException(file, e.line(), "cut off or not JSON: " + e.problem(), cure);
    }
  }

  // Parsing again on an error is cheaper than keeping a line for each of a million values.
  @Override
  public int line() {
    String pointer = pointer();
    int depth = (int) pointer.chars().filter(c -> c == '/').count();
    try (JsonParser parser =
        new JsonFactory().createParser(ObjectReadContext.empty(), document.text)) {
      while (parser.nextToken() != null) {
        var context = parser.streamReadContext();
        if (context.getNestingDepth() >= depth
            && context.getNestingDepth() <= depth + 1
            && context.pathAsPointer().toString().equals(pointer)) {
          break;
        }
      }
      return parser.currentTokenLocation().getLineNr();
    }
  }

  @Override
  public InputException error(String problem, String cure) {
    return new InputException(document.file, line(), problem, cure);
  }

  @Override
  public InputException error(String problem) {
    return error(problem, document.cure);
  }

  @Override
  public String text() {
    return as(String.class, "text");
  }

  @Override
  public boolean bool() {
    return as(Boolean.class, "true or false");
  }

  @Override
  public int integer() {
    BigInteger number = as(BigInteger.class, "a whole number");
    if (number.signum() < 0 || number.bitLength() >= Integer.SIZE) {
      throw error(name() + " is out of range");
    }
    return number.intValue();
  }

  @Override
  public List<Node> items() {
    List<Node> items = new ArrayList<>();
    for (Object item : as(List.class, "a list")) {
      items.add(child(items.size(), item));
    }
    return items;
  }

  @Override
  public List<String> keys() {
    List<String> keys = new ArrayList<>(members().size());
    members().keySet().forEach(key -> keys.add((String) key));
    return keys;
  }

  @Override
  public @Nullable Node find(String key) {
    Object member = members().get(key);
    return member == null ? null : child(key, member);
  }

  @Override
  public @Nullable String textOrNull(String key) {
    Node member = find(key);
    return member == null ? null : member.text();
  }

  @Override
  String name() {
    if (parent == null) {
      return "the file";
    }
    return step instanceof Integer ? "an item of " + parent.name() : Json.write(step);
  }

  @Override
  InputException missing(String key) {
    return error(name() + " has no \"" + key + "\"");
  }

  @Override
  InputException errorAt(String key, String problem, String cure) {
    return child(key, null).error(problem, cure);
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

  private String pointer() {
    return parent == null
        ? ""
        : parent.pointer() + "/" + step.toString().replace("~", "~0").replace("/", "~1");
  }
}
