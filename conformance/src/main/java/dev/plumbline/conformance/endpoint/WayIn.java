package dev.plumbline.conformance.endpoint;

import static dev.plumbline.conformance.endpoint.Endpoint.SIMPLEST;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A form of the simplest request that the server runs.
 *
 * @param unnamedObjections what the server says to a request that does not meet its naming
 */
record WayIn(Call call, Naming naming, Set<String> unnamedObjections) {
  // The others are for a server with a fault that the first runs into, which is then judged too.
  private static final List<Call> WAYS =
      List.of(
          SIMPLEST,
          SIMPLEST.accepting(Call.JSON),
          SIMPLEST.labelled(Call.JSON + "; charset=utf-8"),
          Call.get("").carrying(Map.of("query", "{ __typename }")));

  static Optional<WayIn> find(Function<Call, Reply> ask) {
    Reply first = ask.apply(SIMPLEST);
    // Trying on with credentials that were turned down could lock an account.
    if (!first.hasData() && (first.statusIn(3) || first.status() == 401)) {
      return Optional.empty();
    }
    for (Call call : first.status() == 403 ? List.of(SIMPLEST) : WAYS) {
      Set<String> objections = new HashSet<>();
      for (Naming naming : Naming.values()) {
        Reply reply = ask.apply(naming.apply(call));
        if (reply.hasData()) {
          return Optional.of(new WayIn(call, naming, objections));
        }
        objections.addAll(Objections.in(reply));
      }
    }
    return Optional.empty();
  }

  Call simplest() {
    return naming.apply(call);
  }

  Call carrying(Map<String, ?> request) {
    return naming.apply(call.carrying(request));
  }

  /** Whether the request was refused only because it could not be given the name it needs. */
  boolean lacksAName(Call sent, Reply reply) {
    return Objections.explain(unnamedObjections, reply) && !naming.isMetBy(sent);
  }
}
