package dev.plumbline.conformance.session;

import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A way to reach a target. Starting and asking may block, so the session sets the deadline. */
interface Connection {
  Handshake start();

  Map<String, @Nullable Object> ask(Request request);

  /** Drops a target in trouble, from any thread, and returns its last words. */
  String abandon();

  void close();
}
