package dev.plumbline.conformance.target;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An implementation under test, found through {@link java.util.ServiceLoader}. Requests and answers
 * are those of the driver protocol, as maps, lists, strings, numbers, booleans and nulls.
 *
 * <p>An adapter translates, and never repairs or judges. It lets any exception escape that is not
 * the implementation's way to refuse input; the test then fails.
 */
@API(status = STABLE, since = "0.1.0")
public interface GraphQlTarget extends AutoCloseable {

  /** What {@code --target} calls it. Every provider is asked, so load nothing heavy here. */
  String name();

  /** Called once, before any request. */
  Handshake start();

  /** Called only for what the handshake offers, one request at a time. */
  Map<String, ? extends @Nullable Object> answer(Request request);

  @Override
  default void close() {}
}
