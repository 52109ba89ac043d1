package dev.plumbline.conformance.reading;

import static dev.plumbline.conformance.reading.Kind.CONDITION;
import static dev.plumbline.conformance.reading.Kind.DEFAULT;
import static dev.plumbline.conformance.reading.Kind.DEFINITION;
import static dev.plumbline.conformance.reading.Kind.EXTENSION;
import static dev.plumbline.conformance.reading.Kind.FIELD;
import static dev.plumbline.conformance.reading.Kind.FRAGMENT;
import static dev.plumbline.conformance.reading.Kind.INLINE_FRAGMENT;
import static dev.plumbline.conformance.reading.Kind.LIST_TYPE;
import static dev.plumbline.conformance.reading.Kind.NON_NULL_TYPE;
import static dev.plumbline.conformance.reading.Kind.NULL;
import static dev.plumbline.conformance.reading.Kind.OBJECT_FIELD;
import static dev.plumbline.conformance.reading.Kind.OPERATION;
import static dev.plumbline.conformance.reading.Kind.SELECTIONS;
import static dev.plumbline.conformance.reading.Kind.SPREAD;
import static dev.plumbline.conformance.reading.Kind.VARIABLE_DEFINITION;
import static dev.plumbline.conformance.reading.Kind.VARIABLE_DEFINITIONS;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Names the rule of chapter 5 or 6 that a request breaks. It leaves out the merging of fields. */
public final class RequestRules {
  /** The schema of each rule's example. */
  public static final String SCHEMA =
      "type Query { a(b: Int, i: I): Int r(b: Int!): Int t: T } type T { a: Int }"
          + " input I { c: Int! } type Subscription { a: Int b: Int }";

  private static final String USES_F = "{ ...F } fragment F on Query ";

  private final Input input;
  private final Schema schema;

  private RequestRules(Input input) {
    this.input = input;
    this.schema = input.schema;
  }

  static Optional<Breach> firstBreach(Input input) {
    RequestRules rules = new RequestRules(input);
    // What a name refers to comes first, since the other rules build on it.
    return Optional.ofNullable(ValueRules.first(input.document.parts().map(rules::unknown)))
        .or(() -> Optional.ofNullable(ValueRules.first(input.document.parts().map(rules::check))))
        .or(() -> Optional.ofNullable(input.isExecuted() ? rules.execution() : null));
  }

  private @Nullable Breach unknown(Part part) {
    if (part.is(DEFINITION, EXTENSION)) {
      return Breach.of("a type system definition in a request", "5.1.1", "{ a } scalar S");
    }
    if (part.is(OPERATION) && schema.root(part.word()).isEmpty()) {
      return Breach.of(
          "an operation whose root type the schema lacks", "5.2.1.1", "mutation { a }");
    }
    if (part.is(CONDITION) && !schema.isComposite(part.name())) {
      return schema.wordOf(part.name()).isEmpty()
          ? Breach.of("a fragment on an unknown type", "5.5.1.2", "{ a ... on Z { __typename } }")
          : Breach.of(
              "a fragment on a type without fields", "5.5.1.3", "{ a ... on Int { __typename } }");
    }
    if (part.is(VARIABLE_DEFINITION) && !schema.isInput(part.type().typeName())) {
      return Breach.of(
          "a variable whose type is no input type", "5.8.2", "query ($v: T) { a(b: $v) }");
    }
    if (part.is(SPREAD) && input.fragment(part.name()).isEmpty()) {
      return Breach.of("a spread of a fragment that is not defined", "5.5.2.1", "{ a ...F }");
    }
    return part.is(FIELD) ? field(part) : null;
  }

  private @Nullable Breach field(Part field) {
    if (schema.definitionOf(field).isEmpty()) {
      return Breach.of("a field that its type lacks", "5.3.1", "{ z }")
          .in("a field that " + schema.describe(schema.scopeOf(field)) + " lacks");
    }
    String type = schema.typeInside(field);
    if (schema.isComposite(type) == field.has(SELECTIONS)) {
      return null;
    }
    return field.has(SELECTIONS)
        ? Breach.of("selections on a leaf", "5.3.3", "{ a { __typename } }")
            .in("selections on " + schema.describe(type))
        : Breach.of("a field that lacks its selections", "5.3.3", "{ t }")
            .in("no selections on " + schema.describe(type));
  }

  private @Nullable Breach check(Part part) {
    return switch (part.kind()) {
      case OPERATION -> operation(part);
      case FRAGMENT -> fragment(part);
      case SPREAD, INLINE_FRAGMENT -> spread(part);
      default -> ValueRules.check(part, schema);
    };
  }

  private @Nullable Breach operation(Part operation) {
    List<Part> all = input.document.top.children(OPERATION);
    if (operation.name().isEmpty() && all.size() > 1) {
      return Breach.of("an anonymous operation beside another", "5.2.3.1", "{ a } query A { a }");
    }
    if (ValueRules.isRepeated(operation, all)) {
      return Breach.of("two operations of one name", "5.2.2.1", "query A { a } query A { a }");
    }
    Breach root = operation.word().equals("subscription") ? subscription(operation) : null;
    return root != null ? root : variables(operation);
  }

