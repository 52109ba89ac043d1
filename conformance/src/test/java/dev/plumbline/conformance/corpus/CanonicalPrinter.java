package dev.plumbline.conformance.corpus;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The layout that docs/corpus.md describes. */
final class CanonicalPrinter {
  private final Map<?, ?> node;

  private CanonicalPrinter(Map<?, ?> node) {
    this.node = node;
  }

  /** Prints a node, or a name as it is. */
  static String print(Object tree) {
    return tree instanceof Map<?, ?> node ? new CanonicalPrinter(node).text() : tree.toString();
  }

  private String text() {
    String kind = get("kind");
    return switch (kind) {
      case "Document" -> list("", "definitions", "\n\n", "\n");
      case "IntValue", "FloatValue", "BooleanValue", "EnumValue" -> get("value");
      case "StringValue" -> quoted(get("value"));
      case "NullValue" -> "null";
      case "Variable" -> "$" + get("name");
      case "ListValue" -> "[" + list("", "values", ", ", "") + "]";
      case "ObjectValue" -> "{" + list("", "fields", ", ", "") + "}";
      case "Argument", "ObjectField" -> get("name") + ": " + get("value");
      case "NamedType" -> get("name");
      case "ListType" -> "[" + get("type") + "]";
      case "NonNullType" -> get("type") + "!";
      case "RootOperationTypeDefinition" -> get("operation") + ": " + get("name");
      default -> description() + head(kind) + tail();
    };
  }

  private String head(String kind) {
    return switch (kind) {
      case "OperationDefinition" -> get("operation") + one(" ", "name", "");
      case "FragmentDefinition" -> "fragment " + get("name");
      case "FragmentSpread", "InlineFragment" -> "..." + get("name");
      case "VariableDefinition" -> "$" + get("name");
      case "Directive" -> "@" + get("name");
      case "DirectiveDefinition" -> "directive @" + get("name");
      case "Field", "FieldDefinition", "InputValueDefinition", "EnumValueDefinition" ->
          one("", "alias", ": ") + get("name");
      default ->
          (kind.endsWith("Extension") ? "extend " : "") + keyWord(kind) + one(" ", "name", "");
    };
  }

  private static String keyWord(String kind) {
    String word = kind.split("(?<=.)(?=[A-Z])", -1)[0].toLowerCase(Locale.ROOT);
    return word.equals("object") ? "type" : word;
  }

  /** Whichever of these parts a node has, the grammar puts them in this order. */
  private String tail() {
    return list("(", "variables", ", ", ")")
        + list("(", "arguments", ", ", ")")
        + one(": ", "type", "")
        + one(" = ", "defaultValue", "")
        + one(" on ", "on", "")
        + list(" implements ", "interfaces", " & ", "")
        + list(" ", "directives", " ", "")
        + list(" = ", "members", " | ", "")
        + (node.containsKey("repeatable") ? " repeatable" : "")
        + list(" on ", "locations", " | ", "")
        + block("selections")
        + block("operationTypes")
        + block("fields")
        + block("values");
  }

  private String description() {
    return node.containsKey("description") ? quoted(get("description")) + " " : "";
  }

  private String block(String member) {
    String lines = list("", member, "\n", "");
    return lines.isEmpty() ? "" : " {\n" + lines.indent(2) + "}";
  }

  private String get(String member) {
    return one("", member, "");
  }

  private String one(String before, String member, String after) {
    return node.containsKey(member) ? before + print(node.get(member)) + after : "";
  }

  private String list(String before, String member, String between, String after) {
    return node.get(member) instanceof List<?> items
        ? items.stream().map(CanonicalPrinter::print).collect(joining(between, before, after))
        : "";
  }

  private static String quoted(String text) {
    return text.codePoints().mapToObj(CanonicalPrinter::escaped).collect(joining("", "\"", "\""));
  }

  private static String escaped(int character) {
    int index = "\"\\\b\f\n\r\t".indexOf(character);
    if (index >= 0) {
      return "\\" + "\"\\bfnrt".charAt(index);
    }
    return Character.isISOControl(character)
        ? "\\u%04X".formatted(character)
        : Character.toString(character);
  }
}
