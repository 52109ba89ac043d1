package dev.plumbline.conformance.cause;

import static dev.plumbline.conformance.reading.Kind.ARGUMENT;
import static dev.plumbline.conformance.reading.Kind.BOOLEAN;
import static dev.plumbline.conformance.reading.Kind.DEFINITION;
import static dev.plumbline.conformance.reading.Kind.EXTENSION;
import static dev.plumbline.conformance.reading.Kind.FIELD;
import static dev.plumbline.conformance.reading.Kind.FRAGMENT;
import static dev.plumbline.conformance.reading.Kind.INLINE_FRAGMENT;
import static dev.plumbline.conformance.reading.Kind.INT;
import static dev.plumbline.conformance.reading.Kind.INTERFACES;
import static dev.plumbline.conformance.reading.Kind.LIST;
import static dev.plumbline.conformance.reading.Kind.LIST_TYPE;
import static dev.plumbline.conformance.reading.Kind.LOCATION;
import static dev.plumbline.conformance.reading.Kind.LOCATIONS;
import static dev.plumbline.conformance.reading.Kind.MEMBERS;
import static dev.plumbline.conformance.reading.Kind.NAMED_TYPE;
import static dev.plumbline.conformance.reading.Kind.NON_NULL_TYPE;
import static dev.plumbline.conformance.reading.Kind.NULL;
import static dev.plumbline.conformance.reading.Kind.OPERATION;
import static dev.plumbline.conformance.reading.Kind.ROOT_TYPE;
import static dev.plumbline.conformance.reading.Kind.SELECTIONS;
import static dev.plumbline.conformance.reading.Kind.VARIABLE;
import static dev.plumbline.conformance.reading.Kind.VARIABLE_DEFINITION;
import static dev.plumbline.conformance.reading.Kind.VARIABLE_DEFINITIONS;

import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.reading.Part;
import dev.plumbline.conformance.reading.Schema;
import dev.plumbline.conformance.reading.Strings;
import dev.plumbline.conformance.reading.Text;
import dev.plumbline.conformance.reading.Text.Edit;
import dev.plumbline.conformance.reading.Token;
import dev.plumbline.conformance.verdict.JsonText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways to make an input plainer. Most change its meaning, and some make it invalid. */
final class Cuts {
  private Cuts() {}

  /** The boldest come first. */
  static List<Supplier<Input>> of(Input input) {
    List<Supplier<Input>> cuts = new ArrayList<>();
    cuts.add(() -> Definitions.pruned(input));
    for (Text text : input.texts().toList()) {
      cuts.add(() -> input.edit(text, gaps(text)));
    }
    for (String member : List.of("root", "variables")) {
      Object json = input.request.members().get(member);
      smaller(json).forEach(less -> cuts.add(() -> input.with(member, less)));
    }
    for (Text text : input.texts().toList()) {
      text.edits(part -> editsOf(part, input)).stream()
          .sorted(Comparator.comparingInt(edit -> edit.text().length() - edit.end() + edit.start()))
          .forEach(edit -> cuts.add(() -> tidied(input.edit(text, List.of(edit)))));
    }
    if (input.hasSchema()) {
      Rewrite.ALL.forEach(rewrite -> cuts.add(() -> rewrite.plainer().apply(input)));
      input
          .document
          .parts(ARGUMENT)
          .flatMap(argument -> argument.inner().all().skip(1))
          .filter(part -> part.kind().isValue())
          .forEach(value -> cuts.add(() -> hoisted(input, value)));
      leafTypes(input).forEach(type -> cuts.add(() -> retyped(input, type, "Int", "1")));
    }
    input
        .parts()
        .map(Part::name)
        .distinct()
        .filter(
            name ->
                TokenFeatures.inName(name).isPresent()
                    || (!input.hasSchema() && name.matches("\\w{2,}")))
        .forEach(name -> cuts.add(() -> renamed(input, Map.of(name, unusedName(input)))));
    for (Text text : input.texts().toList()) {
      Stream.concat(
              gaps(text).stream().flatMap(it -> inGap(it, text)),
              text.tokens.stream().flatMap(Cuts::inToken))
          .forEach(edit -> cuts.add(() -> input.edit(text, List.of(edit))));
    }
    return cuts;
  }

