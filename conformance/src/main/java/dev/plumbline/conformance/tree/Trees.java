package dev.plumbline.conformance.tree;

import java.util.List;

/**
 * A factory for each kind of node. Where one takes {@code parts}, give it arguments, directives,
 * selections and the like side by side: each finds its place by its kind.
 *
 * <pre>{@code
 * expectValidSyntax("{ tide(port: 7) { height } }")
 *     .toEqual(selecting(field("tide", argument("port", intValue(7)), field("height"))));
 * }</pre>
 */
public final class Trees {
  private Trees() {}

  public static Node document(Node... definitions) {
    return Node.of("Document").with("definitions", List.of(definitions));
  }

  /** A document that is one anonymous query. */
  public static Node selecting(Node... selections) {
    return document(query(selections));
  }

  public static Node query(Node... parts) {
    return operation("query", parts);
  }

  public static Node operation(String type, Node... parts) {
    return Node.of("OperationDefinition").with("operation", type).holding(parts);
  }

  public static Node variableDefinition(String name, Node type, Node... directives) {
    return named("VariableDefinition", name, directives).with("type", type);
  }

  public static Node field(String name, Node... parts) {
    return named("Field", name, parts);
  }

  public static Node argument(String name, Node value) {
    return named("Argument", name).with("value", value);
  }

  public static Node directive(String name, Node... arguments) {
    return named("Directive", name, arguments);
  }

  public static Node spread(String name, Node... directives) {
    return named("FragmentSpread", name, directives);
  }

  public static Node inlineFragment(Node... parts) {
    return Node.of("InlineFragment").holding(parts);
  }

  public static Node fragment(String name, String typeName, Node... parts) {
    return named("FragmentDefinition", name, parts).on(typeName);
  }

  public static Node variable(String name) {
    return named("Variable", name);
  }

  public static Node intValue(long value) {
    return intValue(Long.toString(value));
  }

  public static Node intValue(String digits) {
    return Node.of("IntValue").with("value", digits);
  }

  public static Node floatValue(String number) {
    return Node.of("FloatValue").with("value", number);
  }

  public static Node string(String text) {
    return Node.of("StringValue").with("value", text);
  }

  public static Node bool(boolean value) {
    return Node.of("BooleanValue").with("value", value);
  }

  public static Node nullValue() {
    return Node.of("NullValue");
  }

  public static Node enumValue(String name) {
    return Node.of("EnumValue").with("value", name);
  }

  public static Node list(Node... values) {
    return Node.of("ListValue").with("values", List.of(values));
  }

  public static Node object(Node... fields) {
    return Node.of("ObjectValue").holding(fields);
  }

  public static Node objectField(String name, Node value) {
    return named("ObjectField", name).with("value", value);
  }

  public static Node type(String name) {
    return named("NamedType", name);
  }

  public static Node listOf(Node type) {
    return Node.of("ListType").with("type", type);
  }

  public static Node nonNull(Node type) {
    return Node.of("NonNullType").with("type", type);
  }

  public static Node schema(Node... parts) {
    return Node.of("SchemaDefinition").holding(parts);
  }

  public static Node rootOperation(String operation, String typeName) {
    return named("RootOperationTypeDefinition", typeName).with("operation", operation);
  }

  public static Node scalarType(String name, Node... directives) {
    return named("ScalarTypeDefinition", name, directives);
  }

  public static Node objectType(String name, Node... parts) {
    return named("ObjectTypeDefinition", name, parts);
  }

  public static Node interfaceType(String name, Node... parts) {
    return named("InterfaceTypeDefinition", name, parts);
  }

  public static Node unionType(String name, Node... directives) {
    return named("UnionTypeDefinition", name, directives);
  }

  public static Node enumType(String name, Node... parts) {
    return named("EnumTypeDefinition", name, parts);
  }

  public static Node inputType(String name, Node... parts) {
    return named("InputObjectTypeDefinition", name, parts);
  }

  public static Node fieldDefinition(String name, Node type, Node... parts) {
    return named("FieldDefinition", name, parts).with("type", type);
  }

  public static Node inputValue(String name, Node type, Node... directives) {
    return named("InputValueDefinition", name, directives).with("type", type);
  }

  public static Node enumValueDefinition(String name, Node... directives) {
    return named("EnumValueDefinition", name, directives);
  }

  public static Node directiveDefinition(String name, Node... parts) {
    return named("DirectiveDefinition", name, parts);
  }

  /** The extension that adds what this definition of a schema, a type or a directive holds. */
  public static Node extension(Node definition) {
    return definition.asExtension();
  }

  /** A schema coordinate of a kind such as {@code MemberCoordinate}. */
  public static Node coordinate(String kind, String... names) {
    return Node.of(kind).with("names", List.of(names));
  }

  private static Node named(String kind, String name, Node... parts) {
    return Node.of(kind).named(name).holding(parts);
  }
}
