package dev.plumbline.conformance.endpoint;

import static dev.plumbline.conformance.endpoint.Call.JSON;
import static dev.plumbline.conformance.endpoint.Endpoint.SIMPLEST;
import static dev.plumbline.conformance.endpoint.EndpointSettingsTest.settings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.plumbline.conformance.endpoint.LocalServer.Answer;
import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.UnsupportedByTarget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What keeps a run safe, and what keeps an obstacle from being taken for a verdict. */
class EndpointTest {
  private static final Answer DATA = Answer.of(200, JSON, "{\"data\":{\"__typename\":\"Q\"}}");
  private static final Call OTHER = Call.post("{}");

  private final List<String> gaveUp = new ArrayList<>();

  private Endpoint open(LocalServer server, String... settings) {
    return new Endpoint(settings(server.url(), settings), gaveUp::add);
  }

  private static void assertNoAnswer(String cure, Runnable action) {
    String message = assertThrows(NoAnswerException.class, action::run).getMessage();
    assertTrue(message.contains(cure), message);
  }

  private static Answer status(int status, String header, String value) {
    return new Answer(status, Map.of(header, value), new byte[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          401 | application/json | {"errors":[{"message":"no"}]} | Give valid credentials
          403 | text/html        | <h1>Blocked</h1>              | forbids the request
          200 | text/html        | <form>Log in</form>           | perhaps a login page
          502 | text/html        | <h1>Bad Gateway</h1>          | behind a proxy
          407 | text/plain       | Who?                          | proxy that wants a login
          500 | text/plain       | Oops                          | See the log
          404 | application/json | {"message":"Not found"}       | Check the URL's path
          200 | application/json | {"errors":[{"message":"no"}]} | persisted operations
          """)
  void anObstacleIsAnErrorWithItsCureAtTheStartOrLater(
      int status, String type, String body, String cure) {
    AtomicBoolean inTheWay = new AtomicBoolean();
    try (LocalServer server =
        LocalServer.answering(request -> inTheWay.get() ? Answer.of(status, type, body) : DATA)) {
      Endpoint endpoint = open(server);
      inTheWay.set(true);
      assertNoAnswer(cure, () -> endpoint.send(OTHER).require("data", Reply::hasData));
      assertNoAnswer(cure, () -> open(server));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {301, 302, 303, 307, 308})
  void aRedirectIsNotFollowed(int status) {
    try (LocalServer elsewhere = LocalServer.answering(request -> DATA);
        LocalServer server =
            LocalServer.answering(
                request -> status(status, "Location", elsewhere.url() + "?session=1"))) {
      String message = assertThrows(NoAnswerException.class, () -> open(server)).getMessage();
      assertTrue(
          message.contains("follows no redirect") && message.endsWith(elsewhere.url()), message);
      assertEquals(List.of(), elsewhere.requests);
      assertEquals(1, server.requests.size());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {302, 401, 403})
  void aRequestThatAloneIsTurnedAwayIsNotJudged(int status) {
    try (LocalServer server =
        LocalServer.answering(
            request -> request.text().equals("{}") ? status(status, "Location", "/") : DATA)) {
      Endpoint endpoint = open(server);
      assertThrows(UnsupportedByTarget.class, () -> endpoint.send(OTHER));
      assertEquals(List.of(), gaveUp);
    }
  }

  @Test
  void aRefusedConnectionSaysToStartTheServer() {
    LocalServer server = LocalServer.answering(request -> DATA);
    server.close();
    assertNoAnswer("Start the server", () -> open(server));
  }

  @Test
  void aDroppedConnectionIsAnError() {
    try (LocalServer server = LocalServer.raw(HttpExchange::close)) {
      assertNoAnswer("closed the connection", () -> open(server));
    }
  }

  @Test
  void anEndlessBodyIsCutOff() {
    HttpHandler flood =
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          while (true) {
            exchange.getResponseBody().write(new byte[1 << 16]);
          }
        };
    try (LocalServer server = LocalServer.raw(flood)) {
      assertNoAnswer("over 16 MiB", () -> open(server));
    }
  }

  @Test
  void aBodyThatNeverEndsRunsIntoTheTimeout() {
    HttpHandler stall =
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write('{');
          exchange.getResponseBody().flush();
        };
    try (LocalServer server = LocalServer.raw(stall)) {
      assertNoAnswer("in 0.1 s", () -> open(server, "timeout", "0.1"));
    }
  }

  @Test
  void itWaitsAsLongAsABusyServerAsks() {
    List<Long> times = new CopyOnWriteArrayList<>();
    try (LocalServer server =
        LocalServer.answering(
            request ->
                times.add(System.nanoTime()) && times.size() == 1
                    ? status(429, "Retry-After", "1")
                    : DATA)) {
      open(server);
      assertTrue(times.get(1) - times.get(0) >= 1_000_000_000L);
    }
  }

  @ParameterizedTest
  @CsvSource({"503, 0, 4", "429, 3600, 1", "429, 'Fri, 31 Dec 2100 23:59:59 GMT', 1"})
  void itGivesUpOnAServerThatStaysBusy(int status, String retryAfter, int attempts) {
    try (LocalServer server =
        LocalServer.answering(
            request ->
                request.text().equals("{}") ? status(status, "Retry-After", retryAfter) : DATA)) {
      Endpoint endpoint = open(server);
      assertNoAnswer("--rate", () -> endpoint.send(OTHER));
      assertNoAnswer("--rate", () -> endpoint.send(Call.post("[]")));
      assertEquals(1 + attempts, server.requests.size());
      assertEquals(1, gaveUp.size());
    }
  }

  @Test
  void requestsKeepToTheRate() {
    try (LocalServer server = LocalServer.answering(request -> DATA)) {
      long start = System.nanoTime();
      Endpoint endpoint = open(server, "rate", "20");
      IntStream.range(0, 4).forEach(index -> endpoint.send(Call.post("" + index)));
      assertTrue(System.nanoTime() - start >= 200_000_000L);
    }
  }

  @Test
  void requestsAreBoundedInSizeAndAreSentOnce() {
    try (LocalServer server = LocalServer.answering(request -> DATA)) {
      Endpoint endpoint = open(server);
      assertNoAnswer(
          "was not sent",
          () -> endpoint.send(Call.post(" ".repeat(Transport.LONGEST_REQUEST + 1))));
      endpoint.send(OTHER);
      endpoint.send(OTHER);
      assertEquals(2, server.requests.size());
    }
  }

  @Test
  void credentialsAreSentAndTheCurlLineReadsThemFromTheEnvironment() {
    try (LocalServer server = LocalServer.answering(request -> DATA)) {
      String url = server.url().replace("//", "//ann:p%40ss@") + "?key=k3y-k3y";
      Exchange exchange =
          new Endpoint(settings(url, "headers", "X-Key: Bearer {env:TOKEN}"), gaveUp::add)
              .send(Call.post("it's"));
      LocalServer.Request sent = server.requests.get(1);
      assertEquals(
          List.of("Basic YW5uOnBAc3M=", "Bearer t0ken-from-env", "key=k3y-k3y"),
          List.of(sent.header("Authorization"), sent.header("X-Key"), sent.query()));
      assertEquals(
          "curl -i -X POST 'http://'\"$PLUMBLINE_URL_LOGIN\"'@"
              + server.url().substring(7)
              + "?'\"$PLUMBLINE_URL_QUERY\""
              + " -H 'X-Key: Bearer '\"$TOKEN\" -H 'Accept: "
              + SIMPLEST.accept()
              + "'"
              + " -H 'Content-Type: application/json' --data-raw 'it'\\''s'",
          exchange.witness().request().lines().reduce("", (earlier, later) -> later));
    }
  }
}
