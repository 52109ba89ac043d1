package dev.plumbline.conformance.corpus;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Renames a derivation into the driver protocol's syntax tree. */
final class DerivedTrees {
  /** Productions that only choose among others, and so have no node of their own. */
  private static final Set<String> CHOICES =
      Set.of(
          "Definition",
          "ExecutableDefinition",
          "TypeSystemDefinitionOrExtension",
          "TypeSystemDefinition",
          "TypeSystemExtension",
          "TypeDefinition",
          "TypeExtension",
          "Selection",
          "Value",
          "Type",
          "SchemaCoordinate");

  private DerivedTrees() {}

  static Map<String, Object> of(Derivation derivation) {
    String kind = derivation.name();
    if (CHOICES.contains(kind)) {
      return of(derivation.first());
    }
    Map<String, Object> node = new LinkedHashMap<>();
    node.put("kind", kind);
    switch (kind) {
      case "IntValue", "FloatValue", "EnumValue" -> node.put("value", derivation.text());
      case "BooleanValue" -> node.put("value", derivation.text().equals("true"));
      case "StringValue" -> node.put("value", StringValues.of(derivation));
      case "Document" -> putAll(node, "definitions", derivation.children());
      case "ListValue" -> putAll(node, "values", derivation.children());
      case "ObjectValue" -> putAll(node, "fields", derivation.children());
      case "ListType", "NonNullType" -> node.put("type", of(derivation.first()));
      default -> putParts(node, derivation);
    }
    return node;
  }

  private static void putParts(Map<String, Object> node, Derivation whole) {
    if (whole.name().endsWith("Coordinate")) {
      node.put("names", whole.texts("Name"));
      return;
    }
    if (whole.name().equals("OperationDefinition") && !whole.has("OperationType")) {
      node.put("operation", "query");
    }
    whole.children().forEach(part -> putPart(node, whole, part));
    if (whole.has("repeatable")) {
      node.put("repeatable", true);
    }
  }

  private static void putPart(Map<String, Object> node, Derivation whole, Derivation part) {
    switch (part.name()) {
      case "Name", "FragmentName", "NamedType", "EnumValue" -> node.put("name", part.text());
      case "Variable" -> node.put("name", part.first().text());
      case "Alias" -> node.put("alias", part.first().text());
      case "TypeCondition" -> node.put("on", part.first().text());
      case "OperationType" -> node.put("operation", part.text());
      case "Description" -> node.put("description", StringValues.of(part.first()));
      case "Type" -> node.put("type", of(part));
      case "Value" -> node.put("value", of(part));
      case "DefaultValue" -> node.put("defaultValue", of(part.first()));
      case "ImplementsInterfaces" -> node.put("interfaces", part.texts("NamedType"));
      case "UnionMemberTypes" -> node.put("members", part.texts("NamedType"));
      case "DirectiveLocations" -> node.put("locations", part.texts("DirectiveLocation"));
      case "RootOperationTypeDefinition" -> putAll(node, "operationTypes", whole.all(part.name()));
      default -> putAll(node, listMember(part.name()), part.children());
    }
  }

  private static String listMember(String production) {
    return switch (production) {
      case "SelectionSet" -> "selections";
      case "VariablesDefinition" -> "variables";
      case "Directives" -> "directives";
      case "Arguments", "ArgumentsDefinition" -> "arguments";
      case "FieldsDefinition", "InputFieldsDefinition" -> "fields";
      case "EnumValuesDefinition" -> "values";
      default -> throw new IllegalArgumentException("The tree has no member for " + production);
    };
  }

  private static void putAll(Map<String, Object> node, String member, List<Derivation> items) {
    if (!items.isEmpty()) {
      node.put(member, items.stream().map(DerivedTrees::of).toList());
    }
  }
}
