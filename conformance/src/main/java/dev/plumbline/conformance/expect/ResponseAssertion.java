package dev.plumbline.conformance.expect;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.CheckReturnValue;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.Due.Kind;
import dev.plumbline.conformance.verdict.JsonText;
import dev.plumbline.conformance.verdict.JsonValues;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One response, alone or as an event of a stream. Paths are written {@code a.0.b}. */
@API(status = STABLE, since = "0.1.0")
public final class ResponseAssertion {
  private final Exchange exchange;
  private final Function<Answer, @Nullable Object> responseIn;
  private final Answer answer;
  private final Map<?, ?> response;

  /** The answer is the exchange's own, unless a check is put to the answer to an experiment. */
  private ResponseAssertion(
      Exchange exchange, Function<Answer, @Nullable Object> responseIn, Answer answer) {
    this.exchange = exchange;
    this.responseIn = responseIn;
    this.answer = answer;
    this.response = responseIn.apply(answer) instanceof Map<?, ?> map ? map : Map.of();
  }

  static ResponseAssertion of(Exchange exchange) {
    return checked(exchange, answer -> answer.get("response"));
  }

  static ResponseAssertion ofEvent(Exchange exchange, int index) {
    return checked(
        exchange,
        answer ->
            answer.get("events") instanceof List<?> all && index < all.size()
                ? all.get(index)
                : null);
  }

  private static ResponseAssertion checked(
      Exchange exchange, Function<Answer, @Nullable Object> responseIn) {
    ResponseShape.check(exchange, responseIn.apply(exchange.answer()));
    return new ResponseAssertion(exchange, responseIn, exchange.answer());
  }

  /** This data, whatever its key order, and one error at each path and no other. */
  public ResponseAssertion hasData(String json, String... errorPaths) {
    return require(
        it -> it.matches(json, errorPaths),
        () -> describe(json, errorPaths),
        Kind.DATA,
        due -> due.being(JsonText.read(json), errorPaths));
  }

  /** This data with its keys in this order, at every depth. */
  public ResponseAssertion hasDataInOrder(String json) {
    Object expected = JsonText.read(json);
    return require(
        it -> it.response.containsKey("data") && JsonValues.equalInOrder(expected, it.data()),
        () -> "data, in this order: " + JsonText.show(expected),
        Kind.DATA,
        due -> due.being(expected, errorPaths()));
  }

  /**
   * This data, and errors at one or more of these paths, once each, and at no other. For errors
   * that race to null one parent, after which the others may be cancelled.
   */
  public ResponseAssertion hasDataAndErrorsAmong(String json, String... errorPaths) {
    return require(
        it ->
            it.hasEqualData(json)
                && !it.errors().isEmpty()
                && ErrorPaths.areAmong(it.errors(), errorPaths),
        () -> describe(json) + "\nerrors at one or more of: " + String.join(", ", errorPaths),
        Kind.DATA,
        due ->
            due.being(
                JsonText.read(json),
                Arrays.copyOf(
                    errorPaths, Math.max(1, Math.min(errors().size(), errorPaths.length)))));
  }

  /** Either this data without errors, or that data with an error at each path. */
  public ResponseAssertion hasEither(String json, String otherJson, String... otherErrorPaths) {
    return require(
        it -> it.matches(json) || it.matches(otherJson, otherErrorPaths),
        () -> describe(json) + "\nor " + describe(otherJson, otherErrorPaths),
        Kind.DATA,
        due ->
            errors().isEmpty()
                ? due.being(JsonText.read(json))
                : due.being(JsonText.read(otherJson), otherErrorPaths));
  }

  public ResponseAssertion hasErrors() {
    return require(it -> !it.errors().isEmpty(), () -> "a response with errors", Kind.OTHER);
  }

  /** Errors, no {@code data} entry at all, and no resolver was called. */
  public ResponseAssertion isRequestError() {
    return require(
        it -> !it.response.containsKey("data") && it.wasRefused(),
        () -> "a request error: errors, no data entry, and no resolver called",
        Kind.REFUSAL);
  }

  /** Errors, no data or null data, and no resolver was called. */
  public ResponseAssertion isRefusal() {
    return require(
        ResponseAssertion::wasRefused,
        () -> "refused before execution: errors, and no resolver called",
        Kind.REFUSAL);
  }

  /** No error, and the first resolver received exactly these arguments. */
  public ResponseAssertion hasArguments(String json) {
    return require(
        it -> it.received(json),
        () -> "no error, and the arguments " + shown(json),
        Kind.ARGUMENTS,
        due -> due.being(JsonText.read(json)));
  }

