package dev.plumbline.conformance.reading;

import static dev.plumbline.conformance.reading.Kind.ARGUMENT;
import static dev.plumbline.conformance.reading.Kind.BODY;
import static dev.plumbline.conformance.reading.Kind.BOOLEAN;
import static dev.plumbline.conformance.reading.Kind.DEFINITION;
import static dev.plumbline.conformance.reading.Kind.DIRECTIVE;
import static dev.plumbline.conformance.reading.Kind.ENUM;
import static dev.plumbline.conformance.reading.Kind.EXTENSION;
import static dev.plumbline.conformance.reading.Kind.FIELD;
import static dev.plumbline.conformance.reading.Kind.FLOAT;
import static dev.plumbline.conformance.reading.Kind.FRAGMENT;
import static dev.plumbline.conformance.reading.Kind.INPUT_FIELD;
import static dev.plumbline.conformance.reading.Kind.INT;
import static dev.plumbline.conformance.reading.Kind.LIST;
import static dev.plumbline.conformance.reading.Kind.LIST_TYPE;
import static dev.plumbline.conformance.reading.Kind.LOCATIONS;
import static dev.plumbline.conformance.reading.Kind.NON_NULL_TYPE;
import static dev.plumbline.conformance.reading.Kind.NULL;
import static dev.plumbline.conformance.reading.Kind.OBJECT;
import static dev.plumbline.conformance.reading.Kind.OBJECT_FIELD;
import static dev.plumbline.conformance.reading.Kind.OPERATION;
import static dev.plumbline.conformance.reading.Kind.REPEATABLE;
import static dev.plumbline.conformance.reading.Kind.SPREAD;
import static dev.plumbline.conformance.reading.Kind.STRING;
import static dev.plumbline.conformance.reading.Kind.VARIABLE;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules for directives, arguments and values, which hold in a schema as in a request. */
final class ValueRules {
  private static final Breach MISFIT =
      Breach.of("a literal that does not fit its type", "5.6.1", "{ a(b: {c: 1}) }");
  private static final Breach ONE_OF =
      Breach.of("a OneOf value without exactly one entry that is not null");

  private ValueRules() {}

  static @Nullable Breach check(Part part, Schema schema) {
    if (part.is(DIRECTIVE) && directive(part, schema) != null) {
      return directive(part, schema);
    }
    if (part.is(ARGUMENT, OBJECT_FIELD)) {
      return entry(part, schema);
    }
    if (part.is(FIELD, DIRECTIVE, OBJECT)
        && schema.inputsOf(part).stream()
            .anyMatch(
                it -> it.isRequired() && Part.named(Schema.givenTo(part), it.name()).isEmpty())) {
      return part.is(OBJECT)
          ? Breach.of("an object literal without a required field", "5.6.4 3.10", "{ a(i: {}) }")
          : Breach.of("a required argument that is left out", "5.4.3", "{ r }");
    }
    Part type = part.kind().isValue() ? schema.typeAt(part).orElse(null) : null;
    return type == null || part.is(VARIABLE) ? null : literal(part, type, schema);
  }

  private static @Nullable Breach directive(Part use, Schema schema) {
    Part definition = schema.definitionOf(use).orElse(null);
    if (definition == null) {
      return Breach.of("a directive that is not defined", "5.7.1", "{ a @z }");
    }
    Part host = use.parent();
    boolean deprecatesADirective =
        Schema.isBuiltIn(definition)
            && use.name().equals("deprecated")
            && host.word().equals("directive");
    if (Part.named(definition.items(LOCATIONS), locationOf(host)).isEmpty()
        && !deprecatesADirective) {
      return Breach.of(
          "a directive in a location that it lacks", "5.7.2", "query @skip(if: true) { a }");
    }
    long uses =
        (host.is(DEFINITION, EXTENSION) ? schema.piecesOf(host) : List.of(host))
            .stream()
                .flatMap(piece -> piece.children(DIRECTIVE).stream())
                .filter(other -> other.name().equals(use.name()))
                .count();
    return uses > 1 && !definition.has(REPEATABLE)
        ? Breach.of(
            "a directive that is repeated and not repeatable",
            "5.7.3",
            "{ a @skip(if: false) @skip(if: false) }")
        : null;
  }

  private static String locationOf(Part host) {
    return switch (host.kind()) {
      case OPERATION -> host.word().toUpperCase(Locale.ROOT);
      case DEFINITION, EXTENSION -> Schema.wordOf(host).location();
      case SPREAD -> "FRAGMENT_SPREAD";
      case FRAGMENT -> "FRAGMENT_DEFINITION";
      case INPUT_FIELD -> "INPUT_FIELD_DEFINITION";
      default -> host.kind().name();
    };
  }

  private static @Nullable Breach entry(Part entry, Schema schema) {
    boolean isArgument = entry.is(ARGUMENT);
    if (isRepeated(entry, entry.parent().children())) {
      return isArgument
          ? Breach.of("an argument that is given twice", "5.4.2", "{ a(b: 1, b: 1) }")
          : Breach.of("an object literal with a field twice", "5.6.3", "{ a(i: {c: 1, c: 1}) }");
    }
    if (schema.definitionOf(entry).isPresent()) {
      return null;
    }
    if (isArgument) {
      return Breach.of("an argument that is not defined", "5.4.1", "{ a(z: 1) }");
    }
    return schema.inputsOf(entry.parent()).isEmpty()
        ? null
        : Breach.of("an input field that is not defined", "5.6.2 3.10", "{ a(i: {c: 1, z: 1}) }");
  }

