package dev.plumbline.conformance.session;

import dev.plumbline.conformance.target.Request;
import dev.plumbline.harness.driver.Trouble;
import dev.plumbline.manifest.io.Json;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells an answer from nonsense. Only the protocol's envelope is looked at: what is inside a tree
 * or a response is for the tests to judge.
 */
final class Answers {
  private static final List<String> STREAM_ENDS =
      List.of("complete", "error", "cancelled", "unknown");

  private Answers() {}

  static void check(Request request, Map<String, @Nullable Object> answer) {
    if (answer.get("exception") instanceof String
        || answer.get("unsupported") instanceof String
        || isRefusal(answer.get("schemaErrors"))) {
      return;
    }
    String operation = request.operation();
    if (!fits(operation, answer)) {
      throw Trouble.nonsense("not an answer to " + operation, Json.write(answer));
    }
  }

  private static boolean fits(String operation, Map<String, @Nullable Object> answer) {
    Object errors = answer.get("errors");
    boolean refused = isRefusal(errors);
    if (errors != null && !refused && !errors.equals(List.of())) {
      return false;
    }
    boolean recorded = answer.get("calls") instanceof List;
    return switch (operation) {
      case "parse" -> refused != answer.get("tree") instanceof Map;
      case "print" -> refused != answer.get("text") instanceof String;
      case "resolve-coordinate" -> refused || answer.containsKey("element");
      case "execute" -> recorded && answer.containsKey("response");
      case "subscribe" -> recorded && (answer.containsKey("response") || isStream(answer));
      default -> errors != null;
    };
  }

  private static boolean isStream(Map<String, @Nullable Object> answer) {
    return answer.get("events") instanceof List
        && STREAM_ENDS.contains(String.valueOf(answer.get("end")));
  }

  private static boolean isRefusal(@Nullable Object errors) {
    return errors instanceof List<?> list
        && !list.isEmpty()
        && list.stream()
            .allMatch(item -> item instanceof Map<?, ?> e && e.get("message") instanceof String);
  }
}
