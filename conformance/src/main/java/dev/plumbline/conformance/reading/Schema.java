package dev.plumbline.conformance.reading;

import static dev.plumbline.conformance.reading.Kind.ARGUMENT;
import static dev.plumbline.conformance.reading.Kind.ARGUMENTS;
import static dev.plumbline.conformance.reading.Kind.ARGUMENT_DEFINITIONS;
import static dev.plumbline.conformance.reading.Kind.BODY;
import static dev.plumbline.conformance.reading.Kind.CONDITION;
import static dev.plumbline.conformance.reading.Kind.DEFAULT;
import static dev.plumbline.conformance.reading.Kind.DEFINITION;
import static dev.plumbline.conformance.reading.Kind.DIRECTIVE;
import static dev.plumbline.conformance.reading.Kind.EXTENSION;
import static dev.plumbline.conformance.reading.Kind.FIELD;
import static dev.plumbline.conformance.reading.Kind.INTERFACES;
import static dev.plumbline.conformance.reading.Kind.LIST;
import static dev.plumbline.conformance.reading.Kind.LIST_TYPE;
import static dev.plumbline.conformance.reading.Kind.MEMBERS;
import static dev.plumbline.conformance.reading.Kind.OBJECT;
import static dev.plumbline.conformance.reading.Kind.OBJECT_FIELD;
import static dev.plumbline.conformance.reading.Kind.OPERATION;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Looks up what the names of a request refer to. */
public final class Schema {
  /** What a key word of the type system defines, and in which sections. */
  public record Word(String phrase, String section, String extension, String location) {}

  public static final Map<String, Word> WORDS =
      Map.of(
          "schema", new Word("a schema definition", "3.3", "3.3.2", "SCHEMA"),
          "scalar", new Word("a custom scalar", "3.5", "3.5.6", "SCALAR"),
          "type", new Word("an object type", "3.6", "3.6.3", "OBJECT"),
          "interface", new Word("an interface", "3.7", "3.7.1", "INTERFACE"),
          "union", new Word("a union", "3.8", "3.8.1", "UNION"),
          "enum", new Word("an enum", "3.9", "3.9.1", "ENUM"),
          "input", new Word("an input object", "3.10", "3.10.2", "INPUT_OBJECT"),
          "directive",
              new Word("a directive definition", "3.13", "3.13.6", "DIRECTIVE_DEFINITION"));

  /** The built-in scalars, with their sections. */
  public static final Map<String, String> SCALARS =
      Map.of(
          "Int", "3.5.1", "Float", "3.5.2", "String", "3.5.3", "Boolean", "3.5.4", "ID", "3.5.5");

  private static final String META_FIELDS = "__Meta";
  private static final Text BUILT_IN =
      Text.read(
          """
          scalar Int scalar Float scalar String scalar Boolean scalar ID
          directive @skip(if: Boolean!) on FIELD | FRAGMENT_SPREAD | INLINE_FRAGMENT
          directive @include(if: Boolean!) on FIELD | FRAGMENT_SPREAD | INLINE_FRAGMENT
          directive @deprecated(reason: String = "No longer supported") on
            FIELD_DEFINITION | ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION | ENUM_VALUE
          directive @specifiedBy(url: String!) on SCALAR
          directive @oneOf on INPUT_OBJECT
          type __Meta { __typename: String __schema: __Schema __type(name: String!): __Type }
          type __Schema { description: String types: [__Type]
            directives(includeDeprecated: Boolean): [__Directive]
            queryType: __Type mutationType: __Type subscriptionType: __Type }
          type __Type { kind: __TypeKind name: String description: String ofType: __Type
            specifiedByURL: String isOneOf: Boolean interfaces: [__Type] possibleTypes: [__Type]
            fields(includeDeprecated: Boolean = false): [__Field]
            enumValues(includeDeprecated: Boolean = false): [__EnumValue]
            inputFields(includeDeprecated: Boolean = false): [__InputValue] }
          type __Field { name: String description: String type: __Type isDeprecated: Boolean
            deprecationReason: String args(includeDeprecated: Boolean = false): [__InputValue] }
          type __InputValue { name: String description: String type: __Type defaultValue: String
            isDeprecated: Boolean deprecationReason: String }
          type __EnumValue { name: String description: String isDeprecated: Boolean
            deprecationReason: String }
          type __Directive { name: String description: String isRepeatable: Boolean
            isDeprecated: Boolean deprecationReason: String
            locations: [__DirectiveLocation] args(includeDeprecated: Boolean = false): [__InputValue] }
          scalar __TypeKind scalar __DirectiveLocation
          """,
          "document");

  /** A definition and its extensions, by name. A directive has its @, and the schema no name. */
  private final Map<String, List<Part>> byName = new HashMap<>();

  Schema(Text text) {
    for (Part part : text.top.children(DEFINITION, EXTENSION)) {
      byName.computeIfAbsent(keyOf(part), any -> new ArrayList<>()).add(part);
    }
    for (Part part : BUILT_IN.top.children()) {
      List<Part> own = byName.computeIfAbsent(keyOf(part), any -> new ArrayList<>());
      if (own.stream().noneMatch(each -> each.is(DEFINITION))) {
        own.add(0, part);
      }
    }
  }

  public static Word wordOf(Part definition) {
    return Optional.ofNullable(WORDS.get(definition.word())).orElseThrow();
  }

  public static boolean isBuiltIn(Part part) {
    return part.top().equals(BUILT_IN.top);
  }

