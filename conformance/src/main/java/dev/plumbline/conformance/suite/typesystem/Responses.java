package dev.plumbline.conformance.suite.typesystem;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.conformance.expect.ResponseAssertion;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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

  /** This data and one error. An error that has no path at all is left to chapter 7 to judge. */
  static void expectForbiddenNull(Execution request, String data, String path) {
    request
        .send()
        .satisfies(
            "data: " + data + "\none error, at " + path,
            response -> response.matches(data, path) || response.matches(data, "(no path)"));
  }

  /**
   * The one field selected is an execution error, or a string that has lost none of these parts.
   */
  static void expectTextOrError(Execution request, String field, String... parts) {
    request
        .send()
        .satisfies(
            "an execution error at " + field + ", or a string that holds " + List.of(parts),
            response ->
                response.matches("{" + field + ": null}", field)
                    || (response.errors().isEmpty()
                        && valueAt(response, field) instanceof String text
                        && Arrays.stream(parts).allMatch(text::contains)));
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
