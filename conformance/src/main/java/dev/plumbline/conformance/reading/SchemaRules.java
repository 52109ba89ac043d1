package dev.plumbline.conformance.reading;

import static dev.plumbline.conformance.reading.Kind.ARGUMENT_DEFINITION;
import static dev.plumbline.conformance.reading.Kind.ARGUMENT_DEFINITIONS;
import static dev.plumbline.conformance.reading.Kind.BODY;
import static dev.plumbline.conformance.reading.Kind.DEFAULT;
import static dev.plumbline.conformance.reading.Kind.DEFINITION;
import static dev.plumbline.conformance.reading.Kind.ENUM_VALUE;
import static dev.plumbline.conformance.reading.Kind.EXTENSION;
import static dev.plumbline.conformance.reading.Kind.FIELD_DEFINITION;
import static dev.plumbline.conformance.reading.Kind.FRAGMENT;
import static dev.plumbline.conformance.reading.Kind.INPUT_FIELD;
import static dev.plumbline.conformance.reading.Kind.INTERFACES;
import static dev.plumbline.conformance.reading.Kind.LIST_TYPE;
import static dev.plumbline.conformance.reading.Kind.MEMBERS;
import static dev.plumbline.conformance.reading.Kind.NAMED_TYPE;
import static dev.plumbline.conformance.reading.Kind.NON_NULL_TYPE;
import static dev.plumbline.conformance.reading.Kind.OPERATION;
import static dev.plumbline.conformance.reading.Kind.ROOT_TYPE;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names the rule of chapter 3 that a schema breaks. It leaves out cycles through directives and
 * through defaults.
 */
final class SchemaRules {
  private final Schema schema;

  private SchemaRules(Schema schema) {
    this.schema = schema;
  }

  static Optional<Breach> firstBreach(Input input) {
    SchemaRules rules = new SchemaRules(input.schema);
    return Optional.ofNullable(ValueRules.first(input.types.parts().map(rules::check)))
        .or(() -> Optional.ofNullable(rules.roots()))
        .map(Breach::of)
        .or(() -> Optional.ofNullable(ValueRules.first(input.types.parts().map(rules::value))));
  }

  /** No example, since what holds in a request says nothing of a schema. */
  private @Nullable Breach value(Part part) {
    Breach found =
        part.within(OPERATION, FRAGMENT).isPresent() ? null : ValueRules.check(part, schema);
    if (found == null) {
      return null;
    }
    return Breach.of(
        part.within(DEFAULT).isPresent() ? "a default that does not fit its type" : found.rule());
  }

  private @Nullable String roots() {
    List<String> roots =
        Stream.of("query", "mutation", "subscription")
            .map(schema::root)
            .filter(it -> !it.isEmpty())
            .toList();
    if (schema.root("query").isEmpty()) {
      return "no query type";
    }
    if (roots.stream().anyMatch(root -> !schema.wordOf(root).equals("type"))) {
      return "a root type that is no object type";
    }
    return roots.stream().distinct().count() < roots.size() ? "one type as two roots" : null;
  }

  private @Nullable String check(Part part) {
    if (part.is(DEFINITION, FIELD_DEFINITION, ARGUMENT_DEFINITION, INPUT_FIELD, ENUM_VALUE)
        && part.name().startsWith("__")) {
      return "a name that starts with two underscores";
    }
    return switch (part.kind()) {
      case DEFINITION -> definition(part);
      case EXTENSION ->
          schema.piecesOf(part).stream()
                      .anyMatch(it -> it.is(DEFINITION) && it.word().equals(part.word()))
                  || part.word().equals("schema")
              ? null
              : "an extension of something that is not defined as that kind";
      case NAMED_TYPE -> reference(part);
      case FIELD_DEFINITION, ENUM_VALUE, ROOT_TYPE -> repeated(part);
      case ARGUMENT_DEFINITION, INPUT_FIELD -> inputValue(part);
      default -> null;
    };
  }

  private @Nullable String definition(Part part) {
    if (schema.piecesOf(part).stream().filter(it -> it.is(DEFINITION)).count() > 1) {
      return part.word().equals("schema")
          ? "two schema definitions"
          : "two definitions of one name";
    }
    boolean needsItems = !List.of("scalar", "directive").contains(part.word());
    return needsItems
            && schema.items(part.name(), part.word().equals("union") ? MEMBERS : BODY).isEmpty()
        ? "a type that has no fields, values or members"
        : null;
  }

