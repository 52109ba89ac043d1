package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.endpoint.Call.GRAPHQL_RESPONSE;
import static dev.plumbline.conformance.endpoint.Call.JSON;
import static dev.plumbline.conformance.overhttp.Server.expectRuns;
import static dev.plumbline.conformance.overhttp.Server.request;
import static dev.plumbline.conformance.overhttp.Server.send;

import dev.plumbline.conformance.endpoint.Call;
import dev.plumbline.conformance.endpoint.Reply;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "4.1", title = "Media Types")
class MediaTypesTests {
  /**
   * A byte order mark is the one character beyond ASCII whose fate shows: GraphQL ignores it, and
   * in any other encoding its bytes are a syntax error.
   */
  static void expectReadAsUtf8(String contentType) {
    send(Call.post("{\"query\":\"{ \\ufeff__typename }\"}"))
        .judgeOnlyIf(Reply::hasData, "The server refuses a byte order mark even as an escape.");
    expectRuns(
        Call.post("{\"query\":\"{ \uFEFF__typename } # größer ☃ 😀\"}").labelled(contentType),
        "__typename");
  }

  @Test
  @Requirement("utf-8-is-assumed")
  void a_request_that_names_no_encoding_is_read_as_utf_8() {
    expectReadAsUtf8(JSON);
  }

  /** Most servers repeat an unknown operation's name, which brings such text into the response. */
  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {GRAPHQL_RESPONSE, JSON})
  @Requirement("utf-8-is-assumed")
  void the_response_is_utf_8_when_no_encoding_is_asked_for(String accept) {
    send(request(Server.TWO_OPERATIONS, "operationName", "Größer").accepting(accept))
        .judgeOnlyIf(reply -> reply.status() != 406, "The server does not offer this media type.")
        .require(
            "a body in UTF-8, and no other charset named",
            reply ->
                reply.isWellEncoded() && reply.charset().orElse("utf-8").matches("(?i)utf-?8"));
  }
}
