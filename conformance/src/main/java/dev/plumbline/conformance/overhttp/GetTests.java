package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.overhttp.Server.byGet;
import static dev.plumbline.conformance.overhttp.Server.expectRuns;
import static dev.plumbline.conformance.overhttp.Server.get;
import static dev.plumbline.conformance.overhttp.Server.mutateByGet;
import static dev.plumbline.conformance.overhttp.Server.request;
import static dev.plumbline.conformance.overhttp.Server.send;

import dev.plumbline.conformance.endpoint.Call;
import dev.plumbline.conformance.endpoint.Exchange;
import dev.plumbline.conformance.endpoint.Reply;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.harness.Advice;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.3", title = "GET")
class GetTests {
  private static final String QUERY_AND_MUTATION =
      "query Read { a: __typename } mutation Write { b: __typename }";

  @Test
  @Advice(
      "GET is optional, and a guard against forged requests may ask for a further header. But some"
          + " clients send queries by plain GET, so that a cache can answer them.")
  void a_plain_get_request_runs() {
    Server.sendPlainly(Server.SIMPLEST_GET).require("data", Reply::hasData);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          a plus is a space      => query=%7B+__typename+%7D
          an escaped space       => query=%7B%20__typename%20%7D
          escapes in lower case  => query=%7b%5f%5ftypename%7d
          an escaped name        => %71uery=%7B__typename%7D
          escaped delimiters     => query=%7B__typename%23%26variables%3D%25%2B%0A%7D
          query comes last       => variables=%7B%7D&query=%7B__typename%7D
          """)
  @Requirement("parameters-are-form-encoded")
  void parameters_are_decoded_as_a_form(String spelling, String parameters) {
    expectRuns(get(parameters), "__typename");
  }

  @Test
  @Requirement("parameters-are-form-encoded")
  void escaped_bytes_are_utf_8() {
    Call call = get("query=%7B%EF%BB%BF__typename%7D");
    send(request("{\uFEFF__typename}"))
        .judgeOnlyIf(Reply::hasData, "The server refuses a byte order mark even by POST.");
    expectRuns(call, "__typename");
  }

  @Test
  @Requirement("query-is-the-document")
  void the_query_is_a_whole_document() {
    expectRuns(byGet("# first\nquery Named {\n  a: __typename\n  b: __typename\n}"), "a", "b");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          A => a
          B => b
          """)
  @Requirement("operation-name-is-a-string")
  void the_operation_name_says_which_operation_runs(String operation, String name) {
    expectRuns(byGet(Server.TWO_OPERATIONS, "operationName", operation), name);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"null", "true"})
  @Requirement("operation-name-is-a-string")
  void an_operation_name_is_not_read_as_json(String name) {
    String document = "query A { a: __typename } query " + name + " { b: __typename }";
    Call call = byGet(document, "operationName", name);
    send(request(document, "operationName", name))
        .presume("an operation of this name runs by POST", Reply::hasData);
    expectRuns(call, "b");
  }

  @Test
  @Requirement("maps-are-json")
  void variables_are_json() {
    expectRuns(byGet(Server.SWITCH, "variables", Map.of("on", true)), "a", "b");
  }

  @Test
  @Requirement("maps-are-json")
  void extensions_are_json() {
    expectRuns(byGet("{ __typename }", "extensions", Map.of("plumbline", 1)), "__typename");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"operationName", "variables", "extensions"})
  @Requirement("empty-is-absent")
  void an_empty_parameter_is_as_good_as_none(String parameter) {
    expectRuns(byGet("query Named { __typename }", parameter, ""), "__typename");
  }

  @Test
  @Requirement({"no-mutation", "mutation-is-refused"})
  void a_lone_mutation_is_refused() {
    expectRefused(mutateByGet("mutation { __typename }"));
  }

  @Test
  @Requirement({"no-mutation", "mutation-is-refused"})
  void a_mutation_is_refused_when_it_follows_a_query() {
    expectRefused(mutateByGet(QUERY_AND_MUTATION, "operationName", "Write"));
  }

  @Test
  @Requirement({"no-mutation", "mutation-is-refused"})
  void a_mutation_is_refused_when_it_follows_a_comment() {
    expectRefused(mutateByGet("# query\n,mutation Write { __typename }"));
  }

  @Test
  @Requirement("operation-name-is-a-string")
  void a_query_runs_beside_a_mutation_that_is_not_named() {
    Call call = byGet(QUERY_AND_MUTATION, "operationName", "Read");
    send(request(QUERY_AND_MUTATION, "operationName", "Read"))
        .judgeOnlyIf(
            Reply::hasData, "The server takes no mutation from this client, even by POST.");
    expectRuns(call, "a");
  }

  private static void expectRefused(Exchange exchange) {
    exchange.require(
        Due.Kind.REFUSAL,
        "a 4xx status, and no data",
        reply -> reply.statusIn(4) && !reply.hasData());
  }
}
