package dev.plumbline.conformance.endpoint;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.math.BigDecimal;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;

/** Sends requests to the one URL, and keeps them bounded in number, size, time and rate. */
final class Transport {
  static final int MOST_REQUESTS = 1_500;
  static final int LONGEST_REQUEST = 16 << 10;
  private static final int MOST_RETRIES = 3;
  private static final Duration LONGEST_RUN = Duration.ofMinutes(30);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
  private static final Duration SLOWING = Duration.ofMillis(20);

  // Shared, since Java 17 has no way to close one. It keeps no cookies and no credentials.
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NEVER)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final EndpointSettings settings;
  private final long started = System.nanoTime();
  private Duration interval;
  private int sent;

  Transport(EndpointSettings settings) {
    this.settings = settings;
    this.interval = settings.interval;
  }

  /** No request changes anything on the server, so each can be repeated. */
  Reply send(Call call) {
    try {
      for (int retry = 0; ; retry++) {
        Reply reply = attempt(call, true);
        if (reply.status() != 429 && reply.status() != 503) {
          return reply;
        }
        backOff(reply, retry);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Obstacle("was being asked when the run was interrupted.", true);
    }
  }

  private void backOff(Reply reply, int retry) throws InterruptedException {
    Duration pause = retryAfter(reply).orElse(Duration.ofSeconds(1L << retry));
    if (retry == MOST_RETRIES || pause.compareTo(LONGEST_PAUSE) > 0) {
      throw new Obstacle(
          "is overloaded or limits its clients (status "
              + reply.status()
              + "). Try again later, or with fewer requests a second, such as --rate 2.",
          true);
    }
    interval = interval.plus(SLOWING);
    Thread.sleep(pause.toMillis());
  }

  private static Optional<Duration> retryAfter(Reply reply) {
    String value = reply.header("Retry-After").orElse("").strip();
    if (value.matches("\\d{1,12}")) {
      return Optional.of(Duration.ofSeconds(Long.parseLong(value)));
    }
    try {
      ZonedDateTime time = ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME);
      return Optional.of(
          Collections.max(List.of(Duration.ofSeconds(1), Duration.between(Instant.now(), time))));
    } catch (DateTimeParseException neither) {
      return Optional.empty();
    }
  }

  private Reply attempt(Call call, boolean mayRepeat) throws InterruptedException {
    if (++sent > MOST_REQUESTS || System.nanoTime() - started > LONGEST_RUN.toNanos()) {
      throw new Obstacle(
          "has had the %d requests or %d minutes that a suite may take. Run it in parts, with --section."
              .formatted(MOST_REQUESTS, LONGEST_RUN.toMinutes()),
          true);
    }
    Pace.of(settings.address.host()).await(interval);
    Future<HttpResponse<byte[]>> pending = CLIENT.sendAsync(request(call), h -> new BoundedBody());
    try {
      HttpResponse<byte[]> response = pending.get(settings.timeout.toMillis(), MILLISECONDS);
      return new Reply(response.statusCode(), response.headers(), response.body());
    } catch (TimeoutException e) {
      throw new Obstacle(
          "did not finish its answer in "
              + BigDecimal.valueOf(settings.timeout.toMillis(), 3)
                  .stripTrailingZeros()
                  .toPlainString()
              + " s. Check the URL, or allow more time with --timeout.");
    } catch (ExecutionException e) {
      Optional<Obstacle> known = Obstacle.of(e);
      if (known.isEmpty() && mayRepeat) {
        // The server may just have closed a connection that was kept open.
        return attempt(call, false);
      }
      throw known.orElseGet(
          () ->
              new Obstacle(
                  "closed the connection, or does not speak HTTP. Check the port, whether the URL"
                      + " should start with https, and the server's log."));
    } finally {
      pending.cancel(true);
    }
  }

  private HttpRequest request(Call call) {
    String body = call.body();
    if (call.parameters().length() + (body == null ? 0 : body.length()) > LONGEST_REQUEST) {
      throw new Obstacle("has names so long that a request would be over 16 KiB. It was not sent.");
    }
    HttpRequest.Builder request =
        HttpRequest.newBuilder(settings.address.with(call.parameters()))
            .method(
                call.method(),
                body == null ? BodyPublishers.noBody() : BodyPublishers.ofString(body));
    if (!settings.headers.has("User-Agent")) {
      request.header("User-Agent", "Plumbline");
    }
    settings.headers.forEach(request::header);
    settings.address.authorization().ifPresent(value -> request.header("Authorization", value));
    Optional.ofNullable(call.accept()).ifPresent(value -> request.header("Accept", value));
    Optional.ofNullable(call.contentType()).ifPresent(type -> request.header("Content-Type", type));
    return request.build();
  }
}
