package dev.plumbline.conformance.cause;

import static dev.plumbline.conformance.reading.Kind.BODY;
import static dev.plumbline.conformance.reading.Kind.DEFINITION;
import static dev.plumbline.conformance.reading.Kind.DESCRIPTION;
import static dev.plumbline.conformance.reading.Kind.DIRECTIVE;
import static dev.plumbline.conformance.reading.Kind.EXTENSION;
import static dev.plumbline.conformance.reading.Kind.FIELD_DEFINITION;
import static dev.plumbline.conformance.reading.Kind.INTERFACES;
import static dev.plumbline.conformance.reading.Kind.MEMBERS;
import static dev.plumbline.conformance.reading.Kind.NAMED_TYPE;
import static dev.plumbline.conformance.reading.Kind.OPERATION;
import static dev.plumbline.conformance.reading.Kind.ROOT_TYPE;

import dev.plumbline.conformance.reading.Input;
import dev.plumbline.conformance.reading.Kind;
import dev.plumbline.conformance.reading.Part;
import dev.plumbline.conformance.reading.Text.Edit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Other ways to write a schema. Each keeps what the request means. */
final class Definitions {
  private Definitions() {}

  /** Moves what each extension adds into the definition that it extends. */
  static Input mergeExtensions(Input input) {
    List<Edit> edits = new ArrayList<>();
    for (Part part : input.types.parts(DEFINITION).toList()) {
      List<Part> added =
          input.schema.piecesOf(part).stream()
              .filter(it -> it.is(EXTENSION) && it.word().equals(part.word()))
              .toList();
      if (!added.isEmpty() && !part.word().equals("directive")) {
        edits.add(
            Edit.replace(part, merged(Stream.concat(Stream.of(part), added.stream()).toList())));
        added.forEach(extension -> edits.add(Edit.delete(extension)));
      }
    }
    return input.edit(input.types, edits);
  }

  private static String merged(List<Part> pieces) {
    Part first = pieces.get(0);
    return String.join(
        " ",
        Selections.textOf(first.children(DESCRIPTION)),
        first.word(),
        first.name(),
        joined(pieces, INTERFACES, new StringJoiner(" & ", "implements ", "")),
        Selections.textOf(pieces.stream().flatMap(it -> it.children(DIRECTIVE).stream()).toList()),
        joined(pieces, MEMBERS, new StringJoiner(" | ", "= ", "")),
        joined(pieces, BODY, new StringJoiner(" ", "{ ", " }")));
  }

  private static String joined(List<Part> pieces, Kind list, StringJoiner joiner) {
    pieces.forEach(piece -> piece.items(list).forEach(item -> joiner.add(item.text())));
    return joiner.setEmptyValue("").toString();
  }

  /** Gives the root types their usual names, and drops the schema definition. */
  static Input useUsualRoots(Input input) {
    Map<String, String> names = new HashMap<>();
    for (Part root : input.types.parts(ROOT_TYPE).toList()) {
      names.put(
          root.inner().name(),
          Character.toUpperCase(root.name().charAt(0)) + root.name().substring(1));
    }
    Input renamed = Cuts.renamed(input, names);
    return renamed.edit(
        renamed.types,
        renamed
            .types
            .parts(DEFINITION, EXTENSION)
            .filter(it -> it.word().equals("schema"))
            .map(Edit::delete)
            .toList());
  }

  /** This keeps the meaning only of a request that is due no error. */
  static Input nullableResults(Input input) {
    return input.edit(
        input.types,
        input
            .types
            .parts(FIELD_DEFINITION)
            .map(field -> Edit.replace(field.type(), field.type().text().replace("!", "")))
            .toList());
  }

  /** Leaves out the fields and the definitions that the document has no use for. */
  static Input pruned(Input input) {
    Set<String> used = new HashSet<>();
    input.document.parts().forEach(part -> used.add(part.name()));
    for (Part type : input.types.parts(DEFINITION).toList()) {
      List<Part> fields = type.items(BODY).stream().filter(it -> it.is(FIELD_DEFINITION)).toList();
      if (fields.stream().noneMatch(field -> used.contains(field.name()))) {
        fields.stream()
            .min(
                Comparator.comparing((Part it) -> input.schema.isComposite(it.type().typeName()))
                    .thenComparing(it -> it.text().length()))
            .ifPresent(field -> used.add(field.name()));
      }
    }
    Input slim =
        input.edit(
            input.types,
            input
                .types
                .parts(FIELD_DEFINITION)
                .filter(it -> !used.contains(it.name()) && it.within(EXTENSION).isEmpty())
                .map(Edit::delete)
                .toList());
    return withoutUnreachable(slim);
  }

  private static Input withoutUnreachable(Input input) {
    Set<String> reached = new HashSet<>(List.of("", input.schema.root("query")));
    input
        .document
        .parts()
        .forEach(it -> reached.add(it.is(OPERATION) ? input.schema.root(it.word()) : it.name()));
    int before = 0;
    while (reached.size() > before) {
      before = reached.size();
      for (Part definition : input.types.top.children()) {
        if (reached.contains(definition.name())) {
          definition.all(NAMED_TYPE, DIRECTIVE).forEach(it -> reached.add(it.name()));
        }
      }
    }
    return input.edit(
        input.types,
        input.types.top.children().stream()
            .filter(it -> !reached.contains(it.name()))
            .map(Edit::delete)
            .toList());
  }
}
