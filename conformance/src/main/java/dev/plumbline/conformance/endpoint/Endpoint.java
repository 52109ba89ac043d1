package dev.plumbline.conformance.endpoint;

import dev.plumbline.conformance.verdict.Diagnosis;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.Witness;
import dev.plumbline.harness.TargetProvider;
import dev.plumbline.harness.UnsupportedByTarget;
import dev.plumbline.harness.results.Observation.Harm;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A running server that has answered a first request, as the tests ask it. */
public final class Endpoint {
  public static final String ONLY_ANY_SCHEMA =
      "This test needs a schema or resolvers of its own, which a live endpoint cannot be given.";

  /** The simplest request that every service can answer, sent as the specification advises. */
  public static final Call SIMPLEST = Call.post("{\"query\":\"{ __typename }\"}");

  private static final String NAMES_ONLY =
      "The server runs only named operations, as it may, and this test needs one without a name.";
  private static final String TURNED_AWAY =
      "The server, or something in front of it, forbids or redirects just this request.";

  private final EndpointSettings settings;
  private final Transcript transcript;
  private final Replies replies;
  private final WayIn wayIn;
  private final Limits limits;

  Endpoint(EndpointSettings settings, Consumer<String> onGivingUp) {
    this.settings = settings;
    this.transcript = new Transcript(settings);
    this.replies = new Replies(settings, onGivingUp);
    this.wayIn = replies.wayIn;
    this.limits = new Limits(document -> replies.to(wayIn.carrying(Map.of("query", document))));
  }

  public static Endpoint open(TargetProvider.Context context) {
    EndpointSettings settings = EndpointSettings.read(context::parameter);
    settings.secrets.distinctive().forEach(context::hide);
    return new Endpoint(settings, context::breakOff);
  }

  public TargetProvider.Description description() {
    Map<String, String> shown = new TreeMap<>(Map.of("url", settings.address.toString()));
    if (wayIn.naming() != Naming.NOTHING) {
      shown.put("operations", "given a name where they have none, as the server demands");
    }
    return new TargetProvider.Description(settings.name, settings.version, shown, null, null);
  }

  public void close() {
    replies.close();
  }

  /** For a test of a request that names no operation, which would otherwise be given a name. */
  public void needUnnamedOperations() {
    if (wayIn.naming() != Naming.NOTHING) {
      throw new UnsupportedByTarget(NAMES_ONLY);
    }
  }

  /**
   * Many tests share a request, such as a valid twin, and it is sent only once. The test fails if
   * the server works and never answers this request.
   *
   * @throws UnsupportedByTarget if the server refuses it for a limit or a policy of its own
   */
  public Exchange send(Call call) {
    Call named = wayIn.naming().apply(call);
    Exchange exchange = exchange(named);
    excuse(named, exchange.reply()).ifPresent(why -> exchange.witness().judgeOnlyIf(false, why));
    return exchange;
  }

  /** As {@link #send}, in a way that this server is known to take. */
  public Exchange ask(Map<String, ?> request) {
    return send(wayIn.carrying(request));
  }

  /**
   * As {@link #ask}, for a caller that has another request to try if this one is refused. A limit
   * of the server's then counts only when a test is about to fail.
   */
  public Exchange tryAsking(Map<String, ?> request) {
    return exchange(wayIn.carrying(request));
  }

  private Exchange exchange(Call call) {
    Reply reply = replies.to(call);
    Witness witness =
        new Witness(
            transcript.of(call),
            replies.shown(reply),
            transcript::readable,
            due -> diagnose(call, reply, due));
    if (reply.isNone()) {
      String title = "Leaves a request unanswered: it " + reply.text();
      throw witness.failure("an answer", Diagnosis.titled("transport", title, Harm.CRASH));
    }
    return new Exchange(reply, witness);
  }

  private Diagnosis diagnose(Call call, Reply reply, Due due) {
    replies.requireStillServing();
    Optional<String> excuse = excuse(call, reply);
    if (excuse.isPresent()) {
      throw new UnsupportedByTarget(excuse.get());
    }
    return Exchange.diagnose(reply, due);
  }

  /** Why a refusal says nothing of the server's conformance, if that is so. */
  private Optional<String> excuse(Call call, Reply reply) {
    if (reply.hasData()) {
      return Optional.empty();
    }
    if (wayIn.lacksAName(call, reply)) {
      return Optional.of(NAMES_ONLY);
    }
    if (reply.turnsAway()) {
      return Optional.of(TURNED_AWAY);
    }
    Optional<String> limit = limits.explain(call, reply);
    // A server that has begun to refuse everything would seem to have one.
    limit.ifPresent(found -> replies.requireStillServing());
    return limit;
  }
}
