package dev.plumbline.conformance.cause;

import static dev.plumbline.conformance.reading.Kind.ARGUMENT;
import static dev.plumbline.conformance.reading.Kind.ARGUMENTS;
import static dev.plumbline.conformance.reading.Kind.BODY;
import static dev.plumbline.conformance.reading.Kind.DEFAULT;
import static dev.plumbline.conformance.reading.Kind.DIRECTIVE;
import static dev.plumbline.conformance.reading.Kind.FIELD;
import static dev.plumbline.conformance.reading.Kind.INPUT_FIELD;
import static dev.plumbline.conformance.reading.Kind.LIST;
import static dev.plumbline.conformance.reading.Kind.LIST_TYPE;
import static dev.plumbline.conformance.reading.Kind.NULL;
import static dev.plumbline.conformance.reading.Kind.OBJECT;
import static dev.plumbline.conformance.reading.Kind.SELECTIONS;
import static dev.plumbline.conformance.reading.Kind.VARIABLE;
import static dev.plumbline.conformance.reading.Kind.VARIABLE_DEFINITION;
import static dev.plumbline.conformance.reading.Kind.VARIABLE_DEFINITIONS;

import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.reading.Kind;
import dev.plumbline.conformance.reading.Part;
import dev.plumbline.conformance.reading.Schema;
import dev.plumbline.conformance.reading.Text.Edit;
import dev.plumbline.manifest.io.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Other ways to give the values of a request. Each keeps what the request means. */
final class Values {
  private Values() {}

  /** Puts the value of each of these uses of a variable in its place, if it has one. */
  static Input inlineVariables(Input input, Predicate<Part> which) {
    List<Part> defined =
        input.operation().map(it -> it.items(VARIABLE_DEFINITIONS)).orElse(List.of());
    List<Edit> edits = new ArrayList<>();
    for (Part use : input.document.parts(VARIABLE).filter(which).toList()) {
      Part variable = Part.named(defined, use.name()).orElse(null);
      if (variable == null || !input.isExecuted()) {
        continue;
      }
      if (input.variables().containsKey(use.name())) {
        Object value = input.variables().get(use.name());
        edits.add(Edit.replace(use, literal(value, variable.type().typeName(), input.schema)));
      } else {
        variable.child(DEFAULT).ifPresent(it -> edits.add(Edit.replace(use, it.inner().text())));
      }
    }
    return edits.isEmpty() ? input : Cuts.tidied(input.edit(input.document, edits));
  }

  /** A JSON value as a literal of that named type. */
  static String literal(@Nullable Object value, String type, Schema schema) {
    if (value instanceof List<?> items) {
      return items.stream()
          .map(it -> literal(it, type, schema))
          .collect(Collectors.joining(" ", "[", "]"));
    }
    if (value instanceof Map<?, ?> object) {
      StringJoiner entries = new StringJoiner(" ", "{", "}");
      object.forEach(
          (key, item) -> {
            String inner =
                Part.named(schema.items(type, BODY), String.valueOf(key))
                    .filter(it -> it.is(INPUT_FIELD))
                    .map(it -> it.type().typeName())
                    .orElse("");
            entries.add(key + ": " + literal(item, inner, schema));
          });
      return entries.toString();
    }
    return value instanceof String name && schema.wordOf(type).equals("enum")
        ? name
        : Json.write(value);
  }

  static boolean takesItsDefault(Part use, Input input) {
    return use.is(VARIABLE)
        && !input.variables().containsKey(use.name())
        && input
            .document
            .parts(VARIABLE_DEFINITION)
            .anyMatch(it -> it.name().equals(use.name()) && it.has(DEFAULT));
  }

  /** The inputs with a default that this field or object literal leaves out. */
  static List<Part> leftToDefaults(Part use, Input input) {
    return !use.is(FIELD, DIRECTIVE, OBJECT)
        ? List.of()
        : input.schema.inputsOf(use).stream()
            .filter(it -> it.has(DEFAULT) && Part.named(Schema.givenTo(use), it.name()).isEmpty())
            .toList();
  }