  static boolean isRepeated(Part part, List<Part> among) {
    return among.stream()
        .anyMatch(other -> !other.equals(part) && other.name().equals(part.name()));
  }

  private static @Nullable Breach literal(Part value, Part type, Schema schema) {
    String name = type.typeName();
    if (value.is(NULL)) {
      return type.is(NON_NULL_TYPE) ? MISFIT.in("the null literal for a non-null type") : null;
    }
    if (value.is(LIST) && type.nullable().is(LIST_TYPE)) {
      return null;
    }
    if (value.is(OBJECT) && schema.isOneOf(name)) {
      List<Part> given = value.children();
      return given.size() == 1 && !given.get(0).inner().is(NULL) ? null : ONE_OF;
    }
    if (value.is(LIST)
        && (Schema.SCALARS.containsKey(name) || !schema.wordOf(name).equals("scalar"))) {
      return MISFIT.in("a list literal for a type that is no list");
    }
    boolean fits =
        switch (Schema.SCALARS.containsKey(name) ? name : schema.wordOf(name)) {
          case "Int" -> value.is(INT) && new BigInteger(value.text()).bitLength() < Integer.SIZE;
          case "Float" -> value.is(INT, FLOAT) && Double.isFinite(Double.parseDouble(value.text()));
          case "String" -> value.is(STRING);
          case "Boolean" -> value.is(BOOLEAN);
          case "ID" -> value.is(INT, STRING);
          case "enum" -> Part.named(schema.items(name, BODY), value.text()).isPresent();
          case "input" -> value.is(OBJECT);
          default -> true;
        };
    boolean isRightKind =
        (value.is(INT) && name.equals("Int")) || (value.is(INT, FLOAT) && name.equals("Float"));
    String what = isRightKind ? "a number that is too large" : value.kind().phrase;
    return fits
        ? null
        : MISFIT.in(
            value.is(ENUM) && schema.wordOf(name).equals("enum")
                ? "a literal that its enum lacks"
                : what + " for " + schema.describe(name));
  }

  /** What does not fit in the JSON value of a variable, or null. */
  static @Nullable String misfit(@Nullable Object value, Part type, Schema schema) {
    if (value == null) {
      return type.is(NON_NULL_TYPE) ? "null for a non-null type" : null;
    }
    if (type.nullable().is(LIST_TYPE)) {
      List<?> items = value instanceof List<?> list ? list : List.of(value);
      return first(items.stream().map(item -> misfit(item, type.nullable().inner(), schema)));
    }
    String name = type.typeName();
    if (schema.wordOf(name).equals("input") && value instanceof Map<?, ?> object) {
      return misfitIn(object, name, schema);
    }
    BigDecimal number = value instanceof Number given ? new BigDecimal(given.toString()) : null;
    boolean isWhole = number != null && number.stripTrailingZeros().scale() <= 0;
    boolean fits =
        switch (Schema.SCALARS.containsKey(name) ? name : schema.wordOf(name)) {
          case "Int" -> number != null && isWhole && number.doubleValue() == number.intValue();
          case "Float" -> number != null && Double.isFinite(number.doubleValue());
          case "String" -> value instanceof String;
          case "Boolean" -> value instanceof Boolean;
          case "ID" -> isWhole || value instanceof String;
          case "enum" ->
              value instanceof String text
                  && Part.named(schema.items(name, BODY), text).isPresent();
          case "input" -> false;
          default -> true;
        };
    return fits ? null : describe(value, isWhole, name) + " for " + schema.describe(name);
  }

  private static String describe(Object value, boolean isWhole, String type) {
    if (value instanceof Number) {
      boolean isOfItsKind = type.equals("Float") || (isWhole && type.equals("Int"));
      return isOfItsKind ? "a number that is too large" : isWhole ? "an integer" : "a fraction";
    }
    if (value instanceof Map<?, ?> object) {
      return object.containsKey("$float") ? "a number that is not finite" : "an object";
    }
    return value instanceof List ? "a list" : value instanceof String ? "a string" : "a boolean";
  }

  private static @Nullable String misfitIn(Map<?, ?> object, String type, Schema schema) {
    List<Part> fields = schema.items(type, BODY);
    if (!Set.copyOf(fields.stream().map(Part::name).toList()).containsAll(object.keySet())) {
      return "an input field that is not defined";
    }
    if (schema.isOneOf(type)
        && (object.size() != 1 || object.values().stream().anyMatch(Objects::isNull))) {
      return ONE_OF.rule();
    }
    return first(fields.stream().map(field -> misfitAt(object, field, schema)));
  }

  /** As {@link #misfit}, for what an object holds for this field or variable. */
  static @Nullable String misfitAt(Map<?, ?> object, Part declared, Schema schema) {
    if (object.containsKey(declared.name())) {
      return misfit(object.get(declared.name()), declared.type(), schema);
    }
    return declared.isRequired()
        ? "nothing for " + declared.kind().phrase + " that needs a value"
        : null;
  }

  static <T> @Nullable T first(Stream<@Nullable T> found) {
    return found.filter(Objects::nonNull).findFirst().orElse(null);
  }
}