  private static Stream<Edit> editsOf(Part part, Input input) {
    List<Edit> edits = new ArrayList<>(List.of(deletion(part)));
    List<String> others = new ArrayList<>();
    if (part.kind().isValue()) {
      others.add("1");
      part.all().skip(1).filter(it -> it.kind().isValue()).forEach(it -> others.add(it.text()));
    } else if (part.is(LIST_TYPE, NON_NULL_TYPE)) {
      others.add(part.inner().text());
    } else if (part.is(OPERATION)) {
      others.add(part.inner().text());
      if (!part.name().isEmpty()) {
        edits.add(new Edit(part.nameStart(), part.nameStart() + part.name().length(), ""));
      }
    } else if (part.is(SELECTIONS)) {
      others.add(input.hasSchema() ? "{ __typename }" : "{ a }");
    } else if (part.is(FIELD, INLINE_FRAGMENT) && part.has(SELECTIONS)) {
      others.add(part.inner().inside());
    } else if (part.is(EXTENSION)) {
      others.add(part.text().substring("extend".length()));
    }
    others.forEach(other -> edits.add(Edit.replace(part, other)));
    return edits.stream();
  }

  /** Makes a value from inside a literal the whole argument, which takes the type of its place. */
  private static Input hoisted(Input input, Part value) {
    Part argument = value.within(ARGUMENT).orElseThrow();
    Part declared = input.schema.definitionOf(argument).orElse(null);
    Part type = input.schema.typeAt(value).orElse(null);
    if (declared == null || type == null || Schema.isBuiltIn(declared)) {
      return input;
    }
    return tidied(
        input
            .edit(input.document, List.of(Edit.replace(argument.inner(), value.text())))
            .edit(input.types, List.of(Edit.replace(declared.type(), type.text()))));
  }

  /** An item of a list that {@code &} or {@code |} joins goes with one of those. */
  private static Edit deletion(Part part) {
    List<Part> all = part.parent().children();
    int index = all.indexOf(part);
    if (!part.parent().is(INTERFACES, MEMBERS, LOCATIONS) || all.size() == 1) {
      return Edit.delete(part);
    }
    return index == 0
        ? new Edit(part.start(), all.get(1).start(), "")
        : new Edit(all.get(index - 1).end(), part.end(), "");
  }

  /** Puts a single space for all that is ignored, or none where none is usual. */
  static List<Edit> gaps(Text text) {
    List<Edit> edits = new ArrayList<>();
    for (int index = 0; index < text.tokens.size(); index++) {
      Token gap = text.gapBefore(index);
      String before = index == 0 ? "" : text.tokens.get(index - 1).text();
      String after = text.tokens.get(index).text();
      boolean isTight =
          List.of("", "@", "$", "(", "[").contains(before)
              || List.of("", ":", "!", "(", ")", "]").contains(after);
      if (!gap.text().equals(isTight ? "" : " ")) {
        edits.add(Edit.replace(gap, isTight ? "" : " "));
      }
    }
    return edits;
  }

  private static Stream<Edit> inGap(Edit whole, Text text) {
    return Stream.concat(
        Stream.of(whole, new Edit(whole.start(), whole.end(), " ")),
        IntStream.range(whole.start(), whole.end())
            .filter(at -> text.source.charAt(at) != ' ')
            .limit(20)
            .mapToObj(at -> new Edit(at, at + 1, "")));
  }

  private static Stream<Edit> inToken(Token token) {
    String text = token.text();
    List<String> others = new ArrayList<>();
    if (token.isNumber()) {
      others.addAll(List.of("1.5", text.replaceFirst("^-", ""), text.replaceAll("\\d+", "1")));
    } else if (token.isString()) {
      others.addAll(List.of("\"a\"", TokenFeatures.PLAINEST_ESCAPE));
      List<String> units = Strings.units(text);
      String quotes = Strings.quotesOf(text);
      for (int length = units.size() / 2;
          length > 0;
          length = length > 8 ? length / 2 : length - 1) {
        for (int at = 0; at < units.size(); at += length) {
          String rest =
              String.join("", units.subList(Math.min(at + length, units.size()), units.size()));
          others.add(quotes + String.join("", units.subList(0, at)) + rest + quotes);
        }
      }
    }
    return others.stream().distinct().limit(40).map(other -> Edit.replace(token, other));
  }

