package dev.plumbline.conformance.endpoint;

import dev.plumbline.conformance.verdict.Witness;
import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.TargetProvider;
import dev.plumbline.harness.UnsupportedByTarget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A running server that has answered a first request. Whatever keeps a request from its GraphQL
 * service becomes a {@link NoAnswerException}, so that it is never taken for a verdict.
 */
public final class Endpoint {
  public static final String ONLY_ANY_SCHEMA =
      "This test needs a schema or resolvers of its own, which a live endpoint cannot be given.";

  /** The simplest request that every service can answer, sent as the specification advises. */
  public static final Call SIMPLEST = Call.post("{\"query\":\"{ __typename }\"}");

  // The others are for a server with a fault that the first runs into, which is then judged too.
  private static final List<Call> WAYS_IN =
      List.of(
          SIMPLEST,
          SIMPLEST.accepting(Call.JSON),
          SIMPLEST.labelled(Call.JSON + "; charset=utf-8"),
          Call.get("").carrying(Map.of("query", "{ __typename }")));
  private static final int MOST_OBSTACLES_IN_A_ROW = 3;
  private static final int MOST_OBSTACLES = 20;
  private static final int MOST_TEXT_KEPT = 2 * BoundedBody.LIMIT;

  private final EndpointSettings settings;
  private final Transport transport;
  private final Transcript transcript;
  private final Consumer<String> onGivingUp;
  private final Map<Call, Reply> answered = new HashMap<>();
  private final Call wayIn;
  private @Nullable String gaveUp;
  private int obstaclesInARow;
  private int obstacles;
  private int textKept;

  Endpoint(EndpointSettings settings, Consumer<String> onGivingUp) {
    this.settings = settings;
    this.transport = new Transport(settings);
    this.transcript = new Transcript(settings);
    this.onGivingUp = onGivingUp;
    try {
      this.wayIn = findWayIn();
    } catch (Obstacle obstacle) {
      throw new NoAnswerException(account(obstacle));
    }
  }

  public static Endpoint open(TargetProvider.Context context) {
    return new Endpoint(EndpointSettings.read(context::parameter), context::breakOff);
  }

  public TargetProvider.Description description() {
    return new TargetProvider.Description(
        settings.name, settings.version, Map.of("url", settings.address.toString()), null, null);
  }

  private Call findWayIn() {
    Reply first = fetch(SIMPLEST);
    for (Call call : turnsAway(first) ? List.<Call>of() : WAYS_IN) {
      Reply reply = call.equals(SIMPLEST) ? first : fetch(call);
      if (reply.hasData()) {
        answered.put(call, reply);
        return call;
      }
    }
    throw insteadOfData(first);
  }

  /** Sends these request parameters in a way that this server is known to take. */
  public Exchange ask(Map<String, ?> request) {
    return send(wayIn.carrying(request));
  }

  /**
   * Many tests share a request, such as a valid twin, and it is sent only once.
   *
   * @throws UnsupportedByTarget if the server is up, and turns away just this request
   */
  public synchronized Exchange send(Call call) {
    if (gaveUp != null) {
      throw new NoAnswerException(gaveUp);
    }
    Reply reply = answered.get(call);
    if (reply == null) {
      try {
        reply = fromTheService(call);
        obstaclesInARow = 0;
      } catch (Obstacle obstacle) {
        Evidence.record(transcript.of(call), "an answer", account(obstacle));
        throw count(obstacle);
      }
      if (textKept + reply.text().length() <= MOST_TEXT_KEPT) {
        textKept += reply.text().length();
        answered.put(call, reply);
      }
    }
    Reply judged = reply;
    Witness witness =
        new Witness(
            transcript.of(call),
            shown(reply),
            transcript::readable,
            due -> {
              requireStillServing();
              return Exchange.diagnose(judged, due);
            });
    witness.judgeOnlyIf(
        !turnsAway(reply),
        "The server, or something in front of it, forbids or redirects just this request.");
    return new Exchange(reply, witness);
  }

  private Reply fromTheService(Call call) {
    Reply reply = fetch(call);
    if (!reply.hasData() && isSuspect(reply)) {
      // A session that has expired, or a server that is down, refuses as a strict one does.
      checkWayIn();
      if (turnsAway(reply) || reply.statusIn(5)) {
        reply = fetch(call);
      }
    }
    if (call.method().equals("POST") && reply.statusIn(2) && isPage(reply)) {
      throw insteadOfData(reply);
    }
    return reply;
  }

  private static boolean turnsAway(Reply reply) {
    return !reply.hasData() && (reply.statusIn(3) || List.of(401, 403).contains(reply.status()));
  }

  private static boolean isPage(Reply reply) {
    return reply.mediaType().equals("text/html") && !reply.looksLikeGraphQl();
  }

  private static boolean isSuspect(Reply reply) {
    return !reply.looksLikeGraphQl() || !List.of(200, 400, 422).contains(reply.status());
  }

  /**
   * For a test that is about to fail. A server that has stopped serving this client may say so in
   * an ordinary GraphQL error, and must not be accused of it.
   */
  private synchronized void requireStillServing() {
    try {
      checkWayIn();
    } catch (Obstacle obstacle) {
      throw count(obstacle);
    }
  }

  private void checkWayIn() {
    Reply check = fetch(wayIn);
    if (!check.hasData()) {
      throw insteadOfData(check);
    }
  }

  private Reply fetch(Call call) {
    Reply reply = transport.send(call);
    Optional<Obstacle> obstacle = Obstacle.in(reply);
    if (obstacle.isPresent()) {
      throw obstacle.get();
    }
    return reply;
  }

  private Obstacle insteadOfData(Reply reply) {
    return new Obstacle(Obstacle.explain(reply) + "\n" + shown(reply), true);
  }

  private String shown(Reply reply) {
    // A page may hold a session's token, or a stack trace.
    return isPage(reply) ? transcript.head(reply) + "\n\n(a web page)" : transcript.of(reply);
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
