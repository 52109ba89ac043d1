package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.endpoint.Call.GRAPHQL_RESPONSE;
import static dev.plumbline.conformance.endpoint.Endpoint.SIMPLEST;
import static dev.plumbline.conformance.overhttp.Server.send;

import dev.plumbline.conformance.endpoint.Call;
import dev.plumbline.conformance.endpoint.Reply;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "6.4", title = "Status Codes")
class StatusCodesTests {
  private static final String UNKNOWN_METHOD =
      "The server does not know the method at all, for which HTTP has status 501.";

  @Test
  @Requirement("data-is-2xx")
  void a_result_has_a_2xx_status() {
    send(SIMPLEST).require("a 2xx status", reply -> reply.statusIn(2));
  }

  @Test
  @Requirement("data-is-2xx")
  void a_partial_result_has_a_2xx_status() {
    Server.partialSuccess().require("a 2xx status", reply -> reply.statusIn(2));
  }

  @Test
  @Requirement("success-is-200")
  void a_result_without_errors_has_status_200() {
    send(SIMPLEST).requireStatus(200);
  }

  @Test
  @Requirement({"partial-success-is-294", "6.4.1/field-error-is-200"})
  void a_partial_result_has_status_294_or_200() {
    Server.partialSuccess()
        .require("status 294 or 200", reply -> reply.status() == 294 || reply.status() == 200);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("no-data-is-4xx-or-5xx")
  void a_request_error_has_a_failure_status(RequestError error) {
    error
        .sent()
        .presume("no data entry", Responses::hasNoDataEntry, Responses.ADDS_DATA)
        .require("a 4xx or 5xx status", Responses::isFailureStatus, Responses.SUCCEEDS);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("client-fault-is-4xx")
  void a_request_error_is_not_blamed_on_the_server(RequestError error) {
    error
        .refused()
        .presume("a 4xx or 5xx status", Responses::isFailureStatus, Responses.SUCCEEDS)
        .require("a 4xx status", reply -> reply.statusIn(4));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(BadRequests.ALL)
  @Requirement({"client-fault-is-4xx", "no-response-is-4xx-or-5xx"})
  void a_bad_request_that_is_not_run_has_a_4xx_status(Call call) {
    send(call)
        .judgeOnlyIf(Responses::wasNotRun, "The server runs this request.")
        .judgeOnlyIf(reply -> !isUnknownMethod(call, reply), UNKNOWN_METHOD)
        .require("a 4xx status", reply -> reply.statusIn(4));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(BadRequests.ALL)
  @Requirement("media-type-only-for-responses")
  void only_a_graphql_response_has_the_graphql_media_type(Call call) {
    send(call)
        .require(
            Responses.WELL_FORMED + "; or else a media type other than " + GRAPHQL_RESPONSE,
            reply -> Responses.isWellFormed(reply) || !reply.mediaType().equals(GRAPHQL_RESPONSE),
            "Gives the GraphQL media type to a body that is not a GraphQL response.");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(BadRequests.NOT_JSON)
  @Requirement({"bad-json-is-400", "6.4.1/bad-json-is-400"})
  void a_body_that_is_not_json_gets_400(Call call) {
    send(call).requireStatus(400);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(BadRequests.ILL_FORMED)
  @Requirement({"ill-formed-is-422", "6.4.1/ill-formed-is-422"})
  void an_ill_formed_request_gets_422(Call call) {
    send(call)
        .presume("the request is not run", Responses::wasNotRun, Responses.RUNS)
        .requireStatus(422);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"UNCLOSED_DOCUMENT", "EMPTY_DOCUMENT"})
  @Requirement({"syntax-error-is-400", "6.4.1/syntax-error-is-400"})
  void a_document_that_does_not_parse_gets_400(RequestError error) {
    error.refused().requireStatus(400);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"UNKNOWN_FIELD", "UNDEFINED_FRAGMENT"})
  @Requirement({"invalid-document-is-422", "6.4.1/invalid-document-is-422"})
  void an_invalid_document_gets_422(RequestError error) {
    error.refused().requireStatus(422);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"NO_OPERATION_NAME", "UNKNOWN_OPERATION_NAME"})
  @Requirement({"unclear-operation-is-422", "6.4.1/unclear-operation-is-422"})
  void an_operation_that_cannot_be_determined_gets_422(RequestError error) {
    error.refused().requireStatus(422);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"MISSING_VARIABLE", "UNFIT_VARIABLE"})
  @Requirement({"bad-variables-are-422", "6.4.1/bad-variables-are-422"})
  void variables_that_cannot_be_coerced_get_422(RequestError error) {
    error.refused().requireStatus(422);
  }

  @Test
  @Requirement("mutation-by-get-is-405")
  void a_mutation_by_get_gets_405() {
    Server.mutateByGet("mutation { __typename }")
        .presume("the mutation is not run", Responses::wasNotRun)
        .requireStatus(405);
  }

  @Test
  @Requirement("other-method-is-405")
  void an_unsupported_method_gets_405() {
    send(BadRequests.OTHER_METHOD)
        .judgeOnlyIf(Responses::wasNotRun, "The server supports this method, as it may.")
        .judgeOnlyIf(reply -> !isUnknownMethod(BadRequests.OTHER_METHOD, reply), UNKNOWN_METHOD)
        .requireStatus(405);
  }

  @Test
  @Requirement("other-content-type-is-415")
  void an_unsupported_content_type_gets_415() {
    send(BadRequests.UNKNOWN_MEDIA_TYPE)
        .judgeOnlyIf(Responses::wasNotRun, "The server reads any media type, as it may.")
        .requireStatus(415);
  }

  @Test
  @Requirement("nothing-acceptable-is-406")
  void a_request_that_is_refused_for_its_accept_header_gets_406() {
    send(BadRequests.NOTHING_ACCEPTABLE)
        .judgeOnlyIf(Responses::wasNotRun, "The server disregards the header, as it may.")
        .requireStatus(406);
  }

  private static boolean isUnknownMethod(Call call, Reply reply) {
    return call.equals(BadRequests.OTHER_METHOD) && reply.status() == 501;
  }
}
