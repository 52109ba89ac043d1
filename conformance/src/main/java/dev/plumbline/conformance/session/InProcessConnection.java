package dev.plumbline.conformance.session;

import dev.plumbline.conformance.target.GraphQlTarget;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.harness.driver.Connection;
import dev.plumbline.harness.driver.DriverConnection;
import dev.plumbline.harness.driver.Trouble;
import dev.plumbline.manifest.io.Json;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A target in this JVM. Its answers pass through JSON, so that it is judged as a driver is. A call
 * that hangs cannot be stopped, so a restart leaves it behind and makes another instance.
 */
final class InProcessConnection implements Connection {
  private static final long MILLIS_TO_WIND_DOWN = 200;

  /** One instance of the target, with a permit that a call holds. */
  private record Life(GraphQlTarget target, Handshake handshake, Semaphore idle) {}

  private final GraphQlTarget first;
  private volatile @Nullable Life life;

  InProcessConnection(GraphQlTarget target) {
    this.first = target;
  }

  @Override
  public Hello start() {
    Life current = life;
    if (current == null || !windsDown(current)) {
      GraphQlTarget target = current == null ? first : newInstance();
      current = new Life(target, target.start(), new Semaphore(1));
      life = current;
    }
    Handshake handshake = current.handshake();
    return new Hello(handshake.version(), handshake.capabilities(), handshake.settings());
  }

  private static boolean windsDown(Life life) {
    try {
      boolean isIdle = life.idle().tryAcquire(MILLIS_TO_WIND_DOWN, TimeUnit.MILLISECONDS);
      life.idle().release(isIdle ? 1 : 0);
      return isIdle;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private GraphQlTarget newInstance() {
    try {
      return first.getClass().getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new Trouble("is still busy, and no second instance of it can be made: " + e);
    }
  }

  @Override
  public Map<String, @Nullable Object> ask(Map<String, @Nullable Object> request) {
    Life current = Objects.requireNonNull(life);
    Object answer;
    current.idle().acquireUninterruptibly();
    try {
      answer = current.target().answer(new Request(request));
    } catch (OutOfMemoryError e) {
      throw Trouble.crash("ran out of memory");
    } catch (LinkageError ourSetUp) {
      throw new Trouble("could not run: " + ourSetUp);
    } catch (Throwable escaped) { // Kotlin throws checked exceptions without declaring them.
      return Collections.singletonMap("exception", escaped.toString());
    } finally {
      current.idle().release();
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
  public void close() {
    Life current = life;
    if (current != null && windsDown(current)) {
      current.target().close();
    }
  }
}
