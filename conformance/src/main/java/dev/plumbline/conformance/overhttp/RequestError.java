package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.overhttp.Server.request;
import static dev.plumbline.conformance.overhttp.Server.send;

import dev.plumbline.conformance.endpoint.Call;
import dev.plumbline.conformance.endpoint.Exchange;
import dev.plumbline.conformance.endpoint.Reply;
import java.util.Map;

/** Well-formed requests that fail before execution, each at one stage, and their valid twins. */
enum RequestError {
  UNCLOSED_DOCUMENT(request("{ __typename"), request("{ __typename }")),
  EMPTY_DOCUMENT(request(""), request("{ __typename }")),
  UNKNOWN_FIELD(request("{ __typename __plumbline }"), request("{ __typename }")),
  UNDEFINED_FRAGMENT(request("{ __typename ...Missing }"), request("{ __typename }")),
  NO_OPERATION_NAME(
      request(Server.TWO_OPERATIONS), request(Server.TWO_OPERATIONS, "operationName", "A")),
  UNKNOWN_OPERATION_NAME(
      request(Server.TWO_OPERATIONS, "operationName", "C"),
      request(Server.TWO_OPERATIONS, "operationName", "A")),
  MISSING_VARIABLE(withVariables(Map.of()), withVariables(Map.of("on", true))),
  UNFIT_VARIABLE(withVariables(Map.of("on", Map.of("k", 1))), withVariables(Map.of("on", true)));

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
  final Call call;

  @SuppressWarnings("ImmutableEnumChecker")
  final Call twin;

  RequestError(Call call, Call twin) {
    this.call = call;
    this.twin = twin;
  }

  private static Call withVariables(Map<String, ?> values) {
    return request("query ($on: Boolean!) { __typename @include(if: $on) }", "variables", values);
  }

  Exchange sent() {
    send(twin).presume("the valid twin runs", Reply::hasData);
    return send(call);
  }

  /** For a test of how the failure is reported, which is blocked if there is none. */
  Exchange refused() {
    return sent().presume("the request is not run", Responses::wasNotRun);
  }
}
