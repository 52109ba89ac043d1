package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.endpoint.Call.JSON;
import static dev.plumbline.conformance.endpoint.Endpoint.SIMPLEST;
import static java.util.Objects.requireNonNull;

import dev.plumbline.conformance.endpoint.Call;
import dev.plumbline.conformance.endpoint.Endpoint;
import dev.plumbline.conformance.endpoint.Exchange;
import dev.plumbline.conformance.endpoint.Reply;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.harness.TargetProvider;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The endpoint of a run, and the helpers with which the tests ask it. */
final class Server implements TargetProvider {
  /** An operation that answers with the name {@code a}, and another with {@code b}. */
  static final String TWO_OPERATIONS = "query A { a: __typename } query B { b: __typename }";

  /** Answers with {@code a}, and with {@code b} too if the variable {@code on} is true. */
  static final String SWITCH =
      "query ($on: Boolean = false) { a: __typename b: __typename @include(if: $on) }";

  static final Call SIMPLEST_GET = Call.get("query=%7B__typename%7D");

  private @Nullable Endpoint endpoint;

  @Override
  public Description start(Context context) {
    endpoint = Endpoint.open(context);
    return endpoint.description();
  }

  @Override
  public void stop() {
    if (endpoint != null) {
      endpoint.close();
    }
  }

  static Endpoint endpoint() {
    return requireNonNull(TargetProvider.current(Server.class).orElseThrow().endpoint);
  }

  /** The test is blocked if the server cannot even run the simplest request. */
  static Exchange send(Call call) {
    sendPlainly(SIMPLEST).presume("the simplest POST request runs", Reply::hasData);
    return sendPlainly(call);
  }

  /** For the tests of what the simplest request itself needs. */
  static Exchange sendPlainly(Call call) {
    return endpoint().send(call);
  }

  /** The request runs without errors, and its data has just these response names. */
  static Exchange expectRuns(Call call, String... names) {
    return send(call)
        .require(
            Due.Kind.ACCEPTANCE,
            "no errors, and data with " + String.join(" and ", names) + " alone",
            reply -> ran(reply, names));
  }

  static boolean ran(Reply reply, String... names) {
    return reply.members().get("data") instanceof Map<?, ?> data
        && data.keySet().equals(Set.of(names))
        && !(reply.members().get("errors") instanceof List<?> errors && !errors.isEmpty());
  }

  /** A POST request with this document, and further parameters as names and values in turn. */
  static Call request(String document, @Nullable Object... more) {
    return SIMPLEST.carrying(parameters(document, more));
  }

  static Map<String, @Nullable Object> parameters(String document, @Nullable Object... more) {
    Map<String, @Nullable Object> parameters = new LinkedHashMap<>();
    parameters.put("query", document);
    for (int index = 0; index < more.length; index += 2) {
      parameters.put(String.valueOf(more[index]), more[index + 1]);
    }
    return parameters;
  }

  /** A GET request with this query component. The test is not judged unless GET is offered. */
  static Call get(String encodedParameters) {
    if (sendPlainly(SIMPLEST_GET).reply().hasData()) {
      return Call.get(encodedParameters);
    }
    // A guard against forged requests lets through what a browser would have to ask about first.
    sendPlainly(SIMPLEST_GET.labelled(JSON))
        .judgeOnlyIf(Reply::hasData, "The server does not take GET requests, which is optional.");
    return Call.get(encodedParameters).labelled(JSON);
  }

  static Call byGet(String document, @Nullable Object... more) {
    return get("").carrying(parameters(document, more));
  }

  /** Tries a mutation by GET. It is not judged unless the same parameters run by POST. */
  static Exchange mutateByGet(String document, @Nullable Object... more) {
    Call call = byGet(document, more);
    send(request(document, more))
        .judgeOnlyIf(Reply::hasData, "The server runs no mutation for this client, even by POST.");
    return send(call);
  }

  /** A response with data and errors: null reaches the non-null argument of a meta-field. */
  static Exchange partialSuccess() {
    String document = "query ($n: String = \"String\") { __typename __type(name: $n) { name } }";
    return send(request(document, "variables", Collections.singletonMap("n", null)))
        .judgeOnlyIf(
            reply -> reply.hasData() && reply.members().containsKey("errors"),
            "No error beside data can be provoked on this server without running its resolvers.");
  }
}
