package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.endpoint.Call.GRAPHQL_RESPONSE;
import static dev.plumbline.conformance.endpoint.Call.JSON;
import static dev.plumbline.conformance.endpoint.Endpoint.SIMPLEST;
import static dev.plumbline.conformance.overhttp.Server.send;
import static dev.plumbline.conformance.overhttp.Server.sendPlainly;

import dev.plumbline.conformance.endpoint.Exchange;
import dev.plumbline.conformance.endpoint.Reply;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@SpecSection(value = "6.1", title = "Body")
class BodyTests {
  @Test
  @Requirement("body-is-a-graphql-response")
  void a_result_is_the_body_itself() {
    expectOnlyAResponse(send(SIMPLEST));
  }

  @Test
  @Requirement("body-is-a-graphql-response")
  void a_partial_result_is_the_body_itself() {
    expectOnlyAResponse(Server.partialSuccess());
  }

  @Test
  @Requirement("body-is-a-graphql-response")
  void a_request_error_is_the_body_itself() {
    expectOnlyAResponse(RequestError.UNKNOWN_FIELD.sent());
  }

  private static void expectOnlyAResponse(Exchange exchange) {
    exchange.require(
        Responses.WELL_FORMED + ", and no other entry but extensions",
        reply ->
            Responses.isWellFormed(reply)
                && Set.of("data", "errors", "extensions").containsAll(reply.members().keySet()));
  }

  @Test
  @Requirement("has-content-type")
  void a_result_names_its_media_type() {
    expectJsonMediaType(send(SIMPLEST));
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("has-content-type")
  void a_request_error_names_its_media_type(RequestError error) {
    expectJsonMediaType(error.sent().presume("a GraphQL response", Reply::looksLikeGraphQl));
  }

  @Test
  @Requirement("has-content-type")
  void a_result_names_its_media_type_when_there_is_no_accept_header() {
    send(SIMPLEST.accepting(null))
        .judgeOnlyIf(Reply::hasData, "The server wants an Accept header, as it may.")
        .require("a Content-Type", reply -> !reply.mediaType().isEmpty());
  }

  private static void expectJsonMediaType(Exchange exchange) {
    exchange.require(
        "a Content-Type that says what the body is: " + GRAPHQL_RESPONSE + " or " + JSON,
        reply -> List.of(GRAPHQL_RESPONSE, JSON).contains(reply.mediaType()));
  }

  @Test
  @Requirement("names-its-encoding")
  void a_result_names_its_encoding() {
    send(SIMPLEST)
        .presume("a Content-Type", reply -> !reply.mediaType().isEmpty())
        .require("a charset in Content-Type", reply -> reply.charset().isPresent());
  }

  @Test
  @Requirement("supports-graphql-response")
  void a_result_comes_in_the_graphql_media_type() {
    sendPlainly(SIMPLEST.accepting(GRAPHQL_RESPONSE))
        .require(
            "data, as " + GRAPHQL_RESPONSE,
            reply -> reply.hasData() && reply.mediaType().equals(GRAPHQL_RESPONSE),
            Responses.LACKS_MEDIA_TYPE);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("supports-graphql-response")
  void a_request_error_comes_in_the_graphql_media_type(RequestError error) {
    NegotiationTests.presumeGraphQlMediaType();
    send(error.call.accepting(GRAPHQL_RESPONSE))
        .presume("a GraphQL response", Responses::isWellFormed)
        .require(GRAPHQL_RESPONSE, reply -> reply.mediaType().equals(GRAPHQL_RESPONSE));
  }
}
