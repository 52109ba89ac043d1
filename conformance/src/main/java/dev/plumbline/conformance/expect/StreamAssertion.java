package dev.plumbline.conformance.expect;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.CheckReturnValue;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.JsonText;
import dev.plumbline.harness.UnsupportedByTarget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** A response stream, with its events. */
@API(status = STABLE, since = "0.1.0")
public final class StreamAssertion {
  private final Exchange exchange;
  private final List<ResponseAssertion> events = new ArrayList<>();

  StreamAssertion(Request request, int count) {
    exchange = Exchange.of(request);
    if (!(exchange.get("events") instanceof List<?> received)) {
      throw exchange.failure(
          Due.of(Due.Kind.ACCEPTANCE, "a response stream", it -> it.get("events") != null));
    }
    for (int index = 0; index < received.size(); index++) {
      events.add(ResponseAssertion.ofEvent(exchange, index));
    }
    exchange.require(
        Due.of(
            Due.Kind.OTHER,
            "a response stream of " + count + " events",
            it -> it.get("events") instanceof List<?> all && all.size() == count));
  }

  /** The event at this index, from 0, has this data and one error at each path. */
  public StreamAssertion event(int index, String json, String... errorPaths) {
    events.get(index).hasData(json, errorPaths);
    return this;
  }

  @CheckReturnValue
  public ResponseAssertion event(int index) {
    return events.get(index);
  }

  /** The stream ended that way: {@code complete}, {@code error} or {@code cancelled}. */
  public StreamAssertion endsWith(String end) {
    if ("unknown".equals(exchange.get("end"))) {
      throw new UnsupportedByTarget("The target cannot tell how a response stream ends.");
    }
    exchange.require(end.equals(exchange.get("end")), () -> "the stream ends as: " + end);
    return this;
  }

  /** The event that was executing at the cancellation met one of these fates of the protocol's. */
  public StreamAssertion hasMidEvent(String... fates) {
    if (exchange.get("midEvent") == null) {
      throw new UnsupportedByTarget("The target cannot cancel a stream in the middle of an event.");
    }
    exchange.require(
        List.of(fates).contains(String.valueOf(exchange.get("midEvent"))),
        () -> "midEvent is " + String.join(" or ", fates));
    return this;
  }

  public StreamAssertion cancelsItsSource() {
    exchange.require(
        exchange.get("sourceCancelled") instanceof Boolean cancelled && cancelled,
        () -> "the source stream is cancelled");
    return this;
  }

  /** The source stream was created with exactly these arguments. */
  public StreamAssertion hasArguments(String json) {
    Object arguments = JsonText.read(json);
    exchange.require(
        Due.of(
                Due.Kind.ARGUMENTS,
                "the arguments " + JsonText.show(arguments),
                it -> Calls.of(it).firstReceived(arguments))
            .being(arguments));
    return this;
  }

  /** The record of resolvers, as {@link ResponseAssertion#calls} gives it, passes this check. */
  public StreamAssertion hasCalls(String expected, Predicate<List<String>> check) {
    exchange.require(check.test(Calls.of(exchange.answer()).lines()), () -> expected);
    return this;
  }
}
