package dev.plumbline.conformance.expect;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What section 7.1 demands of every response, whichever test asked for it. */
final class ResponseShape {
  private static final Set<String> ENTRIES = Set.of("data", "errors", "extensions");

  private ResponseShape() {}

  static Map<?, ?> checked(Exchange exchange, @Nullable Object response) {
    if (!(response instanceof Map<?, ?> map)) {
      throw exchange.failure("a response, which is a map (7.1)");
    }
    Optional<String> broken = brokenRule(map);
    if (broken.isPresent()) {
      throw exchange.failure("a well-formed response: " + broken.get());
    }
    return map;
  }

  private static Optional<String> brokenRule(Map<?, ?> response) {
    Object data = response.get("data");
    if (!ENTRIES.containsAll(response.keySet())) {
      return Optional.of("no entries but data, errors and extensions (7.1.8)");
    }
    if (data != null && !(data instanceof Map)) {
      return Optional.of("data is a map or null (7.1.5)");
    }
    if (!isMapIfPresent(response, "extensions")) {
      return Optional.of("extensions is a map (7.1.7)");
    }
    if (!response.containsKey("errors")) {
      return data == null
          ? Optional.of("errors say why there is no data (7.1.3, 7.1.5)")
          : Optional.empty();
    }
    if (!(response.get("errors") instanceof List<?> errors) || errors.isEmpty()) {
      return Optional.of("errors is left out, or a list that is not empty (7.1.6)");
    }
    return errors.stream().flatMap(error -> brokenRuleOfError(error).stream()).findFirst();
  }

  private static Optional<String> brokenRuleOfError(@Nullable Object item) {
    if (!(item instanceof Map<?, ?> error) || !(error.get("message") instanceof String)) {
      return Optional.of("each error is a map with a string as its message (7.1.6)");
    }
    if (!isMapIfPresent(error, "extensions")) {
      return Optional.of("an error's extensions is a map (7.1.6)");
    }
    if (error.get("path") != null && !isPath(error.get("path"))) {
      return Optional.of("a path is a list of names and indices (7.1.4)");
    }
    return Optional.empty();
  }

  private static boolean isMapIfPresent(Map<?, ?> parent, String key) {
    return !parent.containsKey(key) || parent.get(key) instanceof Map;
  }

  private static boolean isPath(@Nullable Object path) {
    return path instanceof List<?> segments
        && segments.stream()
            .allMatch(s -> s instanceof String || (s instanceof BigInteger i && i.signum() >= 0));
  }
}
