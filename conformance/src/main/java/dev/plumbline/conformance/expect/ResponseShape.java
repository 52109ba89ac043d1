package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.verdict.JsonValues;
import dev.plumbline.conformance.verdict.TestPlace;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What section 7.1 demands of every response. In the suite, each rule is judged only by the tests
 * that cite it. A test of your own is held to all of them.
 */
enum ResponseShape {
  MAP(
      "a response is a map",
      Breach.HIDES_THE_RESULT,
      "7.1.1/result-is-a-map 7.1.3/request-error-result-is-a-map",
      response -> response instanceof Map),
  ENTRIES(
      "no entries but data, errors and extensions",
      Breach.LEAVES_IT_READABLE,
      "7.1.8/result-has-no-other-entries",
      response -> Set.of("data", "errors", "extensions").containsAll(map(response).keySet())),
  DATA(
      "data is a map or null",
      Breach.HIDES_THE_RESULT,
      "7.1.1/result-has-data",
      response -> get(response, "data") == null || get(response, "data") instanceof Map),
  EXTENSIONS(
      "extensions is a map",
      Breach.LEAVES_IT_READABLE,
      "7.1.7/extensions-is-a-map",
      response -> isMapIfPresent(response, "extensions")),
  REASON(
      "errors say why there is no data",
      Breach.HIDES_THE_RESULT,
      "7.1.3/request-error-result-has-errors 7.1.1/result-has-errors",
      response -> get(response, "data") != null || map(response).containsKey("errors")),
  ERROR_MAPS(
      "errors is a list of maps",
      Breach.HIDES_THE_RESULT,
      "7.1.1/result-errors-are-a-list 7.1.3/request-errors-are-a-list",
      response ->
          get(response, "errors") == null
              || (get(response, "errors") instanceof List<?> errors
                  && errors.stream().allMatch(Map.class::isInstance))),
  SOME_ERROR(
      "errors is left out unless there is one",
      Breach.LEAVES_IT_READABLE,
      "7.1.1/no-errors-entry-without-errors",
      response -> !map(response).containsKey("errors") || errors(response).findAny().isPresent()),
  MESSAGES(
      "each error has a string as its message",
      Breach.LEAVES_IT_READABLE,
      "7.1.6/error-has-message",
      response -> errors(response).allMatch(error -> error.get("message") instanceof String)),
  ERROR_EXTENSIONS(
      "an error's extensions is a map",
      Breach.LEAVES_IT_READABLE,
      "7.1.6/error-extensions-is-a-map",
      response -> errors(response).allMatch(error -> isMapIfPresent(error, "extensions"))),
  PATHS(
      "a path is a list of names and indices",
      Breach.HIDES_THE_RESULT,
      "7.1.4/path-segment-types",
      response -> errors(response).allMatch(error -> isPathOrNull(error.get("path"))));

  private enum Breach {
    HIDES_THE_RESULT,
    LEAVES_IT_READABLE
  }

  private final String rule;
  private final Breach breach;

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> homes;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda without state.
  private final Predicate<@Nullable Object> holds;

  ResponseShape(String rule, Breach breach, String homes, Predicate<@Nullable Object> holds) {
    this.rule = rule;
    this.breach = breach;
    this.homes = List.of(homes.split(" ", -1));
    this.holds = holds;
  }

  /** Fails if the response breaks a rule that the running test judges. */
  static Map<?, ?> checked(Exchange exchange, @Nullable Object response) {
    for (ResponseShape shape : values()) {
      if (!shape.holds.test(response)) {
        if (TestPlace.current().map(place -> place.judgesAnyOf(shape.homes)).orElse(true)) {
          throw exchange.failure(new Diagnosis(shape.expected(), shape.cause(), null));
        }
        if (shape == MAP) {
          throw exchange.failure(shape.blocking(shape.expected()));
        }
      }
    }
    return map(response);
  }

  /** Why a check could not hold, if the response is too malformed to be read. */
  static Optional<Diagnosis> excuse(Map<?, ?> response, String expected) {
    return Stream.of(values())
        .filter(shape -> shape.breach == Breach.HIDES_THE_RESULT && !shape.holds.test(response))
        .findFirst()
        .map(shape -> shape.blocking(expected));
  }

  private Diagnosis blocking(String expected) {
    return new Diagnosis(
        expected, cause(), "The response is malformed, which section " + section() + " judges.");
  }

  private String expected() {
    return "a well-formed response: " + rule + " (" + section() + ")";
  }

  private String cause() {
    return "Breaks a rule for the shape of a response: " + rule;
  }

  private String section() {
    return TestPlace.of(homes.get(0)).section();
  }

  private static Map<?, ?> map(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }

  private static @Nullable Object get(@Nullable Object response, String key) {
    return map(response).get(key);
  }

  private static Stream<Map<?, ?>> errors(@Nullable Object response) {
    return JsonValues.objects(get(response, "errors")).stream();
  }

  private static boolean isMapIfPresent(@Nullable Object parent, String key) {
    return !map(parent).containsKey(key) || get(parent, key) instanceof Map;
  }

  private static boolean isPathOrNull(@Nullable Object path) {
    return path == null
        || (path instanceof List<?> segments
            && segments.stream().allMatch(ResponseShape::isSegment));
  }

  private static boolean isSegment(@Nullable Object segment) {
    return segment instanceof String name
        ? !JsonValues.isIndex(name)
        : segment instanceof BigInteger index && index.signum() >= 0;
  }
}