  /** The resolver at that path was called, with exactly these arguments. */
  public ResponseAssertion hasArgumentsAt(String path, String json) {
    return require(
        it -> Calls.of(it.answer).received(path, JsonText.read(json)),
        () -> "at " + path + " the arguments " + shown(json),
        Kind.ARGUMENTS,
        due -> due.being(JsonText.read(json), path));
  }

  /** Some error is located inside this snippet, which occurs once in the document. */
  public ResponseAssertion hasErrorWithin(String snippet) {
    Span span = Span.of(answer.request().text("document"), snippet);
    return require(
        it -> span.holdsAPlaceOf(it.errors()), () -> "an error located at " + span, Kind.LOCATION);
  }

  /**
   * For what no other matcher says; {@code expected} says it in words. After a failure in the
   * suite, the check is also put to the responses to other requests of the same meaning.
   */
  public ResponseAssertion satisfies(String expected, Predicate<ResponseAssertion> check) {
    return require(check, () -> expected, Kind.OTHER);
  }

  /** As {@link #satisfies}, for a check on what one field of the introspection types gives. */
  @API(status = API.Status.INTERNAL)
  public ResponseAssertion introspects(
      String field, String expected, Predicate<ResponseAssertion> check) {
    return require(check, () -> expected, Kind.INTROSPECTION, due -> due.being(field));
  }

  @CheckReturnValue
  public Map<?, ?> response() {
    return response;
  }

  @CheckReturnValue
  public @Nullable Object data() {
    return response.get("data");
  }

  @CheckReturnValue
  public List<Map<?, ?>> errors() {
    return JsonValues.objects(response.get("errors"));
  }

  /** In order, such as {@code call a.0.b}, {@code finish a} and {@code subscribe a}. */
  @CheckReturnValue
  public List<String> calls() {
    return Calls.of(answer).lines();
  }

  /** Whether {@link #hasData} would hold. */
  @CheckReturnValue
  public boolean matches(String json, String... errorPaths) {
    return hasEqualData(json) && hasErrorsAt(errorPaths);
  }

  /** Whether {@link #hasArguments} would hold. */
  @CheckReturnValue
  public boolean received(String json) {
    return errors().isEmpty() && Calls.of(answer).firstReceived(JsonText.read(json));
  }

  /** Whether {@link #isRefusal} would hold. */
  @CheckReturnValue
  public boolean wasRefused() {
    return data() == null && !errors().isEmpty() && noResolverRan();
  }

  private boolean noResolverRan() {
    return calls().stream().noneMatch(line -> line.startsWith("call "));
  }

  private boolean hasEqualData(String json) {
    return response.containsKey("data") && JsonValues.equal(JsonText.read(json), data());
  }

  private boolean hasErrorsAt(String... paths) {
    return errors().size() == paths.length && ErrorPaths.areAmong(errors(), paths);
  }

  private static String describe(String json, String... errorPaths) {
    return "data: "
        + shown(json)
        + (errorPaths.length == 0
            ? ""
            : "\none error at each of: " + String.join(", ", errorPaths));
  }

  private static String shown(String json) {
    return JsonText.show(JsonText.read(json));
  }

  private String[] errorPaths() {
    return errors().stream()
        .map(error -> JsonValues.dotted(error.get("path")))
        .toArray(String[]::new);
  }

  private ResponseAssertion require(
      Predicate<ResponseAssertion> check, Supplier<String> expected, Kind kind) {
    return require(check, expected, kind, UnaryOperator.identity());
  }

  private ResponseAssertion require(
      Predicate<ResponseAssertion> check,
      Supplier<String> expected,
      Kind kind,
      UnaryOperator<Due> value) {
    if (check.test(this)) {
      exchange.held(expected);
      return this;
    }
    Due due = value.apply(Exchange.due(kind, expected.get(), other -> holdsFor(other, check)));
    throw exchange.failure(
        due.words(),
        ResponseShape.excuse(response).orElseGet(() -> Exchange.diagnosis(withResponse(), due)));
  }

  private boolean holdsFor(Answer other, Predicate<ResponseAssertion> check) {
    try {
      return check.test(new ResponseAssertion(exchange, responseIn, other));
    } catch (RuntimeException unforeseenShape) {
      // The check was written for the response to the test's own request.
      return false;
    }
  }

  /** An event of a stream is diagnosed as any response is. */
  private Answer withResponse() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>(answer.members());
    members.put("response", response);
    return new Answer(answer.request(), members);
  }
}
