package dev.plumbline.conformance.expect;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.CheckReturnValue;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.JsonText;
import org.apiguardian.api.API;

/** A request being put together. It is immutable, so twins can share what they have in common. */
@API(status = STABLE, since = "0.1.0")
public final class Execution {
  private final Request request;

  Execution(Request request) {
    this.request = request;
  }

  Request request() {
    return request;
  }

  /** The initial value, with resolver behaviour as data; see the driver protocol. */
  @CheckReturnValue
  public Execution root(String json) {
    return new Execution(request.with("root", JsonText.read(json)));
  }

  @CheckReturnValue
  public Execution variables(String json) {
    return new Execution(request.with("variables", JsonText.read(json)));
  }

  @CheckReturnValue
  public Execution extensions(String json) {
    return new Execution(request.with("extensions", JsonText.read(json)));
  }

  @CheckReturnValue
  public Execution operationName(String name) {
    return new Execution(request.with("operationName", name));
  }

  /** Cancels the response stream after this many events. */
  @CheckReturnValue
  public Execution take(int events) {
    return new Execution(request.with("take", events));
  }

  /** As {@link #take}, but cancels only once the next event waits for a late value. */
  @CheckReturnValue
  public Execution takeAndCancelMidEvent(int events) {
    return new Execution(request.with("take", events).with("midEvent", true));
  }

  /** This data, whatever its key order, and one error at each path ({@code a.0.b}) and no other. */
  public ResponseAssertion expectData(String json, String... errorPaths) {
    return send().hasData(json, errorPaths);
  }

  /** No error, and the first resolver received exactly these arguments. */
  public ResponseAssertion expectArguments(String json) {
    return send().hasArguments(json);
  }

  /** Errors, no {@code data} entry at all, and no resolver was called. */
  public ResponseAssertion expectRequestError() {
    return send().isRequestError();
  }

  /** As {@link #expectRequestError}, but a null {@code data} is left to chapter 7 to judge. */
  public ResponseAssertion expectRefused() {
    return send().isRefusal();
  }

  /** Executes, checking only those rules of shape that the running test is there to judge. */
  @CheckReturnValue
  public ResponseAssertion send() {
    return ResponseAssertion.of(Exchange.of(request));
  }

  /** Subscribes, and expects a stream of exactly this many events. */
  public StreamAssertion expectEvents(int count) {
    return new StreamAssertion(subscription(), count);
  }

  /** Subscribes, and expects one response in place of a stream. */
  public ResponseAssertion expectNoStream() {
    Exchange exchange = Exchange.of(subscription());
    Due due =
        Due.of(Due.Kind.REFUSAL, "errors in place of a stream", it -> it.get("events") == null);
    if (!due.check().test(exchange.answer())) {
      throw exchange.failure(due);
    }
    return ResponseAssertion.of(exchange).hasErrors();
  }

  private Request subscription() {
    return request.with("op", "subscribe");
  }
}
