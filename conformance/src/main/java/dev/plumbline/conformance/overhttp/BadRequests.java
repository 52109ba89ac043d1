package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.endpoint.Endpoint.SIMPLEST;
import static dev.plumbline.conformance.overhttp.Server.request;
import static org.junit.jupiter.api.Named.named;

import dev.plumbline.conformance.endpoint.Call;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** HTTP requests that are not well-formed GraphQL-over-HTTP requests. */
final class BadRequests {
  static final String ALL = "dev.plumbline.conformance.overhttp.BadRequests#all";
  static final String NOT_JSON = "dev.plumbline.conformance.overhttp.BadRequests#notJson";
  static final String ILL_FORMED = "dev.plumbline.conformance.overhttp.BadRequests#illFormed";
  static final Call UNKNOWN_MEDIA_TYPE = SIMPLEST.labelled("application/x-plumbline");
  static final Call NOTHING_ACCEPTABLE = SIMPLEST.accepting("application/x-plumbline");

  /** REPORT is registered as a safe method, so it is harmless whatever else the URL serves. */
  static final Call OTHER_METHOD = SIMPLEST.by("REPORT");

  private static final String QUERY = "{\"query\":\"{ __typename }\"";

  private BadRequests() {}

  static Stream<Named<Call>> notJson() {
    return Stream.of(
        named("no body", Call.post("")),
        named("cut off", Call.post(QUERY)),
        named("a bare document", Call.post("{ __typename }")),
        named("text after the object", Call.post(QUERY + "} ]")));
  }

  static Stream<Named<Call>> illFormed() {
    return Stream.of(
            Stream.of(
                named("query is absent", Call.post("{}")),
                named("query is misspelt", Call.post("{\"Query\":\"{ __typename }\"}")),
                named("query is null", Call.post("{\"query\":null}")),
                named("the body is null", Call.post("null")),
                named("the body is a number", Call.post("7"))),
            ofTheWrongType("query", "a number", "a boolean", "a list", "a map"),
            ofTheWrongType("operationName", "a number", "a boolean", "a list", "a map"),
            ofTheWrongType("variables", "a string", "a number", "a boolean", "a list"),
            ofTheWrongType("extensions", "a string", "a number", "a boolean", "a list"))
        .flatMap(Function.identity());
  }

  // Values that scripting languages take for false, where a lax check lets them through.
  private static Stream<Named<Call>> ofTheWrongType(String parameter, String... kinds) {
    Map<String, Object> values =
        Map.of(
            "a string",
            "text",
            "a number",
            0,
            "a boolean",
            false,
            "a list",
            List.of(),
            "a map",
            Map.of());
    return Stream.of(kinds)
        .map(
            kind ->
                named(
                    parameter + " is " + kind,
                    request("{ __typename }", parameter, values.get(kind))));
  }

  static Stream<Named<Call>> all() {
    return Stream.of(
            notJson(),
            illFormed(),
            Stream.of(
                named("no Content-Type", SIMPLEST.labelled(null)),
                named("an unknown Content-Type", UNKNOWN_MEDIA_TYPE),
                named("nothing acceptable", NOTHING_ACCEPTABLE),
                named("another method", OTHER_METHOD)))
        .flatMap(Function.identity());
  }
}
