package dev.plumbline.conformance.suite.typesystem;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.conformance.expect.ResponseAssertion;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks for responses in which the spec leaves a choice. */
final class Responses {
  private Responses() {}

  /** The list at that path of the data holds objects with just these names, in any order. */
  static void expectNames(Execution request, String path, String... names) {
    List<String> expected = Arrays.stream(names).sorted().toList();
    request
        .send()
        .satisfies(
            "at " + path + ", in any order, the names " + expected,
            response -> namesAt(response, path).equals(expected));
  }

  /**
   * An error, and no resolver called. For input that one section makes a request error and another
   * an execution error.
   */
  static void expectInputError(Execution request) {
    request
        .send()
        .satisfies(
            "a request error or an execution error, and no resolver called",
            response -> !response.errors().isEmpty() && response.calls().isEmpty());
  }

  /**
   * The one field selected is an execution error, or a string that has lost nothing of this
   * structure, which holds the text "bay" and the number 47.
   */
  static void expectLosslessTextOrError(
      Function<String, Execution> resolving, String field, String structure) {
    ResponseAssertion number = resolving.apply(structure).send();
    if (number.matches("{" + field + ": null}", field)) {
      number.hasData("{" + field + ": null}", field);
      return;
    }
    Object text = valueAt(number, field);
    number.satisfies(
        "an execution error at " + field + ", or a string that holds bay and 47",
        it ->
            it.errors().isEmpty()
                && text instanceof String all
                && all.contains("bay")
                && all.contains("47"));
    resolving
        .apply(structure.replace("47", "'47'"))
        .send()
        .satisfies(
            "an execution error, or another string than "
                + text
                + ", which stands for "
                + structure,
            it -> !Objects.equals(text, valueAt(it, field)));
  }

  /** Sorted; empty if there is no list at that path of the data. */
  static List<String> namesAt(ResponseAssertion response, String path) {
    return valueAt(response, path) instanceof List<?> items
        ? items.stream().map(item -> String.valueOf(member(item, "name"))).sorted().toList()
        : List.of();
  }

  static @Nullable Object valueAt(ResponseAssertion response, String path) {
    Object value = response.data();
    for (String key : path.split("\\.", -1)) {
      value = member(value, key);
    }
    return value;
  }

  private static @Nullable Object member(@Nullable Object parent, String key) {
    return parent instanceof Map<?, ?> map ? map.get(key) : null;
  }
}
