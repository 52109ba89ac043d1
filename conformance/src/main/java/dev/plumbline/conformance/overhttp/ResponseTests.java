package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.endpoint.Endpoint.SIMPLEST;
import static dev.plumbline.conformance.overhttp.Server.expectRuns;
import static dev.plumbline.conformance.overhttp.Server.request;
import static dev.plumbline.conformance.overhttp.Server.send;

import dev.plumbline.conformance.endpoint.Exchange;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@SpecSection(value = "6", title = "Response")
class ResponseTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("well-formed-response")
  void a_well_formed_request_that_fails_gets_a_graphql_response(RequestError error) {
    error.sent().require(Responses.WELL_FORMED, Responses::isWellFormed);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("well-formed-response")
  void a_request_error_has_no_data_entry(RequestError error) {
    error
        .refused()
        .require("no data entry, not even null", Responses::hasNoDataEntry, Responses.ADDS_DATA);
  }

  /** The draft says what an empty name means only for GET, so it may run or fail. */
  @Test
  @Requirement("well-formed-response")
  void an_empty_operation_name_gets_a_graphql_response() {
    send(request("{ __typename }", "operationName", ""))
        .require(Responses.WELL_FORMED, Responses::isWellFormed);
  }

  @Test
  @Requirement("complies-with-http")
  void a_405_to_another_method_lists_the_allowed_ones() {
    expectAllowWith405(send(BadRequests.OTHER_METHOD));
  }

  @Test
  @Requirement("complies-with-http")
  void a_405_to_a_mutation_by_get_lists_the_allowed_methods() {
    expectAllowWith405(Server.mutateByGet("mutation { __typename }"));
  }

  private static void expectAllowWith405(Exchange exchange) {
    exchange
        .judgeOnlyIf(reply -> reply.status() == 405, "Only status 405 needs an Allow header.")
        .require(
            "an Allow header that lists POST (RFC 9110, 15.5.6)",
            reply -> reply.header("Allow").orElse("").matches("(.*[ ,])?POST([ ,].*)?"));
  }

  @Test
  @Requirement("complies-with-http")
  void the_case_of_a_content_type_does_not_matter() {
    expectRuns(SIMPLEST.labelled("Application/JSON"), "__typename");
  }
}
