package dev.plumbline.harness.driver;

import dev.plumbline.manifest.io.Json;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A target behind a driver: numbered JSON lines, one answer to each request. */
public final class DriverConnection implements Connection {
  private static final BigInteger PROTOCOL = BigInteger.ONE;

  private final DriverCommandLine command;
  private final Secrets secrets;
  private final Consumer<String> onAnswer;
  private final AtomicReference<@Nullable DriverProcess> running = new AtomicReference<>();
  private final AtomicLong nextId = new AtomicLong();
  private volatile boolean offersPipelining;
  private volatile boolean hadTrouble;

  public DriverConnection(List<String> command) {
    this(command, line -> {});
  }

  /** Shows {@code onAnswer} each line that is a JSON object, as the driver wrote it. */
  public DriverConnection(List<String> command, Consumer<String> onAnswer) {
    this.command = new DriverCommandLine(command);
    this.secrets = this.command.secrets(System.getenv());
    this.onAnswer = onAnswer;
  }

  @Override
  public Hello start() {
    DriverProcess process = DriverProcess.start(command.words());
    running.set(process);
    Map<String, @Nullable Object> request = new LinkedHashMap<>();
    request.put("op", "hello");
    request.put("protocol", PROTOCOL);
    Map<String, @Nullable Object> answer = ask(request);
    Hello hello = hello(answer);
    process.noteDescendants();
    offersPipelining = Boolean.TRUE.equals(answer.get("pipelining"));
    return hello;
  }

  private Hello hello(Map<String, @Nullable Object> answer) {
    if (answer.get("protocol") instanceof BigInteger other && !other.equals(PROTOCOL)) {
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
      given.forEach((name, value) -> settings.put(name.toString(), String.valueOf(value)));
    }
    return new Hello(
        version, capabilities.stream().map(String::valueOf).collect(Collectors.toSet()), settings);
  }

  @Override
  public Map<String, @Nullable Object> ask(Map<String, @Nullable Object> request) {
    DriverProcess process = running.get();
    if (process == null) {
      throw new Trouble("is not running");
    }
    long id = nextId.getAndIncrement();
    process.send(numbered(request, id));
    return receive(process, id);
  }

  /** Whether requests are sent before earlier ones have been answered. */
  public boolean isPipelining() {
    // After trouble, requests that went to the dead process are sent again, each in its turn.
    return offersPipelining && !hadTrouble;
  }

  @Override
  public Supplier<Map<String, @Nullable Object>> enqueue(Map<String, @Nullable Object> request) {
    DriverProcess process = running.get();
    if (process == null || !isPipelining()) {
      return () -> ask(request);
    }
    long id = nextId.getAndIncrement();
    process.sendAhead(numbered(request, id));
    return () -> process.equals(running.get()) ? receive(process, id) : ask(request);
  }

  private static String numbered(Map<String, @Nullable Object> request, long id) {
    Map<String, @Nullable Object> numbered = new LinkedHashMap<>(request);
    numbered.put("id", id);
    return Json.write(numbered);
  }

  private Map<String, @Nullable Object> receive(DriverProcess process, long id) {
    String line = process.receive();
    Map<String, @Nullable Object> answer = read(line);
    onAnswer.accept(line);
    if (!BigInteger.valueOf(id).equals(answer.remove("id"))) {
      throw Trouble.nonsense("its id is not the request's", line);
    }
    return answer;
  }

  /** One answer, from its JSON text. */
  @SuppressWarnings("unchecked") // JSON keys are always strings.
  public static Map<String, @Nullable Object> read(String line) {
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

  @Override
  public String abandon() {
    hadTrouble = true;
    DriverProcess process = running.getAndSet(null);
    return process == null ? "" : process.kill();
  }

  @Override
  public String withoutSecrets(String text) {
    return secrets.hideIn(text);
  }

  @Override
  public void close() {
    DriverProcess process = running.getAndSet(null);
    if (process != null) {
      process.stop();
    }
  }
}
