package dev.plumbline.conformance.cause;

import static dev.plumbline.conformance.reading.Kind.ALIAS;
import static dev.plumbline.conformance.reading.Kind.ARGUMENTS;
import static dev.plumbline.conformance.reading.Kind.BOOLEAN;
import static dev.plumbline.conformance.reading.Kind.CONDITION;
import static dev.plumbline.conformance.reading.Kind.DIRECTIVE;
import static dev.plumbline.conformance.reading.Kind.FIELD;
import static dev.plumbline.conformance.reading.Kind.FRAGMENT;
import static dev.plumbline.conformance.reading.Kind.INLINE_FRAGMENT;
import static dev.plumbline.conformance.reading.Kind.OPERATION;
import static dev.plumbline.conformance.reading.Kind.SELECTIONS;
import static dev.plumbline.conformance.reading.Kind.SPREAD;

import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.reading.Part;
import dev.plumbline.conformance.reading.Text.Edit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Other ways to write the selections of a request. Each keeps what the request means. */
final class Selections {
  private static final int MOST_ROUNDS = 20;

  private Selections() {}

  /** Makes the edits again and again, since one may lay open the place for another. */
  static Input repeatedly(Input start, Function<Input, List<Edit>> edits) {
    Input input = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Edit> next = edits.apply(input);
      if (next.isEmpty()) {
        return Cuts.tidied(input);
      }
      input = input.edit(input.document, next);
    }
    return start;
  }

  static Input replacing(
      Input start, BiPredicate<Part, Input> which, BiFunction<Part, Input, String> by) {
    return repeatedly(
        start,
        input ->
            input
                .document
                .parts()
                .filter(part -> which.test(part, input))
                .map(part -> Edit.replace(part, by.apply(part, input)))
                .toList());
  }

  static Input inlineSpreads(Input start, Predicate<Part> which) {
    if (start.document.parts(FRAGMENT).anyMatch(it -> start.fragmentsOf(it).contains(it))) {
      return start;
    }
    return replacing(
        start,
        (part, input) ->
            part.is(SPREAD) && which.test(part) && input.fragment(part.name()).isPresent(),
        (spread, input) -> {
          Part fragment = input.fragment(spread.name()).orElseThrow();
          return inline(input.schema.typeInside(fragment), spread, fragment);
        });
  }

  private static String inline(String type, Part withDirectives, Part withSelections) {
    return "... on %s %s %s"
        .formatted(
            type,
            textOf(withDirectives.children(DIRECTIVE)),
            textOf(withSelections.children(SELECTIONS)));
  }

  static String textOf(List<Part> parts) {
    return parts.stream().map(Part::text).collect(Collectors.joining(" "));
  }

  static Input nameConditions(Input start) {
    return replacing(
        start,
        (part, input) ->
            part.is(INLINE_FRAGMENT)
                && !part.has(CONDITION)
                && !input.schema.scopeOf(part).isEmpty(),
        (part, input) -> inline(input.schema.scopeOf(part), part, part));
  }

  static boolean isAbstract(Part part, Input input) {
    return part.is(CONDITION)
        && List.of("interface", "union").contains(input.schema.wordOf(part.name()));
  }

  /** One fragment for each object type that a fragment on an interface or a union applies to. */
  static Input spellOutConditions(Input start) {
    return replacing(
        inlineSpreads(start, any -> true),
        (part, input) ->
            part.is(INLINE_FRAGMENT)
                && part.child(CONDITION).filter(it -> isAbstract(it, input)).isPresent(),
        (part, input) ->
            input.schema.possible(input.schema.typeInside(part)).stream()
                .filter(input.schema.possible(input.schema.scopeOf(part))::contains)
                .map(type -> inline(type, part, part))
                .collect(Collectors.joining(" ")));
  }

  /** Takes away each inline fragment that always applies. */
  static Input flatten(Input start) {
    return replacing(
        start,
        (part, input) ->
            part.is(INLINE_FRAGMENT)
                && !part.has(DIRECTIVE)
                && input.schema.typeInside(part).equals(input.schema.scopeOf(part)),
        (part, input) -> part.inner().inside() + " ");
  }

  static boolean isRepeated(Part field, Input input) {
    return field.is(FIELD)
        && field.within(FIELD, OPERATION, FRAGMENT).stream()
            .flatMap(holder -> input.selectionsOf(holder).stream())
            .anyMatch(
                it ->
                    it.is(FIELD)
                        && !it.equals(field)
                        && it.responseName().equals(field.responseName()));
  }

  static Input mergeFields(Input start) {
    return repeatedly(
        flatten(inlineSpreads(start, any -> true)),
        input ->
            input
                .document
                .parts(FIELD)
                .map(Selections::mergeInto)
                .filter(it -> !it.isEmpty())
                .findFirst()
                .orElse(List.of()));
  }

  private static List<Edit> mergeInto(Part first) {
    for (Part later : first.parent().children(FIELD)) {
      if (later.start() > first.start()
          && headOf(later).equals(headOf(first))
          && later.has(SELECTIONS) == first.has(SELECTIONS)) {
        String more = later.child(SELECTIONS).map(it -> " " + it.inside()).orElse("");
        return List.of(
            Edit.insert(first.end() - (more.isEmpty() ? 0 : 1), more), Edit.delete(later));
      }
    }
    return List.of();
  }

  private static String headOf(Part field) {
    return field.responseName() + ":" + field.name() + textOf(field.children(ARGUMENTS, DIRECTIVE));
  }

  /** For each field's name its response name, if the two tell fields apart alike. */
  static Map<String, String> responseNames(Input input) {
    Map<String, String> names = new HashMap<>();
    for (Part field : input.document.parts(FIELD).toList()) {
      if (!field
          .responseName()
          .equals(names.computeIfAbsent(field.name(), any -> field.responseName()))) {
        return Map.of();
      }
    }
    return Set.copyOf(names.values()).size() == names.size() ? names : Map.of();
  }

  static Input dropAliases(Input start) {
    return responseNames(start).isEmpty()
        ? start
        : replacing(start, (part, input) -> part.is(ALIAS), (part, input) -> "");
  }

  static boolean isCondition(Part part) {
    return part.is(DIRECTIVE)
        && List.of("skip", "include").contains(part.name())
        && part.parent().kind().isSelection();
  }

  /** Does what {@code @skip} and {@code @include} say. */
  static Input applyConditions(Input start, Predicate<Part> which) {
    return repeatedly(
        Values.inlineVariables(start, use -> use.within(DIRECTIVE).filter(which).isPresent()),
        input ->
            input.document.edits(
                part ->
                    part.all(BOOLEAN)
                        .filter(any -> isCondition(part) && which.test(part))
                        .map(
                            on ->
                                on.text().equals("true") == part.name().equals("skip")
                                    ? part.parent()
                                    : part)
                        .map(Edit::delete)));
  }

  static Input keepOneOperation(Input start) {
    return start.operation().isEmpty()
        ? start
        : replacing(
            start,
            (part, input) -> part.is(OPERATION) && !input.operation().orElse(part).equals(part),
            (part, input) -> "");
  }

  static Input putFragmentsFirst(Input input) {
    List<Part> definitions = new ArrayList<>(input.document.top.children());
    definitions.sort(
        Comparator.comparing((Part it) -> !it.is(FRAGMENT))
            .thenComparing(it -> input.fragmentsOf(it).size()));
    return definitions.equals(input.document.top.children())
        ? input
        : input.with("document", textOf(definitions));
  }

  /** In what way two fields of one response name differ, wherever they stand. */
  static Optional<String> rivalry(Input input) {
    Map<String, Part> first = new HashMap<>();
    for (Part field : input.document.parts(FIELD).toList()) {
      Part other = first.computeIfAbsent(field.responseName(), any -> field);
      Function<Part, String> type =
          it -> input.schema.definitionOf(it).map(found -> found.type().text()).orElse("");
      if (!type.apply(other).equals(type.apply(field))) {
        return Optional.of("types");
      }
      if (!other.name().equals(field.name())) {
        return Optional.of("names");
      }
      if (!textOf(other.items(ARGUMENTS)).equals(textOf(field.items(ARGUMENTS)))) {
        return Optional.of("arguments");
      }
    }
    return Optional.empty();
  }
}