  static Input writeOutDefaults(Input start, Kind... where) {
    Input own =
        start.edit(
            start.types,
            start
                .types
                .parts(where)
                .filter(use -> use.is(DIRECTIVE) && !leftToDefaults(use, start).isEmpty())
                .map(use -> withDefaults(use, start))
                .toList());
    return Selections.repeatedly(
        where[0] == OBJECT ? inlineVariables(own, any -> true) : withoutAbsentArguments(own),
        input ->
            input
                .document
                .parts(where)
                .filter(use -> !leftToDefaults(use, input).isEmpty())
                .map(use -> withDefaults(use, input))
                .toList());
  }

  /** Whether an argument takes its default, since its variable has no value. */
  static boolean fallsBackOnDefault(Part argument, Input input) {
    return argument.is(ARGUMENT)
        && input.isExecuted()
        && argument.inner().is(VARIABLE)
        && !input.variables().containsKey(argument.inner().name())
        && !takesItsDefault(argument.inner(), input)
        && input.schema.definitionOf(argument).filter(it -> it.has(DEFAULT)).isPresent();
  }

  private static Input withoutAbsentArguments(Input start) {
    return Selections.replacing(
        start,
        Values::fallsBackOnDefault,
        (argument, input) ->
            argument.name()
                + ": "
                + input
                    .schema
                    .definitionOf(argument)
                    .flatMap(it -> it.child(DEFAULT))
                    .orElseThrow()
                    .inner()
                    .text());
  }

  private static Edit withDefaults(Part use, Input input) {
    String entries =
        leftToDefaults(use, input).stream()
            .map(it -> it.name() + ": " + it.child(DEFAULT).orElseThrow().inner().text())
            .collect(Collectors.joining(" ", " ", ""));
    Part list = use.is(OBJECT) ? use : use.child(ARGUMENTS).orElse(null);
    if (list != null) {
      return Edit.insert(list.end() - 1, entries);
    }
    int at =
        use.children(DIRECTIVE, SELECTIONS).stream().map(Part::start).findFirst().orElse(use.end());
    return Edit.insert(at, "(" + entries + ") ");
  }

  static boolean standsForAList(Part value, Input input) {
    return value.kind().isValue()
        && !value.is(LIST, NULL, VARIABLE)
        && input.schema.typeAt(value).filter(type -> type.nullable().is(LIST_TYPE)).isPresent();
  }

  static Input wrapInLists(Input start) {
    Input input = inlineVariables(start, any -> true);
    return input.document.parts().noneMatch(part -> standsForAList(part, input))
        ? start
        : Selections.replacing(
            input, Values::standsForAList, (part, any) -> "[" + part.text() + "]");
  }

  /** Every resolver yields at once. */
  static @Nullable Object prompt(@Nullable Object result) {
    if (result instanceof Map<?, ?> object && object.containsKey("$late")) {
      return prompt(object.get("$late"));
    }
    return mapped(result, UnaryOperator.identity(), Values::prompt);
  }

  /** A copy of a list or an object, with its keys and what it holds changed. */
  static @Nullable Object mapped(
      @Nullable Object json, UnaryOperator<String> key, UnaryOperator<@Nullable Object> inside) {
    if (json instanceof Map<?, ?> object) {
      Map<String, @Nullable Object> changed = new LinkedHashMap<>();
      object.forEach(
          (name, value) -> changed.put(key.apply(String.valueOf(name)), inside.apply(value)));
      return changed;
    }
    return json instanceof List<?> items ? items.stream().map(inside).toList() : json;
  }

  /** Each key and string that is one of these names becomes its new name. */
  static @Nullable Object renamed(@Nullable Object json, Map<String, String> names) {
    return json instanceof String text
        ? names.getOrDefault(text, text)
        : mapped(json, key -> names.getOrDefault(key, key), inner -> renamed(inner, names));
  }
}
