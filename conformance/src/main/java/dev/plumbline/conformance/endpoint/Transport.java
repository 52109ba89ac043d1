package dev.plumbline.conformance.endpoint;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Sends requests to the one URL, and keeps them bounded in number, size, time and rate. */
final class Transport {
  static final int MOST_REQUESTS = 1_500;
  static final int LONGEST_REQUEST = 16 << 10;
  private static final int MOST_RETRIES = 3;
  private static final Duration LONGEST_RUN = Duration.ofMinutes(30);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
  private static final Duration SLOWING = Duration.ofMillis(20);

  private final EndpointSettings settings;
  private final Connection connection;
  private final long started = System.nanoTime();
  private Duration interval;
  private int sent;
  private long slowestNanos;

  Transport(EndpointSettings settings) {
    this.settings = settings;
    this.connection = new Connection(settings);
    this.interval = settings.interval;
  }

  /**
   * No request changes anything on the server, so each can be repeated.
   *
   * @param hasty whether to wait only a little longer than the slowest answer has taken
   */
  Reply send(Call call, boolean hasty) {
    try {
      for (int retry = 0; ; retry++) {
        Reply reply = attempt(call, hasty ? shortWait() : settings.timeout);
        if (reply.status() != 429 && reply.status() != 503) {
          return reply;
        }
        backOff(reply, retry);
      }
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private Duration shortWait() {
    Duration wait = Duration.ofSeconds(1).plusNanos(3 * slowestNanos);
    return Collections.min(List.of(wait, settings.timeout));
  }

  static void pause(Duration pause) {
    try {
      Thread.sleep(pause.toMillis());
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private static Obstacle interrupted() {
    Thread.currentThread().interrupt();
    return new Obstacle("was being asked when the run was interrupted.", true);
  }

  private void backOff(Reply reply, int retry) {
    Duration pause = retryAfter(reply).orElse(Duration.ofSeconds(1L << retry));
    if (retry == MOST_RETRIES || pause.compareTo(LONGEST_PAUSE) > 0) {
      throw new Obstacle(
          "is overloaded or limits its clients (status "
              + reply.status()
              + "). Try again later, or with fewer requests a second, such as --rate 2.",
          true);
    }
    interval = interval.plus(SLOWING);
    pause(pause);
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

  private Reply attempt(Call call, Duration timeout) throws InterruptedException {
    if (++sent > MOST_REQUESTS || System.nanoTime() - started > LONGEST_RUN.toNanos()) {
      throw new Obstacle(
          "has had the %d requests or %d minutes that a suite may take. Run it in parts, with --section."
              .formatted(MOST_REQUESTS, LONGEST_RUN.toMinutes()),
          true);
    }
    String body = Objects.toString(call.body(), "");
    if (call.parameters().length() + body.length() > LONGEST_REQUEST) {
      throw new Obstacle("has names so long that a request would be over 16 KiB. It was not sent.");
    }
    Pace.of(settings.address.host()).await(interval);
    boolean wasOpen = connection.isOpen() && call.delivery() == Delivery.AT_ONCE;
    try {
      long start = System.nanoTime();
      Reply reply = connection.exchange(call, timeout);
      slowestNanos = Math.max(slowestNanos, System.nanoTime() - start);
      return reply;
    } catch (IOException failure) {
      if (wasOpen && !(failure instanceof SocketTimeoutException)) {
        // The server may just have closed a connection that was kept open.
        return attempt(call, timeout);
      }
      throw Obstacle.of(failure, settings.timeout);
    }
  }

  void close() {
    connection.close();
  }
}
