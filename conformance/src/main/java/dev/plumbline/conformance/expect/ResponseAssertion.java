package dev.plumbline.conformance.expect;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.CheckReturnValue;
import dev.plumbline.conformance.verdict.JsonText;
import dev.plumbline.conformance.verdict.JsonValues;
import dev.plumbline.conformance.verdict.TestPlace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One response, alone or as an event of a stream. Paths are written {@code a.0.b}. */
@API(status = STABLE, since = "0.1.0")
public final class ResponseAssertion {
  private final Exchange exchange;
  private final String document;
  private final Map<?, ?> response;

  ResponseAssertion(Exchange exchange, String document, @Nullable Object response) {
    this.exchange = exchange;
    this.document = document;
    this.response = ResponseShape.checked(exchange, response);
  }

  static ResponseAssertion of(Request request) {
    Exchange exchange = Exchange.of(request);
    return new ResponseAssertion(exchange, request.text("document"), exchange.get("response"));
  }

  /** This data, whatever its key order, and one error at each path and no other. */
  public ResponseAssertion hasData(String json, String... errorPaths) {
    boolean dataHolds = hasEqualData(json);
    boolean countHolds = errors().size() == errorPaths.length;
    return require(
        dataHolds && hasErrorsAt(errorPaths),
        () -> describe(json, errorPaths),
        dataHolds && countHolds ? Complaint.WRONG_PATH : wrongOrRefused());
  }

  /** This data with its keys in this order, at every depth. */
  public ResponseAssertion hasDataInOrder(String json) {
    Object expected = JsonText.read(json);
    return require(
        response.containsKey("data") && JsonValues.equalInOrder(expected, data()),
        () -> "data, in this order: " + JsonText.show(expected));
  }

  /**
   * This data, and errors at one or more of these paths, once each, and at no other. For errors
   * that race to null one parent, after which the others may be cancelled.
   */
  public ResponseAssertion hasDataAndErrorsAmong(String json, String... errorPaths) {
    return require(
        hasEqualData(json) && !errors().isEmpty() && ErrorPaths.areAmong(errors(), errorPaths),
        () -> describe(json) + "\nerrors at one or more of: " + String.join(", ", errorPaths));
  }

  /** Either this data without errors, or that data with an error at each path. */
  public ResponseAssertion hasEither(String json, String otherJson, String... otherErrorPaths) {
    return require(
        matches(json) || matches(otherJson, otherErrorPaths),
        () -> describe(json) + "\nor " + describe(otherJson, otherErrorPaths));
  }

  public ResponseAssertion hasErrors() {
    return require(!errors().isEmpty(), () -> "a response with errors", Complaint.WRONG_ANSWER);
  }

  /** Errors, no {@code data} entry at all, and no resolver was called. */
  public ResponseAssertion isRequestError() {
    return require(
        !response.containsKey("data") && wasRefused(),
        () -> "a request error: errors, no data entry, and no resolver called",
        wasRefused() ? Complaint.WRONG_ANSWER : Complaint.ACCEPTS_INVALID);
  }

  /** Errors, no data or null data, and no resolver was called. */
  public ResponseAssertion isRefusal() {
    return require(
        wasRefused(),
        () -> "refused before execution: errors, and no resolver called",
        Complaint.ACCEPTS_INVALID);
  }

  /** No error, and the first resolver received exactly these arguments. */
  public ResponseAssertion hasArguments(String json) {
    return require(received(json), () -> "no error, and the arguments " + shown(json));
  }

  /** The resolver at that path was called, with exactly these arguments. */
  public ResponseAssertion hasArgumentsAt(String path, String json) {
    return require(
        Calls.of(exchange).received(path, JsonText.read(json)),
        () -> "at " + path + " the arguments " + shown(json));
  }

  /** Some error is located inside this snippet, which occurs once in the document. */
  public ResponseAssertion hasErrorWithin(String snippet) {
    Span span = Span.of(document, snippet);
    return require(
        span.holdsAPlaceOf(errors()),
        () -> "an error located at " + span,
        Complaint.WRONG_LOCATION);
  }

  /** For what no other matcher says; {@code expected} says it in words. */
  public ResponseAssertion satisfies(String expected, Predicate<ResponseAssertion> check) {
    boolean holds = check.test(this);
    boolean plain = holds || TestPlace.judgesResponses();
    return require(holds, () -> expected, plain ? Complaint.WRONG_ANSWER : wrongOrRefused());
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
    return Calls.of(exchange).lines();
  }

  /** Whether {@link #hasData} would hold. */
  @CheckReturnValue
  public boolean matches(String json, String... errorPaths) {
    return hasEqualData(json) && hasErrorsAt(errorPaths);
  }

  /** Whether {@link #hasArguments} would hold. */
  @CheckReturnValue
  public boolean received(String json) {
    return errors().isEmpty() && Calls.of(exchange).firstReceived(JsonText.read(json));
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

  private Complaint wrongOrRefused() {
    return wasRefused() ? Complaint.REFUSES_VALID : Complaint.WRONG_ANSWER;
  }

  private ResponseAssertion require(boolean holds, Supplier<String> expected) {
    return require(holds, expected, wrongOrRefused());
  }

  private ResponseAssertion require(boolean holds, Supplier<String> expected, Complaint otherwise) {
    Optional<Diagnosis> malformed =
        holds ? Optional.empty() : ResponseShape.excuse(response, expected.get());
    if (malformed.isPresent()) {
      throw exchange.failure(malformed.get());
    }
    exchange.require(holds, expected, otherwise);
    return this;
  }
}
