package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.endpoint.Call.GRAPHQL_RESPONSE;
import static dev.plumbline.conformance.endpoint.Call.JSON;
import static dev.plumbline.conformance.endpoint.Endpoint.SIMPLEST;
import static dev.plumbline.conformance.overhttp.Server.send;

import dev.plumbline.conformance.endpoint.Reply;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** In the tables, G stands for the GraphQL media type and J for that of plain JSON. */
@SpecSection(value = "6.1", title = "Body")
class NegotiationTests {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          first in a list           => G, application/x-plumbline
          last in a list            => application/x-plumbline, G
          a list without spaces     => application/x-plumbline,G,text/x-plumbline
          a low weight alone        => G;q=0.001
          below an unknown type     => application/x-plumbline, G;q=0.5
          with a charset            => G; charset=utf-8
          in upper case             => APPLICATION/GRAPHQL-RESPONSE+JSON
          first and heavier         => G, J;q=0.9
          last and heavier          => J;q=0.9, G
          heavier by a thousandth   => J;q=0.5, G;q=0.501
          spaces around the weight  => J ; q=0.2 , G ; q=0.8
          heavier than a wildcard   => */*;q=0.1, G
          JSON is ruled out         => J;q=0, G;q=0.1
          JSON is taken out of all  => J;q=0, */*
          JSON is lighter than all  => J;q=0.1, application/*
          """)
  @Requirement("respects-accept")
  void the_graphql_media_type_is_chosen_where_it_ranks_highest(String what, String accept) {
    presumeGraphQlMediaType();
    expectResultAs(accept, GRAPHQL_RESPONSE);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          first and heavier                => J, G;q=0.5
          last and heavier                 => G;q=0.5, J
          the other is ruled out           => G;q=0, J
          the other is taken out of all    => G;q=0, */*
          last in a list                   => application/x-plumbline, J
          """)
  @Requirement("respects-accept")
  void json_is_chosen_where_it_ranks_highest(String what, String accept) {
    send(SIMPLEST.accepting(JSON))
        .judgeOnlyIf(
            reply -> reply.hasData() && reply.mediaType().equals(JSON),
            "The server does not answer in application/json, which only legacy clients need.");
    expectResultAs(accept, JSON);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          any type              => */*
          any application type  => application/*
          a wildcard in a list  => text/x-plumbline, */*;q=0.8
          equal weights         => J, G
          """)
  @Requirement("respects-accept")
  void either_is_chosen_where_both_rank_alike(String what, String accept) {
    expectResultAs(accept, GRAPHQL_RESPONSE, JSON);
  }

  @Test
  @Requirement("nothing-acceptable")
  void a_request_that_accepts_nothing_on_offer_gets_406_or_the_servers_choice() {
    send(BadRequests.NOTHING_ACCEPTABLE)
        .require(
            "406 and no data, or a result in a media type of the server's own",
            reply ->
                reply.status() == 406
                    ? !reply.hasData()
                    : reply.hasData() && !reply.mediaType().equals("application/x-plumbline"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          an unknown type     => application/x-plumbline
          another wildcard    => image/*
          both are ruled out  => G;q=0, J;q=0
          """)
  @Requirement("nothing-acceptable-is-406")
  void a_request_that_accepts_nothing_on_offer_gets_406(String what, String accept) {
    send(SIMPLEST.accepting(spelledOut(accept))).requireStatus(406);
  }

  @Test
  @Requirement("legacy-client")
  void a_legacy_client_gets_a_result_as_json() {
    expectResultAs("J", JSON);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("legacy-client")
  void a_legacy_client_gets_the_status_that_any_client_gets(RequestError error) {
    send(SIMPLEST.accepting(JSON)).presume("a legacy client is served", Reply::hasData);
    int usual = error.refused().reply().status();
    send(error.call.accepting(JSON))
        .require(
            "status " + usual + ", as for a client that accepts " + GRAPHQL_RESPONSE,
            reply -> reply.status() == usual,
            "Gives a request error another status if the client accepts only JSON.");
  }

  static void presumeGraphQlMediaType() {
    send(SIMPLEST.accepting(GRAPHQL_RESPONSE))
        .presume(
            "the server supports " + GRAPHQL_RESPONSE,
            reply -> reply.mediaType().equals(GRAPHQL_RESPONSE),
            Responses.LACKS_MEDIA_TYPE);
  }

  private static void expectResultAs(String accept, String... mediaTypes) {
    send(SIMPLEST.accepting(spelledOut(accept)))
        .require(
            "data, as " + String.join(" or ", mediaTypes),
            reply -> reply.hasData() && List.of(mediaTypes).contains(reply.mediaType()),
            "Does not answer in the media type that the Accept header ranks highest.");
  }

  private static String spelledOut(String accept) {
    return accept.replaceAll("\\bG\\b", GRAPHQL_RESPONSE).replaceAll("\\bJ\\b", JSON);
  }
}
