package dev.plumbline.conformance.session;

import dev.plumbline.conformance.target.GraphQlTarget;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.manifest.io.Json;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A target in this JVM. Its answers pass through JSON, so that it is judged as a driver is. */
final class InProcessConnection implements Connection {
  private final GraphQlTarget target;
  private @Nullable Handshake handshake;

  InProcessConnection(GraphQlTarget target) {
    this.target = target;
  }

  @Override
  public Handshake start() {
    if (handshake == null) {
      handshake = target.start();
    }
    return handshake;
  }

  @Override
  public Map<String, @Nullable Object> ask(Request request) {
    Object answer;
    try {
      answer = target.answer(request);
    } catch (LinkageError | OutOfMemoryError ourSetUp) {
      throw new Trouble("could not run: " + ourSetUp);
    } catch (Throwable escaped) { // Kotlin throws checked exceptions without declaring them.
      return Collections.singletonMap("exception", escaped.toString());
    }
    try {
      return Answers.read(Json.write(answer));
    } catch (IllegalArgumentException notJson) {
      throw Trouble.nonsense("not JSON values", String.valueOf(notJson.getMessage()));
    }
  }

  @Override
  public String abandon() {
    return "";
  }

  @Override
  public void close() {
    target.close();
  }
}
