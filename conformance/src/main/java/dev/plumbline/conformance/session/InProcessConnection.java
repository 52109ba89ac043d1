package dev.plumbline.conformance.session;

import dev.plumbline.conformance.target.GraphQlTarget;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.harness.driver.Connection;
import dev.plumbline.harness.driver.DriverConnection;
import dev.plumbline.harness.driver.Trouble;
import dev.plumbline.manifest.io.Json;
import java.time.Duration;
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
  public Hello start() {
    if (handshake == null) {
      handshake = target.start();
    }
    return new Hello(handshake.version(), handshake.capabilities(), handshake.settings());
  }

  @Override
  public Map<String, @Nullable Object> ask(Map<String, @Nullable Object> request) {
    Object answer;
    try {
      answer = target.answer(new Request(request));
    } catch (LinkageError | OutOfMemoryError ourSetUp) {
      throw new Trouble("could not run: " + ourSetUp);
    } catch (Throwable escaped) { // Kotlin throws checked exceptions without declaring them.
      return Collections.singletonMap("exception", escaped.toString());
    }
    try {
      return DriverConnection.read(Json.write(answer));
    } catch (IllegalArgumentException notJson) {
      throw Trouble.nonsense("not JSON values", String.valueOf(notJson.getMessage()));
    }
  }

  @Override
  public String abandon() {
    return "";
  }

  @Override
  public Duration timeToWindDown() {
    return Duration.ofSeconds(20);
  }

  @Override
  public void close() {
    target.close();
  }
}
