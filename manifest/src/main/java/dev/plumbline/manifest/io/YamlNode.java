package dev.plumbline.manifest.io;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A YAML value that knows its place. Scalars stay as written, so 2.10 is never 2.1. Asking a node
 * for what it does not hold throws {@link InputException}.
 */
public final class YamlNode extends Node {
  private final String file;
  private final int line;
  private final String name;
  private final @Nullable String text;
  private final @Nullable List<YamlNode> items;
  private final @Nullable Map<String, YamlNode> entries;

  YamlNode(
      String file,
      int line,
      String name,
      @Nullable String text,
      @Nullable List<YamlNode> items,
      @Nullable Map<String, YamlNode> entries) {
    this.file = file;
    this.line = line;
    this.name = name;
    this.text = text;
    this.items = items;
    this.entries = entries;
  }

  public static YamlNode read(Path file) {
    return parse(TextFiles.read(file), file.toString());
  }

  /** Reads one document from text that {@link TextFiles} has decoded. */
  public static YamlNode parse(String text, String file) {
    return YamlParser.parse(text, file);
  }

  /** From 1. For a value in a mapping, the line of its key. */
  @Override
  public int line() {
    return line;
  }

  @Override
  public InputException error(String problem, String cure) {
    return new InputException(file, line, problem, cure);
  }

  @Override
  public InputException error(String problem) {
    return error(problem, "Mend it, or restore the file");
  }

  public boolean isScalar() {
    return text != null;
  }

  public boolean isMapping() {
    return entries != null;
  }

  /** The scalar's text without surrounding space, never empty. */
  @Override
  public String text() {
    if (text == null) {
      throw error(name + " must be text", "If it is meant as text, put it in double quotes");
    }
    if (text.isBlank()) {
      throw error(name + " is empty", "Give it a value, in quotes if it starts with #");
    }
    return text.strip();
  }

  @Override
  public boolean bool() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true" -> true;
      case "false" -> false;
      default -> throw error(name + " cannot be \"" + text() + "\"", "Write true or false");
    };
  }

  @Override
  public int integer() {
    if (!text().matches("\\d{1,9}")) {
      throw error(name + " cannot be \"" + text() + "\"", "Write a whole number");
    }
    return Integer.parseInt(text());
  }

  /** The constant of this name, in any letter case. */
  public <E extends Enum<E>> E choice(E[] constants) {
    return choice(constants, constant -> constant.name().toLowerCase(Locale.ROOT));
  }

  /** A key with nothing after it counts as an empty list. */
  @Override
  public List<YamlNode> items() {
    if (items == null && !"".equals(text)) {
      throw error(name + " must be a list", "Start each item with \"- \"");
    }
    return items == null ? List.of() : Collections.unmodifiableList(items);
  }

  /** In the file's order. */
  public Map<String, YamlNode> entries() {
    if (entries == null) {
      throw error(name + " must hold keys and values", "Write them as \"key: value\"");
    }
    return Collections.unmodifiableMap(entries);
  }

  @Override
  public @Nullable YamlNode find(String key) {
    return entries().get(key);
  }

  @Override
  public YamlNode get(String key) {
    return (YamlNode) super.get(key);
  }

  @Override
  public List<String> keys() {
    return List.copyOf(entries().keySet());
  }

  @Override
  public @Nullable String textOrNull(String key) {
    return optionalText(key);
  }

  /** Null if the key is absent or has nothing after it. */
  public @Nullable String optionalText(String key) {
    YamlNode value = find(key);
    return value == null || (value.text != null && value.text.isBlank()) ? null : value.text();
  }

  public List<YamlNode> optionalItems(String key) {
    YamlNode value = find(key);
    return value == null ? List.of() : value.items();
  }

  /** Call this before {@link #allowKeys}: a newer format may well have newer keys. */
  public void requireFormat(int supported) {
    YamlNode format = find("format");
    if (format == null) {
      throw error("the file has no \"format\"", "Start it with \"format: " + supported + "\"");
    }
    String found = format.text();
    if (found.equals(Integer.toString(supported))) {
      return;
    }
    if (found.matches("\\d{1,9}") && Integer.parseInt(found) > supported) {
      throw format.error(
          "format " + found + " is newer than this Plumbline, which reads format " + supported,
          "Upgrade Plumbline");
    }
    throw format.error("unknown format \"" + found + "\"", "Write \"format: " + supported + "\"");
  }

  @Override
  String name() {
    return name;
  }

  @Override
  InputException missing(String key) {
    return error(name + " has no \"" + key + "\"", "Add it, or restore the file if it is cut off");
  }

  @Override
  InputException errorAt(String key, String problem, String cure) {
    return get(key).error(problem, cure);
  }

  /** The same value where an alias repeats it. */
  YamlNode at(int otherLine, String otherName) {
    return new YamlNode(file, otherLine, otherName, text, items, entries);
  }
}
