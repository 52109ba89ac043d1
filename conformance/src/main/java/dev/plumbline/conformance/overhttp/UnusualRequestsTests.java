package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.endpoint.Call.GRAPHQL_RESPONSE;
import static dev.plumbline.conformance.endpoint.Call.JSON;
import static dev.plumbline.conformance.endpoint.Endpoint.SIMPLEST;
import static dev.plumbline.conformance.overhttp.Server.expectRuns;
import static dev.plumbline.conformance.overhttp.Server.get;
import static dev.plumbline.conformance.overhttp.Server.request;
import static dev.plumbline.conformance.overhttp.Server.send;

import dev.plumbline.conformance.endpoint.Call;
import dev.plumbline.conformance.endpoint.Delivery;
import dev.plumbline.conformance.endpoint.Exchange;
import dev.plumbline.conformance.endpoint.Reply;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Requests that are legal and that few clients send, in how they are written or how they arrive.
 */
@SpecSection("6")
class UnusualRequestsTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"AT_ONCE", "ACCEPT_ON_SEVERAL_LINES"})
  @Requirement("complies-with-http")
  void a_request_means_the_same_however_it_arrives(Delivery delivery) {
    expectRunsWhen(delivery, SIMPLEST);
  }

  @Test
  @Requirement("complies-with-http")
  void several_accept_headers_are_one_list() {
    Call call = SIMPLEST.accepting("text/x-plumbline, %s, image/*".formatted(GRAPHQL_RESPONSE));
    Reply inOneLine = send(call).presume("the list is served in one line", Reply::hasData).reply();
    send(call.delivered(Delivery.ACCEPT_ON_SEVERAL_LINES))
        .require(
            "data, as " + inOneLine.mediaType(),
            reply -> reply.hasData() && reply.mediaType().equals(inOneLine.mediaType()),
            "Does not read several Accept headers as one list.");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          a space before the semicolon => application/json ; charset=utf-8
          a parameter in upper case    => application/json; CHARSET=utf-8
          an empty parameter           => application/json;
          """)
  @Requirement("complies-with-http")
  void a_content_type_has_many_spellings(String spelling, String contentType) {
    send(SIMPLEST.labelled(JSON + "; charset=utf-8")).presume("a charset is taken", Reply::hasData);
    expectRuns(SIMPLEST.labelled(contentType), "__typename");
  }

  private static void expectRunsWhen(Delivery delivery, Call call) {
    Exchange exchange =
        send(call.delivered(delivery))
            .judgeOnlyIf(reply -> reply.status() != 411, "The server wants a length, as it may.")
            .judgeOnlyIf(reply -> reply.status() != 417, "The server takes no Expect, as it may.")
            .judgeOnlyIf(reply -> reply.status() != 408, "The server does not wait, as it may.");
    exchange.require(
        Due.Kind.ACCEPTANCE,
        "no errors, and data with __typename alone",
        reply -> Server.ran(reply, "__typename"));
  }

  @Nested
  @SpecSection("5.3")
  class Urls {
    /** The character stands in a comment, and a field follows that a cut would lose. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        quoteCharacter = '`',
        textBlock =
            """
            a question mark    => ?
            an equals sign     => =
            a semicolon        => ;
            slashes and dots   => /../
            other delimiters   => :@,!$'()*~
            an escaped percent => %250A%25
            """)
    @Requirement("parameters-are-form-encoded")
    void a_value_is_not_cut_at_a_character_that_a_query_may_hold(String what, String raw) {
      expectRuns(get("query=%7Ba%3A__typename%23" + raw + "x%0Ab%3A__typename%7D"), "a", "b");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
            in front   => &query=%7B__typename%7D
            at the end => query=%7B__typename%7D&
            in between => variables=%7B%7D&&query=%7B__typename%7D
            """)
    @Requirement("parameters-are-form-encoded")
    void an_empty_pair_is_passed_over(String where, String parameters) {
      expectRuns(get(parameters), "__typename");
    }

    @Test
    @Requirement("maps-are-json")
    void json_keeps_its_commas_and_colons() {
      Call call = Server.byGet(Server.SWITCH);
      expectRuns(
          get(call.parameters() + "&variables=%7B%22off%22:%5B1,2%5D,%22on%22:true%7D"), "a", "b");
    }
  }

  @Nested
  @SpecSection("5.4")
  class Bodies {
    /** GraphQL ignores a byte order mark, and a part of one is a syntax error. */
    @ParameterizedTest(name = "{0}")
    @EnumSource(names = {"BODY_IN_PIECES", "A_CHUNK_FOR_EACH_BYTE"})
    @Requirement("supports-json-in-utf-8")
    void a_character_can_arrive_in_parts(Delivery delivery) {
      Call call = Call.post("{\"query\":\"{ \uFEFF__typename }\"}");
      send(call).judgeOnlyIf(Reply::hasData, "The server refuses a byte order mark in one piece.");
      send(SIMPLEST.delivered(delivery))
          .judgeOnlyIf(Reply::hasData, "The server refuses even ASCII that arrives like this.");
      expectRunsWhen(delivery, call);
    }
  }

  @Nested
  @SpecSection("4")
  class JsonTexts {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        quoteCharacter = '`',
        textBlock =
            """
            numbers           => [-0, 1E+2, 0.10e-1, 12345678901234567890]
            a surrogate pair  => "\\ud83d\\uDE00"
            an escaped zero   => "\\u0000"
            an empty name     => {"": []}
            an inner query    => {"query": "{ b: __typename }"}
            braces in strings => ["}", "\\"]", "\\\\"]
            """)
    @Requirement("supports-json")
    void any_json_value_is_read(String what, String value) {
      send(request("{ a: __typename }", "extensions", Map.of("plumbline", 1)))
          .presume("extensions are taken", Reply::hasData);
      String body = "{\"extensions\":{\"plumbline\":%s},\"query\":\"{ a: __typename }\"}";
      expectRuns(Call.post(body.formatted(value)), "a");
    }
  }

  @Nested
  @SpecSection("5.1")
  class Names {
    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"constructor", "toString", "undefined"})
    @Requirement("operation-name-selects")
    void an_operation_can_have_a_name_that_a_language_reserves(String name) {
      send(request(Server.TWO_OPERATIONS, "operationName", "B"))
          .presume("a plain name selects", reply -> Server.ran(reply, "b"));
      String document = "query A { a: __typename } query " + name + " { b: __typename }";
      expectRuns(request(document, "operationName", name), "b");
    }
  }
}