  private @Nullable Breach subscription(Part operation) {
    Breach breach =
        Breach.of(
            "a subscription whose root is not one plain field", "5.2.4.1", "subscription { a b }");
    List<Part> selections =
        input.selectionsOf(operation).stream()
            .filter(
                it -> schema.possible(schema.scopeOf(it)).contains(schema.typeInside(operation)))
            .toList();
    List<Part> fields = selections.stream().filter(it -> it.is(FIELD)).toList();
    if (selections.stream().anyMatch(it -> it.hasDirective("skip") || it.hasDirective("include"))) {
      return breach.in("@skip or @include at the root of a subscription");
    }
    if (fields.stream().map(Part::responseName).distinct().count() > 1) {
      return breach.in("a subscription with several root fields");
    }
    return fields.stream().anyMatch(field -> field.name().startsWith("__"))
        ? breach.in("introspection at the root of a subscription")
        : null;
  }

  private @Nullable Breach variables(Part operation) {
    List<Part> defined = operation.items(VARIABLE_DEFINITIONS);
    List<Part> used = input.variablesUsedBy(operation);
    if (defined.stream().anyMatch(each -> ValueRules.isRepeated(each, defined))) {
      return Breach.of(
          "two variables of one name", "5.8.1", "query ($v: Int, $v: Int) { a(b: $v) }");
    }
    if (used.stream().anyMatch(use -> Part.named(defined, use.name()).isEmpty())) {
      return Breach.of("a variable that is not defined", "5.8.3", "{ a(b: $v) }");
    }
    if (defined.stream().anyMatch(each -> Part.named(used, each.name()).isEmpty())) {
      return Breach.of("a variable that is not used", "5.8.4", "query ($v: Int) { a }");
    }
    return ValueRules.first(
        used.stream().map(use -> usage(use, Part.named(defined, use.name()).orElseThrow())));
  }

  private @Nullable Breach usage(Part use, Part variable) {
    Part position = schema.typeAt(use).orElse(null);
    if (position == null) {
      return null;
    }
    Breach breach =
        Breach.of(
            "a variable that does not fit its position", "5.8.5", "query ($v: ID) { a(b: $v) }");
    boolean inOneOf =
        use.parent().is(OBJECT_FIELD)
            && schema
                .typeAt(use.parent().parent())
                .filter(it -> schema.isOneOf(it.typeName()))
                .isPresent();
    boolean hasDefault =
        variable.child(DEFAULT).filter(it -> !it.inner().is(NULL)).isPresent()
            || schema.definitionOf(use.parent()).filter(it -> it.has(DEFAULT)).isPresent();
    if ((position.is(NON_NULL_TYPE) || inOneOf)
        && !variable.type().is(NON_NULL_TYPE)
        && !hasDefault) {
      return breach.in(
          "a nullable variable in a " + (inOneOf ? "OneOf field" : "non-null position"));
    }
    return fits(variable.type().nullable(), position.nullable()) ? null : breach;
  }

  private static boolean fits(Part given, Part wanted) {
    if (given.is(NON_NULL_TYPE)) {
      return fits(given.inner(), wanted.nullable());
    }
    return given.kind() == wanted.kind()
        && (given.is(LIST_TYPE)
            ? fits(given.inner(), wanted.inner())
            : given.name().equals(wanted.name()));
  }

  private @Nullable Breach fragment(Part fragment) {
    if (ValueRules.isRepeated(fragment, input.document.top.children(FRAGMENT))) {
      return Breach.of(
          "two fragments of one name", "5.5.1.1", USES_F + "{ a } fragment F on Query { a }");
    }
    if (input.fragmentsOf(fragment).contains(fragment)) {
      return Breach.of("a cycle of fragments", "5.5.2.2", USES_F + "{ a ...F }");
    }
    return input.document.parts(SPREAD).noneMatch(spread -> spread.name().equals(fragment.name()))
        ? Breach.of("a fragment that is not used", "5.5.1.4", "{ a } fragment F on Query { a }")
        : null;
  }

  private @Nullable Breach spread(Part spread) {
    String outer = schema.scopeOf(spread);
    String inner =
        schema.typeInside(spread.is(SPREAD) ? input.fragment(spread.name()).orElseThrow() : spread);
    return !outer.equals(inner)
            && Collections.disjoint(schema.possible(outer), schema.possible(inner))
        ? Breach.of(
                "a fragment that can never apply",
                "5.5.2.3 5.5.2.3.1 5.5.2.3.2 5.5.2.3.3 5.5.2.3.4",
                "{ a ... on T { __typename } }")
            .in("a fragment on " + schema.describe(inner) + " that can never apply")
        : null;
  }

  private @Nullable Breach execution() {
    Part operation = input.operation().orElse(null);
    if (operation == null) {
      return Breach.of("no operation that its name picks");
    }
    String misfit =
        ValueRules.first(
            operation.items(VARIABLE_DEFINITIONS).stream()
                .map(variable -> ValueRules.misfitAt(input.variables(), variable, schema)));
    return misfit == null ? null : Breach.of("variables that give " + misfit);
  }
}