  /** Whether the spec itself gives something this name. */
  public static boolean isBuiltInName(String name) {
    return BUILT_IN.parts().anyMatch(part -> part.name().equals(name));
  }

  private static String keyOf(Part definition) {
    return (definition.word().equals("directive") ? "@" : "") + definition.name();
  }

  /** All that define or extend the same thing as this one. */
  public List<Part> piecesOf(Part definition) {
    return pieces(keyOf(definition));
  }

  private List<Part> pieces(String name) {
    return byName.getOrDefault(name, List.of());
  }

  public Optional<Part> definition(String name) {
    return pieces(name).stream().filter(part -> part.is(DEFINITION)).findFirst();
  }

  /** The key word that defines the type, or nothing if there is no such type. */
  public String wordOf(String type) {
    return definition(type).map(Part::word).orElse("");
  }

  public boolean isComposite(String type) {
    return Set.of("type", "interface", "union").contains(wordOf(type));
  }

  public boolean isInput(String type) {
    return Set.of("scalar", "enum", "input").contains(wordOf(type));
  }

  public boolean isOneOf(String type) {
    return pieces(type).stream().anyMatch(part -> part.hasDirective("oneOf"));
  }

  /** The fields, values, members or interfaces of a type, with those of its extensions. */
  public List<Part> items(String type, Kind list) {
    return pieces(type).stream().flatMap(part -> part.items(list).stream()).toList();
  }

  /** The name of the root type of that kind of operation, or nothing. */
  public String root(String operation) {
    String usual = Character.toUpperCase(operation.charAt(0)) + operation.substring(1);
    return Part.named(items("", BODY), operation)
        .map(root -> root.inner().name())
        .orElse(definition("").isEmpty() && definition(usual).isPresent() ? usual : "");
  }

  /** The object types that a value of this type can have, by name. */
  public List<String> possible(String type) {
    return switch (wordOf(type)) {
      case "union" -> items(type, MEMBERS).stream().map(Part::name).toList();
      case "interface" ->
          byName.keySet().stream()
              .filter(name -> wordOf(name).equals("type") && isSubtype(name, type))
              .sorted()
              .toList();
      default -> List.of(type);
    };
  }

  boolean isSubtype(String narrow, String wide) {
    return narrow.equals(wide)
        || Part.named(items(narrow, INTERFACES), wide).isPresent()
        || Part.named(items(wide, MEMBERS), narrow).isPresent();
  }

  /** The type on which a selection is made, or nothing if that is not known. */
  public String scopeOf(Part selection) {
    return typeInside(selection.parent().parent());
  }

  /** The type on which the selections of this operation, field or fragment are made. */
  public String typeInside(Part holder) {
    return switch (holder.kind()) {
      case OPERATION -> root(holder.word());
      case FIELD -> definitionOf(holder).map(field -> field.type().typeName()).orElse("");
      default -> holder.child(CONDITION).map(Part::name).orElseGet(() -> scopeOf(holder));
    };
  }

  /** Of a field, a directive, an argument or a field of an object literal. */
  public Optional<Part> definitionOf(Part use) {
    return switch (use.kind()) {
      case FIELD -> field(scopeOf(use), use.name());
      case DIRECTIVE -> definition("@" + use.name());
      case ARGUMENT -> Part.named(inputsOf(use.parent().parent()), use.name());
      case OBJECT_FIELD -> Part.named(inputsOf(use.parent()), use.name());
      default -> Optional.empty();
    };
  }

  public Optional<Part> field(String type, String name) {
    if (!isComposite(type)) {
      return Optional.empty();
    }
    boolean isMeta =
        name.equals("__typename") || (name.startsWith("__") && type.equals(root("query")));
    return Part.named(items(isMeta ? META_FIELDS : type, BODY), name);
  }

  /** What can be given to a field, to a directive or in an object literal. */
  public List<Part> inputsOf(Part use) {
    if (use.is(OBJECT)) {
      return typeAt(use)
          .map(Part::typeName)
          .filter(type -> wordOf(type).equals("input"))
          .map(type -> items(type, BODY))
          .orElse(List.of());
    }
    return definitionOf(use).map(found -> found.items(ARGUMENT_DEFINITIONS)).orElse(List.of());
  }

  /** What is given to a field, to a directive or in an object literal. */
  public static List<Part> givenTo(Part use) {
    return use.is(OBJECT) ? use.children() : use.items(ARGUMENTS);
  }

  /** The type that the position of a value has. */
  public Optional<Part> typeAt(Part value) {
    Part holder = value.parent();
    return switch (holder.kind()) {
      case DEFAULT -> Optional.of(holder.parent().type());
      case LIST ->
          typeAt(holder).map(Part::nullable).filter(it -> it.is(LIST_TYPE)).map(Part::inner);
      case ARGUMENT, OBJECT_FIELD -> definitionOf(holder).map(Part::type);
      default -> Optional.empty();
    };
  }

  /** Such as "the type Int" or "an enum", which leaves out a name that a test made up. */
  public String describe(String type) {
    return SCALARS.containsKey(type)
        ? "the type " + type
        : definition(type).map(found -> wordOf(found).phrase()).orElse("an unknown type");
  }

  public String sectionOf(String type) {
    return Stream.concat(
            Stream.ofNullable(SCALARS.get(type)),
            definition(type).map(found -> wordOf(found).section()).stream())
        .findFirst()
        .orElse("3");
  }
}