  /** The JSON value with one thing less in it. */
  private static List<Object> smaller(@Nullable Object json) {
    List<Object> all = new ArrayList<>();
    if (json instanceof Map<?, ?> object
        && object.keySet().stream().noneMatch(it -> String.valueOf(it).startsWith("$"))) {
      for (Object key : object.keySet()) {
        Map<Object, @Nullable Object> less = new LinkedHashMap<>(object);
        less.remove(key);
        all.add(less);
        for (Object inner : smaller(object.get(key))) {
          Map<Object, @Nullable Object> changed = new LinkedHashMap<>(object);
          changed.put(key, inner);
          all.add(changed);
        }
      }
    } else if (json instanceof List<?> items && items.size() > 1) {
      items.forEach(item -> all.add(Collections.singletonList(item)));
    }
    return all;
  }

  private static List<String> leafTypes(Input input) {
    return input
        .parts()
        .filter(it -> it.is(NAMED_TYPE))
        .map(Part::name)
        .distinct()
        .filter(name -> !name.equals("Int") && input.schema.isInput(name))
        .toList();
  }

  /** With another scalar in place of a type, and this value wherever one of that type was given. */
  static Input retyped(Input start, String type, String scalar, String value) {
    Map<String, @Nullable Object> variables = new LinkedHashMap<>(start.variables());
    start
        .document
        .parts(VARIABLE_DEFINITION)
        .filter(it -> it.type().typeName().equals(type) && variables.get(it.name()) != null)
        .forEach(it -> variables.put(it.name(), JsonText.read(value)));
    Function<Part, Stream<Edit>> edits =
        part -> {
          boolean isOfType =
              part.kind().isValue()
                  && !part.is(VARIABLE, NULL, LIST)
                  && start.schema.typeAt(part).filter(it -> it.typeName().equals(type)).isPresent();
          if (part.is(NAMED_TYPE, DEFINITION, EXTENSION) && part.name().equals(type)) {
            return Stream.of(Edit.replace(part, part.is(NAMED_TYPE) ? scalar : ""));
          }
          return isOfType ? Stream.of(Edit.replace(part, value)) : Stream.empty();
        };
    Input input =
        start
            .edit(start.document, start.document.edits(edits))
            .edit(start.types, start.types.edits(edits));
    return tidied(variables.isEmpty() ? input : input.with("variables", variables));
  }

  private static String unusedName(Input input) {
    Set<String> taken = input.parts().map(Part::name).collect(Collectors.toSet());
    return IntStream.rangeClosed('a', 'z')
        .mapToObj(Character::toString)
        .filter(it -> !taken.contains(it))
        .findFirst()
        .orElse("zz");
  }

  /** A key word keeps its spelling wherever it is no name. */
  static Input renamed(Input start, Map<String, String> names) {
    Input input =
        start
            .edit(start.document, renaming(start.document, names))
            .edit(start.types, renaming(start.types, names));
    for (String member : List.of("root", "variables", "operationName")) {
      Object json = input.request.members().get(member);
      input = json == null ? input : input.with(member, Values.renamed(json, names));
    }
    return input;
  }

  private static List<Edit> renaming(Text text, Map<String, String> names) {
    return text.parts()
        .filter(
            part ->
                !part.is(BOOLEAN, NULL, ROOT_TYPE, LOCATION, INT) && names.containsKey(part.name()))
        .map(
            part ->
                new Edit(
                    part.nameStart(),
                    part.nameStart() + part.name().length(),
                    names.getOrDefault(part.name(), "")))
        .toList();
  }

  /** Without the fragments and variables that nothing uses any more. */
  static Input tidied(Input input) {
    if (!input.hasSchema() || input.document.breach().isPresent()) {
      return input;
    }
    List<Part> operations = input.document.top.children(OPERATION);
    List<Part> unused = new ArrayList<>(input.document.top.children(FRAGMENT));
    for (Part operation : operations) {
      unused.removeAll(input.fragmentsOf(operation));
      List<Part> uses = input.variablesUsedBy(operation);
      List<Part> defined = operation.items(VARIABLE_DEFINITIONS);
      List<Part> idle =
          defined.stream().filter(it -> Part.named(uses, it.name()).isEmpty()).toList();
      unused.addAll(
          idle.size() == defined.size() ? operation.children(VARIABLE_DEFINITIONS) : idle);
    }
    return input.edit(input.document, unused.stream().map(Edit::delete).toList());
  }
}
