package dev.plumbline.harness.driver;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A way to reach a target. Starting and asking may block or throw {@link Trouble}; a {@link
 * Supervisor} sets the deadline, and makes one call at a time.
 */
public interface Connection {
  /** What a target says of itself. */
  @API(status = STABLE, since = "0.1.0")
  record Hello(String version, Set<String> capabilities, Map<String, String> settings) {}

  /** Called again after {@link #abandon}. */
  Hello start();

  Map<String, @Nullable Object> ask(Map<String, @Nullable Object> request);

  /**
   * Is told of each request as it joins the queue, from any thread, and must not block. What it
   * returns is called when the request's turn has come.
   */
  default Supplier<Map<String, @Nullable Object>> enqueue(Map<String, @Nullable Object> request) {
    return () -> ask(request);
  }

  /** Drops a target in trouble, from any thread, and returns its last words. */
  String abandon();

  /** Text from the target, as it may be shown. */
  default String withoutSecrets(String text) {
    return text;
  }

  void close();
}
