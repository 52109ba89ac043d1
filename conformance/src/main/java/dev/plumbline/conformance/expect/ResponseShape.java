package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.verdict.Diagnosis;
import dev.plumbline.conformance.verdict.JsonValues;
import dev.plumbline.conformance.verdict.TestPlace;
import dev.plumbline.harness.results.Observation.Harm;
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
      "a response that is no map",
      Breach.HIDES_THE_RESULT,
      "7.1.1/result-is-a-map 7.1.3/request-error-result-is-a-map",
      response -> response instanceof Map),
  ENTRIES(
      "no entries but data, errors and extensions",
      "a response with an entry besides data, errors and extensions",
      Breach.LEAVES_IT_READABLE,
      "7.1.8/result-has-no-other-entries",
      response -> Set.of("data", "errors", "extensions").containsAll(map(response).keySet())),
  DATA(
      "data is a map or null",
      "data that is neither a map nor null",
      Breach.HIDES_THE_RESULT,
      "7.1.1/result-has-data",
      response -> get(response, "data") == null || get(response, "data") instanceof Map),
  EXTENSIONS(
      "extensions is a map",
      "extensions that are no map",
      Breach.LEAVES_IT_READABLE,
      "7.1.7/extensions-is-a-map",
      response -> isMapIfPresent(response, "extensions")),
  REASON(
      "errors say why there is no data",
      "neither data nor errors",
      Breach.HIDES_THE_RESULT,
      "7.1.3/request-error-result-has-errors 7.1.1/result-has-errors",
      response -> get(response, "data") != null || map(response).containsKey("errors")),
  ERROR_MAPS(
      "errors is a list of maps",
      "errors that are no list of maps",
      Breach.HIDES_THE_RESULT,
      "7.1.1/result-errors-are-a-list 7.1.3/request-errors-are-a-list",
      response ->
          get(response, "errors") == null
              || (get(response, "errors") instanceof List<?> errors
                  && errors.stream().allMatch(Map.class::isInstance))),
  SOME_ERROR(
      "errors is left out unless there is one",
      "an errors entry with no error in it",
      Breach.LEAVES_IT_READABLE,
      "7.1.1/no-errors-entry-without-errors",
      response -> !map(response).containsKey("errors") || errors(response).findAny().isPresent()),
  MESSAGES(
      "each error has a string as its message",
      "an error without a string as its message",
      Breach.LEAVES_IT_READABLE,
      "7.1.6/error-has-message",
      response -> errors(response).allMatch(error -> error.get("message") instanceof String)),
  ERROR_EXTENSIONS(
      "an error's extensions is a map",
      "an error whose extensions are no map",
      Breach.LEAVES_IT_READABLE,
      "7.1.6/error-extensions-is-a-map",
      response -> errors(response).allMatch(error -> isMapIfPresent(error, "extensions"))),
  PATHS(
      "a path is a list of names and indices",
      "a path that is no list of names and indices",
      Breach.HIDES_THE_RESULT,
      "7.1.4/path-segment-types",
      response -> errors(response).allMatch(error -> isPathOrNull(error.get("path"))));

  private enum Breach {
    HIDES_THE_RESULT,
    LEAVES_IT_READABLE
  }

  private final String rule;
  private final String broken;
  private final Breach breach;

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> homes;

  @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda without state.
  private final Predicate<@Nullable Object> holds;

  ResponseShape(
      String rule, String broken, Breach breach, String homes, Predicate<@Nullable Object> holds) {
    this.rule = rule;
    this.broken = broken;
    this.breach = breach;
    this.homes = List.of(homes.split(" ", -1));
    this.holds = holds;
  }

  /** Fails if the response breaks a rule that the running test judges. */
  static void check(Exchange exchange, @Nullable Object response) {
    for (ResponseShape shape : values()) {
      if (!shape.holds.test(response)) {
        if (TestPlace.current().map(place -> place.judgesAnyOf(shape.homes)).orElse(true)) {
          throw exchange.failure(shape.expected(), shape.diagnosis());
        }
        if (shape == MAP) {
          throw exchange.failure(shape.expected(), shape.blocking());
        }
      }
    }
  }

  /** Why a check could not hold, if the response is too malformed to be read. */
  static Optional<Diagnosis> excuse(Map<?, ?> response) {
    return Stream.of(values())
        .filter(shape -> shape.breach == Breach.HIDES_THE_RESULT && !shape.holds.test(response))
        .findFirst()
        .map(ResponseShape::blocking);
  }

  private Diagnosis blocking() {
    return diagnosis()
        .blockedAs("The response is malformed, which section " + section() + " judges.");
  }

  private String expected() {
    return "a well-formed response: " + rule + " (" + section() + ")";
  }

  private Diagnosis diagnosis() {
    Harm harm = breach == Breach.HIDES_THE_RESULT ? Harm.WRONG_DATA : Harm.OTHER;
    return Diagnosis.titled("execution", "Gives " + broken, harm);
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