  private @Nullable String repeated(Part item) {
    Part list = item.parent();
    List<Part> all =
        list.is(ARGUMENT_DEFINITIONS)
            ? list.children()
            : schema.items(list.parent().name(), list.kind());
    String what = item.is(NAMED_TYPE) ? "a type in " + list.kind().phrase : item.kind().phrase;
    return ValueRules.isRepeated(item, all) ? what + " that is there twice" : null;
  }

  private @Nullable String inputValue(Part part) {
    if (part.isRequired() && part.hasDirective("deprecated")) {
      return "a required input that is deprecated";
    }
    String owner = part.parent().parent().name();
    if (part.is(INPUT_FIELD)
        && schema.isOneOf(owner)
        && (part.type().is(NON_NULL_TYPE) || part.has(DEFAULT))) {
      return "a field of a OneOf object that is non-null or has a default";
    }
    return part.is(INPUT_FIELD) && !hasFiniteValue(owner, List.of())
        ? "input objects in a cycle that no value can leave"
        : repeated(part);
  }

  private boolean hasFiniteValue(String type, List<String> around) {
    if (!schema.wordOf(type).equals("input") || around.contains(type)) {
      return !around.contains(type);
    }
    List<String> inside = Stream.concat(around.stream(), Stream.of(type)).toList();
    Stream<Part> types =
        schema.items(type, BODY).stream().filter(it -> it.is(INPUT_FIELD)).map(Part::type);
    return (schema.isOneOf(type) && Parser.isOf2026())
        ? types.anyMatch(it -> hasFiniteValue(it.nullable().name(), inside))
        : types
            .filter(it -> it.is(NON_NULL_TYPE))
            .allMatch(it -> hasFiniteValue(it.inner().name(), inside));
  }

  private @Nullable String reference(Part type) {
    String word = schema.wordOf(type.name());
    if (word.isEmpty()) {
      return "a reference to a type that is not defined";
    }
    Part user =
        type.within(FIELD_DEFINITION, ARGUMENT_DEFINITION, INPUT_FIELD).orElse(type.parent());
    return switch (user.kind()) {
      case FIELD_DEFINITION ->
          word.equals("input") ? "a field whose type is an input object" : null;
      case ARGUMENT_DEFINITION, INPUT_FIELD ->
          schema.isInput(type.name()) ? null : "an input whose type is no input type";
      case MEMBERS ->
          word.equals("type") ? repeated(type) : "a union member that is no object type";
      case INTERFACES ->
          word.equals("interface")
              ? implementation(type)
              : "a type that implements what is no interface";
      default -> null;
    };
  }

  private @Nullable String implementation(Part named) {
    String type = named.parent().parent().name();
    if (schema.items(named.name(), INTERFACES).stream().anyMatch(it -> it.name().equals(type))) {
      return "an interface that implements itself";
    }
    if (schema.items(named.name(), INTERFACES).stream()
        .anyMatch(it -> !schema.isSubtype(type, it.name()))) {
      return "a type that does not name the interfaces of its interface";
    }
    String broken =
        ValueRules.first(schema.items(named.name(), BODY).stream().map(it -> promise(type, it)));
    return broken != null ? broken : repeated(named);
  }

  private @Nullable String promise(String type, Part promised) {
    Part own = Part.named(schema.items(type, BODY), promised.name()).orElse(null);
    if (own == null) {
      return "a type that lacks a field of its interface";
    }
    if (!own.is(FIELD_DEFINITION) || !promised.is(FIELD_DEFINITION)) {
      return null;
    }
    if (!narrows(own.type(), promised.type())) {
      return "a field whose type does not fit that in its interface";
    }
    List<Part> arguments = own.items(ARGUMENT_DEFINITIONS);
    List<Part> wanted = promised.items(ARGUMENT_DEFINITIONS);
    if (!arguments.stream()
        .map(SchemaRules::signature)
        .toList()
        .containsAll(wanted.stream().map(SchemaRules::signature).toList())) {
      return "a field that does not keep an argument of its interface";
    }
    if (arguments.stream()
        .anyMatch(it -> it.isRequired() && Part.named(wanted, it.name()).isEmpty())) {
      return "a required argument that the field's interface lacks";
    }
    return own.hasDirective("deprecated") && !promised.hasDirective("deprecated")
        ? "a deprecated field that is current in its interface"
        : null;
  }

  private static String signature(Part argument) {
    return argument.name() + ":" + argument.type().text().replaceAll("[\\s,]", "");
  }

  private boolean narrows(Part own, Part promised) {
    if (own.is(NON_NULL_TYPE)) {
      return narrows(own.inner(), promised.nullable());
    }
    return own.kind() == promised.kind()
        && (own.is(LIST_TYPE)
            ? narrows(own.inner(), promised.inner())
            : schema.isSubtype(own.name(), promised.name()));
  }
}
