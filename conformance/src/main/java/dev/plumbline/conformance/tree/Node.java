package dev.plumbline.conformance.tree;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An immutable node of the driver protocol's syntax tree. Each method gives a changed copy. */
public final class Node extends AbstractMap<String, Object> {
  private final String kind;
  private final Map<String, Object> members;

  private Node(String kind, Map<String, Object> members) {
    this.kind = kind;
    this.members = Collections.unmodifiableMap(members);
  }

  static Node of(String kind) {
    return new Node(kind, Map.of("kind", kind));
  }

  public Node named(String name) {
    return with("name", name);
  }

  public Node aliased(String alias) {
    return with("alias", alias);
  }

  public Node described(String description) {
    return with("description", description);
  }

  /** The type condition of a fragment. */
  public Node on(String typeName) {
    return with("on", typeName);
  }

  public Node withDefault(Node value) {
    return with("defaultValue", value);
  }

  public Node implementing(String... interfaces) {
    return with("interfaces", List.of(interfaces));
  }

  public Node withMembers(String... typeNames) {
    return with("members", List.of(typeNames));
  }

  public Node repeatable() {
    return with("repeatable", true);
  }

  /** The locations of a directive definition. */
  public Node at(String... locations) {
    return with("locations", List.of(locations));
  }

  @Override
  public Set<Entry<String, Object>> entrySet() {
    return members.entrySet();
  }

  Node with(String member, Object value) {
    Map<String, Object> changed = new LinkedHashMap<>(members);
    changed.put(member, value);
    return new Node(kind, changed);
  }

  Node asExtension() {
    String extension = kind.replace("Definition", "Extension");
    return new Node(extension, members).with("kind", extension);
  }

  /** Files each part, in order, under the member where nodes of its kind belong. */
  Node holding(Node... parts) {
    Map<String, List<Node>> lists = new LinkedHashMap<>();
    for (Node part : parts) {
      lists.computeIfAbsent(memberFor(part), member -> new ArrayList<>()).add(part);
    }
    Map<String, Object> changed = new LinkedHashMap<>(members);
    lists.forEach((member, list) -> changed.put(member, List.copyOf(list)));
    return new Node(kind, changed);
  }

  private String memberFor(Node part) {
    return switch (part.kind) {
      case "Argument" -> "arguments";
      case "Directive" -> "directives";
      case "Field", "FragmentSpread", "InlineFragment" -> "selections";
      case "VariableDefinition" -> "variables";
      case "RootOperationTypeDefinition" -> "operationTypes";
      case "FieldDefinition", "ObjectField" -> "fields";
      case "EnumValueDefinition" -> "values";
      case "InputValueDefinition" -> kind.startsWith("InputObject") ? "fields" : "arguments";
      default -> throw new IllegalArgumentException(kind + " has no place for " + part.kind);
    };
  }
}
