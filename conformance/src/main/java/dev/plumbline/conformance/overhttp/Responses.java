package dev.plumbline.conformance.overhttp;

import static dev.plumbline.conformance.endpoint.Call.GRAPHQL_RESPONSE;

import dev.plumbline.conformance.endpoint.Reply;
import java.util.List;
import java.util.Map;

/** What the core specification calls a well-formed response. */
final class Responses {
  static final String WELL_FORMED =
      "a GraphQL response: a JSON object with data, or errors that each have a message, or both";

  // Titles of flaws that one test judges, and on which others are blocked.
  static final String ADDS_DATA = "Adds a data entry to a request error.";
  static final String SUCCEEDS = "Gives a request error the status of a success.";
  static final String RUNS = "Runs a request that is not well-formed.";
  static final String LACKS_MEDIA_TYPE =
      "Gives no result as " + GRAPHQL_RESPONSE + " when asked to.";

  private Responses() {}

  /** Further entries are left to the core suite, so that one of them does not fail every test. */
  static boolean isWellFormed(Reply reply) {
    Object data = reply.members().get("data");
    if (!reply.members().containsKey("errors")) {
      return data instanceof Map;
    }
    return (data == null || data instanceof Map)
        && reply.members().get("errors") instanceof List<?> errors
        && !errors.isEmpty()
        && errors.stream()
            .allMatch(e -> e instanceof Map<?, ?> error && error.get("message") instanceof String);
  }

  static boolean hasNoDataEntry(Reply reply) {
    return !reply.members().containsKey("data");
  }

  /** A null in place of no data is a flaw of its own, which one test of chapter 6 shows. */
  static boolean wasNotRun(Reply reply) {
    return !reply.hasData();
  }

  static boolean isFailureStatus(Reply reply) {
    return reply.statusIn(4) || reply.statusIn(5);
  }
}
