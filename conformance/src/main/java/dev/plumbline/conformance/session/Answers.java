package dev.plumbline.conformance.session;

import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.manifest.io.Json;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells an answer from nonsense. Only the protocol's envelope is looked at: what is inside a tree
 * or a response is for the tests to judge.
 */
final class Answers {
  static final int PROTOCOL = 1;
  private static final List<String> STREAM_ENDS =
      List.of("complete", "error", "cancelled", "unknown");

  private Answers() {}

  @SuppressWarnings("unchecked") // JSON keys are always strings.
  static Map<String, @Nullable Object> read(String line) {
    Object value;
    try {
      value = Json.parse(line);
    } catch (RuntimeException notJson) {
      throw Trouble.nonsense("not JSON", line);
    }
    if (value instanceof Map<?, ?> answer) {
      return (Map<String, @Nullable Object>) answer;
    }
    throw Trouble.nonsense("not a JSON object", line);
  }

  static Handshake handshake(Map<String, @Nullable Object> answer) {
    if (answer.get("protocol") instanceof BigInteger other
        && !other.equals(BigInteger.valueOf(PROTOCOL))) {
      throw new Trouble("speaks protocol " + other + ", and this Plumbline speaks " + PROTOCOL);
    }
    if (!(answer.get("protocol") instanceof BigInteger
        && answer.get("name") instanceof String
        && answer.get("version") instanceof String version
        && answer.get("capabilities") instanceof List<?> capabilities)) {
      throw Trouble.nonsense(
          "hello needs protocol, name, version and capabilities", Json.write(answer));
    }
    Map<String, String> settings = new HashMap<>();
    if (answer.get("settings") instanceof Map<?, ?> given) {
      given.forEach((name, value) -> settings.put(String.valueOf(name), String.valueOf(value)));
    }
    Set<String> offered = capabilities.stream().map(String::valueOf).collect(Collectors.toSet());
    return new Handshake(version, offered, settings);
  }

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
