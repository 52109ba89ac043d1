package dev.plumbline.conformance.endpoint;

import static dev.plumbline.conformance.endpoint.Endpoint.SIMPLEST;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.internal.RunningTest;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gets the GraphQL service's own reply to each request, once. Whatever keeps a request from the
 * service becomes a {@link NoAnswerException}, so that it is never taken for a verdict.
 */
final class Replies {
  private static final int MOST_OBSTACLES_IN_A_ROW = 3;
  private static final int MOST_OBSTACLES = 20;
  private static final int MOST_TEXT_KEPT = 2 * ReplyReader.LARGEST_BODY;
  private static final int SECONDS_TO_RESTART = 5;

  final WayIn wayIn;
  private final EndpointSettings settings;
  private final Transport transport;
  private final Transcript transcript;
  private final Consumer<String> onGivingUp;
  private final Map<Call, Reply> answered = new HashMap<>();
  private final Map<Call, Reply> notWaitedFor = new HashMap<>();
  private @Nullable String gaveUp;
  private int obstaclesInARow;
  private int obstacles;
  private int textKept;

  Replies(EndpointSettings settings, Consumer<String> onGivingUp) {
    this.settings = settings;
    this.transport = new Transport(settings);
    this.transcript = new Transcript(settings);
    this.onGivingUp = onGivingUp;
    try {
      Function<Call, Reply> once =
          call -> answered.computeIfAbsent(call, first -> fetch(first, false));
      this.wayIn = WayIn.find(once).orElseThrow(() -> insteadOfData(once.apply(SIMPLEST)));
    } catch (Obstacle obstacle) {
      transport.close();
      throw new NoAnswerException(account(obstacle));
    }
  }

  synchronized Reply to(Call call) {
    if (gaveUp != null) {
      throw new NoAnswerException(gaveUp);
    }
    // A hang that the gaps file lists is not waited out, and so proves nothing to another test.
    boolean hasty = RunningTest.isKnownGap();
    Reply reply = answered.getOrDefault(call, hasty ? notWaitedFor.get(call) : null);
    if (reply == null) {
      try {
        reply = fromTheService(call, hasty);
        obstaclesInARow = 0;
      } catch (Obstacle obstacle) {
        Evidence.record(transcript.of(call), "an answer", account(obstacle));
        throw count(obstacle);
      }
      if (hasty && reply.isNone()) {
        notWaitedFor.put(call, reply);
      } else if (textKept + reply.text().length() <= MOST_TEXT_KEPT) {
        textKept += reply.text().length();
        answered.put(call, reply);
      }
    }
    return reply;
  }

  /**
   * For a test that is about to fail. A server that has stopped serving this client may say so in
   * an ordinary GraphQL error, and must not be accused of it.
   */
  synchronized void requireStillServing() {
    try {
      checkWayIn();
    } catch (Obstacle obstacle) {
      throw count(obstacle);
    }
  }

  synchronized void close() {
    transport.close();
  }

  String shown(Reply reply) {
    if (reply.isNone()) {
      return "No answer, twice, although other requests are answered: the server " + reply.text();
    }
    // A page may hold a session's token, or a stack trace.
    return isPage(reply) ? transcript.head(reply) + "\n\n(a web page)" : transcript.of(reply);
  }

  private Reply fromTheService(Call call, boolean hasty) {
    Reply reply = fetchOrNone(call, hasty);
    if (!reply.hasData() && !reply.isNone() && isSuspect(reply)) {
      // A session that has expired, or a server that is down, refuses as a strict one does.
      checkWayIn();
      if (reply.turnsAway() || reply.statusIn(5)) {
        reply = fetchOrNone(call, hasty);
      }
    }
    if (call.method().equals("POST") && reply.statusIn(2) && isPage(reply)) {
      throw insteadOfData(reply);
    }
    return reply;
  }

  private static boolean isPage(Reply reply) {
    return reply.mediaType().equals("text/html") && !reply.looksLikeGraphQl();
  }

  private static boolean isSuspect(Reply reply) {
    return !reply.looksLikeGraphQl() || !List.of(200, 400, 422).contains(reply.status());
  }

  /** The request is to blame if it goes unanswered twice, and the server works after each time. */
  private Reply fetchOrNone(Call call, boolean hasty) {
    String silence = "";
    for (int attempt = 0; attempt < 2; attempt++) {
      try {
        return fetch(call, hasty);
      } catch (Obstacle obstacle) {
        silence = obstacle.silence().orElseThrow(() -> obstacle);
        awaitRecovery();
      }
    }
    return Reply.none(silence);
  }

  /** A server that has crashed may be started again by whatever watches over it. */
  private void awaitRecovery() {
    long deadline = System.nanoTime() + Duration.ofSeconds(SECONDS_TO_RESTART).toNanos();
    while (true) {
      try {
        checkWayIn();
        return;
      } catch (Obstacle obstacle) {
        if (obstacle.endsTheRun || System.nanoTime() - deadline > 0) {
          throw new Obstacle(String.valueOf(obstacle.getMessage()), true);
        }
        Transport.pause(Duration.ofSeconds(1));
      }
    }
  }

  private void checkWayIn() {
    Reply check = fetch(wayIn.simplest(), false);
    if (!check.hasData()) {
      throw insteadOfData(check);
    }
  }

  private Reply fetch(Call call, boolean hasty) {
    Reply reply = transport.send(call, hasty);
    Optional<Obstacle> obstacle = Obstacle.in(reply);
    if (obstacle.isPresent()) {
      throw obstacle.get();
    }
    return reply;
  }

  private Obstacle insteadOfData(Reply reply) {
    return new Obstacle(Obstacle.explain(reply) + "\n" + shown(reply), true);
  }

  private NoAnswerException count(Obstacle obstacle) {
    String account = account(obstacle);
    obstacles++;
    obstaclesInARow++;
    if (obstacle.endsTheRun
        || obstaclesInARow >= MOST_OBSTACLES_IN_A_ROW
        || obstacles >= MOST_OBSTACLES) {
      gaveUp = account;
      onGivingUp.accept(account);
    }
    return new NoAnswerException(account);
  }

  private String account(Obstacle obstacle) {
    return "The endpoint " + settings.address + " " + obstacle.getMessage();
  }
}
