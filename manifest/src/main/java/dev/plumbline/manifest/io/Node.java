package dev.plumbline.manifest.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML or JSON file, so that one reader serves both. Asking a node for what it does
 * not hold throws an {@link InputException} with file and line.
 */
public abstract sealed class Node permits YamlNode, JsonNode {

  /**
   * Reads a file that a program wrote: types are strict, and text is kept exactly.
   *
   * @param cure what to advise when a mistake has no cure of its own
   */
  public static Node json(String text, String file, String cure) {
    return JsonNode.parse(text, file, cure);
  }

  /** From 1. In JSON this reads the file again, so it is for errors alone. */
  public abstract int line();

  public abstract InputException error(String problem, String cure);

  /** An error with the format's general advice. */
  public abstract InputException error(String problem);

  public abstract String text();

  public abstract boolean bool();

  /** A whole number that is not negative. */
  public abstract int integer();

  public abstract List<? extends Node> items();

  /** In the file's order. */
  public abstract List<String> keys();

  public abstract @Nullable Node find(String key);

  /** Null if the key is absent or has no value. */
  public abstract @Nullable String textOrNull(String key);

  /** What messages call this value. */
  abstract String name();

  abstract InputException missing(String key);

  /** An error on the line of a key, whatever its value. */
  abstract InputException errorAt(String key, String problem, String cure);

  public boolean has(String key) {
    return find(key) != null;
  }

  public Node get(String key) {
    Node value = find(key);
    if (value == null) {
      throw missing(key);
    }
    return value;
  }

  public String text(String key) {
    return get(key).text();
  }

  public String textOrEmpty(String key) {
    String text = textOrNull(key);
    return text == null ? "" : text;
  }

  /** Text that excuses something. {@code planned: false} must not pass for the reason "false". */
  public String reason() {
    if (YamlText.looksLikeFlag(text())) {
      throw error(name() + " takes a reason, not " + text(), "Say why in words, or remove the key");
    }
    return text();
  }

  /** The constant with this label, in any letter case. */
  public <E> E choice(E[] constants, Function<E, String> label) {
    String text = text();
    for (E constant : constants) {
      if (label.apply(constant).equalsIgnoreCase(text)) {
        return constant;
      }
    }
    List<String> labels = Arrays.stream(constants).map(label).toList();
    throw error(name() + " cannot be \"" + text + "\"", "Use one of " + String.join(", ", labels));
  }

  /** An absent list is an empty one. */
  public <T> List<T> items(String key, Function<Node, T> reader) {
    Node list = find(key);
    List<T> items = new ArrayList<>();
    if (list != null) {
      for (Node item : list.items()) {
        items.add(reader.apply(item));
      }
    }
    return items;
  }

  /** Refuses two items that have the same text under the key {@code identity}. */
  public <T> List<T> uniqueItems(String key, String identity, Function<Node, T> reader) {
    Map<String, Node> seen = new HashMap<>();
    return items(
        key,
        node -> {
          T item = reader.apply(node);
          if (seen.putIfAbsent(node.text(identity), node) != null) {
            throw node.error("\"" + node.text(identity) + "\" is repeated in \"" + key + "\"");
          }
          return item;
        });
  }

  /** Refuses any other key, and suggests the nearest of these. */
  public void allowKeys(String... keys) {
    List<String> allowed = Arrays.asList(keys);
    for (String key : keys()) {
      if (!allowed.contains(key)) {
        String cure = Nearest.suggest(key, allowed, "Use " + String.join(", ", keys));
        throw errorAt(key, "unknown key \"" + key + "\"", cure);
      }
    }
  }
}
