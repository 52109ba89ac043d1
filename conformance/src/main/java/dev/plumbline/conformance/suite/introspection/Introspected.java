package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.ResponseAssertion;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answer to an introspection query. Order within its lists is only a "should", so a path steps
 * into a list by an item's name: {@code __type.fields.weight.type}.
 */
final class Introspected {
  /** Selects enough of a type reference for {@link #hasType}. */
  static final String TYPE =
      "type { kind name ofType { kind name ofType { kind name ofType { kind name"
          + " ofType { kind name ofType { kind name } } } } } }";

  private static final Object ABSENT = new Object();

  private final ResponseAssertion response;

  private Introspected(ResponseAssertion response) {
    this.response = response;
  }

  static Introspected introspect(String schema, String document) {
    ResponseAssertion response = request(schema, document).send();
    if (!response.errors().isEmpty()) {
      response.satisfies("data, and no error", answer -> answer.errors().isEmpty());
    }
    return new Introspected(response);
  }

  Introspected has(String path, @Nullable Object value) {
    return check(path, "is " + value, actual -> Objects.equals(actual, value));
  }

  /** For what an implementation may withhold, but may not get wrong. */
  Introspected hasOrWithholds(String path, String value) {
    return check(path, "is null or " + value, actual -> actual == null || actual.equals(value));
  }

  /** The type reference there is this one, in the notation of the language. */
  Introspected hasType(String path, String... alternatives) {
    return check(
        path,
        "is " + String.join(" or ", alternatives),
        type -> List.of(alternatives).contains(notation(type)));
  }

  /** The list there has exactly these names, in any order. */
  Introspected lists(String path, String... names) {
    List<String> sorted = Stream.of(names).sorted().toList();
    return checkNames(
        path, "has exactly " + sorted, actual -> actual.stream().sorted().toList().equals(sorted));
  }

  /** The list there has each of these names once, whatever else it has. */
  Introspected includes(String path, String... names) {
    return checkNames(
        path,
        "has once each " + List.of(names),
        actual -> Stream.of(names).allMatch(name -> Collections.frequency(actual, name) == 1));
  }

  Introspected excludes(String path, String... names) {
    return checkNames(
        path,
        "has none of " + List.of(names),
        actual -> Collections.disjoint(actual, List.of(names)));
  }

  /** The list there has these names in this order, whatever else it has. */
  Introspected orders(String path, String... names) {
    List<String> ordered = List.of(names);
    return checkNames(
        path,
        "has, in this order, " + ordered,
        actual -> actual.stream().filter(ordered::contains).toList().equals(ordered));
  }

  Introspected check(String path, String expected, Predicate<@Nullable Object> holds) {
    response.introspects(
        fieldAt(path),
        path + " " + expected,
        answer -> at(answer, path) != ABSENT && holds.test(at(answer, path)));
    return this;
  }

  /** The last step that is a field, and not the name of an item in a list. */
  private String fieldAt(String path) {
    Object value = response.data();
    String field = path;
    for (String step : path.split("\\.", -1)) {
      field = value instanceof Map ? step : field;
      value = step(value, step);
    }
    return field;
  }

  @Nullable Object at(String path) {
    return at(response, path);
  }

  private static @Nullable Object at(ResponseAssertion response, String path) {
    Object value = response.data();
    for (String step : path.split("\\.", -1)) {
      value = step(value, step);
    }
    return value;
  }

  private Introspected checkNames(String path, String expected, Predicate<List<String>> holds) {
    return check(
        path,
        expected,
        value ->
            value instanceof List<?> items
                && holds.test(items.stream().map(Introspected::nameOf).toList()));
  }

  private static @Nullable Object step(@Nullable Object parent, String step) {
    if (parent instanceof List<?> items) {
      return items.stream()
          .filter(item -> nameOf(item).equals(step))
          .<Object>map(item -> item)
          .findFirst()
          .orElse(ABSENT);
    }
    return parent instanceof Map<?, ?> map && map.containsKey(step) ? map.get(step) : ABSENT;
  }

  private static String nameOf(@Nullable Object item) {
    return String.valueOf(item instanceof Map<?, ?> map ? map.get("name") : item);
  }

  private static String notation(@Nullable Object reference) {
    if (!(reference instanceof Map<?, ?> type)) {
      return "(no type)";
    }
    return switch (String.valueOf(type.get("kind"))) {
      case "LIST" -> "[" + notation(type.get("ofType")) + "]";
      case "NON_NULL" -> notation(type.get("ofType")) + "!";
      default -> nameOf(type);
    };
  }
}
