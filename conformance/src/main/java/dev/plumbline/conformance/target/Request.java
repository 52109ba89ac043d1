package dev.plumbline.conformance.target;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One request of the driver protocol. Integers in it are {@link java.math.BigInteger}s and other
 * numbers {@link java.math.BigDecimal}s, so that none is rounded before the adapter sees it.
 */
@API(status = STABLE, since = "0.1.0")
public record Request(Map<String, @Nullable Object> members) {
  public Request {
    members = Collections.unmodifiableMap(new LinkedHashMap<>(members));
  }

  public static Request of(String operation) {
    return new Request(Collections.singletonMap("op", operation));
  }

  public Request with(String member, @Nullable Object value) {
    Map<String, @Nullable Object> changed = new LinkedHashMap<>(members);
    changed.put(member, value);
    return new Request(changed);
  }

  public String operation() {
    return text("op");
  }

  /** The capability that a target needs for this request. */
  public String capability() {
    return operation().equals("parse") ? "parse-" + text("kind") : operation();
  }

  public String text(String member) {
    if (members.get(member) instanceof String text) {
      return text;
    }
    throw new IllegalArgumentException("The request has no text named " + member);
  }

  /** The object of that name, or an empty one. */
  @SuppressWarnings("unchecked") // JSON keys are always strings.
  public Map<String, @Nullable Object> object(String member) {
    return members.get(member) instanceof Map<?, ?> map
        ? (Map<String, @Nullable Object>) map
        : Map.of();
  }

  public List<String> proposals() {
    return members.get("proposals") instanceof List<?> names
        ? names.stream().map(String::valueOf).toList()
        : List.of();
  }
}
