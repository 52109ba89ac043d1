package dev.plumbline.conformance.session;

import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.manifest.io.Json;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A target behind a driver: numbered JSON lines, one answer to each request. */
final class DriverConnection implements Connection {
  private final List<String> command;
  private final AtomicReference<@Nullable DriverProcess> running = new AtomicReference<>();
  private final AtomicLong nextId = new AtomicLong();

  DriverConnection(List<String> command) {
    this.command = command;
  }

  @Override
  public Handshake start() {
    DriverProcess process = DriverProcess.start(command);
    running.set(process);
    Handshake handshake =
        Answers.handshake(ask(Request.of("hello").with("protocol", Answers.PROTOCOL)));
    process.noteDescendants();
    return handshake;
  }

  @Override
  public Map<String, @Nullable Object> ask(Request request) {
    DriverProcess process = running.get();
    if (process == null) {
      throw new Trouble("is not running");
    }
    long id = nextId.getAndIncrement();
    String line = process.exchange(Json.write(request.with("id", id).members()));
    Map<String, @Nullable Object> answer = Answers.read(line);
    if (!BigInteger.valueOf(id).equals(answer.remove("id"))) {
      throw Trouble.nonsense("its id is not the request's", line);
    }
    return answer;
  }

  @Override
  public String abandon() {
    DriverProcess process = running.getAndSet(null);
    return process == null ? "" : process.kill();
  }

  @Override
  public void close() {
    DriverProcess process = running.getAndSet(null);
    if (process != null) {
      process.stop();
    }
  }
}
