package dev.plumbline.harness.driver;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.TargetProvider;
import dev.plumbline.harness.internal.RunningTest;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Json;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A started target, which any number of threads may ask and which sees one request at a time unless
 * it offers to take more. It is restarted after any trouble.
 */
@API(status = STABLE, since = "0.1.0")
public final class Supervisor implements AutoCloseable {
  /** The setting that holds a driver's command. */
  public static final String DRIVER = "plumbline.driver";

  /** The setting that says how many seconds an answer may take. */
  public static final String TIMEOUT = "plumbline.timeout";

  @API(status = INTERNAL)
  public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(20);

  private final WatchedConnection target;
  private final Connection.Hello hello;

  /**
   * Starts the target.
   *
   * @param onGivingUp told why, once the target has had too much trouble to go on
   */
  @API(status = INTERNAL)
  public Supervisor(Connection connection, Duration timeout, Consumer<String> onGivingUp) {
    this.target = new WatchedConnection(connection, timeout, onGivingUp);
    try {
      hello = await(target.open());
    } catch (NoAnswerException e) {
      target.close();
      throw e;
    }
  }

  /**
   * Starts the driver that {@code --driver}, or the setting {@value #DRIVER}, names.
   *
   * @throws NoAnswerException if it does not start
   */
  public static Supervisor ofDriver(TargetProvider.Context context) {
    String command =
        context
            .parameter(DRIVER)
            .orElseThrow(
                () -> new NoAnswerException("There is no driver. Give --driver, or set " + DRIVER));
    return new Supervisor(
        new DriverConnection(DriverCommandLine.parse(command).words()),
        context.parameter(TIMEOUT).map(Supervisor::seconds).orElse(DEFAULT_TIMEOUT),
        context::breakOff);
  }

  /** Reads a timeout as the user gives it. */
  @API(status = INTERNAL)
  public static Duration seconds(String text) {
    if (!text.matches("\\d{1,6}(\\.\\d{1,3})?") || Double.parseDouble(text) == 0) {
      throw new InputException(
          "The timeout \"" + text + "\" is not a number of seconds. Give one above 0, such as 20.");
    }
    return Duration.ofMillis(Math.round(Double.parseDouble(text) * 1000));
  }

  public Connection.Hello hello() {
    return hello;
  }

  /**
   * Names a request that any working target answers. After a hang or a crash it shows whether the
   * target still works. Without one, the last request that was answered serves.
   */
  public void checkHealthWith(Map<String, @Nullable Object> request) {
    target.checkHealthWith(request);
  }

  /**
   * Sends a request as one line of JSON, and returns the answer.
   *
   * @throws AssertionError if the target hangs or crashes on it twice, and works after a restart
   * @throws NoAnswerException for any other trouble, so that it is never taken for a refusal
   */
  public Map<String, @Nullable Object> ask(Map<String, @Nullable Object> request) {
    try {
      return ask(request, answer -> {});
    } catch (TargetStopped stopped) {
      Evidence.record(Json.write(request), "an answer", String.valueOf(stopped.getMessage()));
      Evidence.likelyCause(stopped.hung() ? "The target hangs" : "The target crashes");
      throw stopped;
    }
  }

  /**
   * Leaves the evidence of a {@link TargetStopped} to the caller.
   *
   * @param check throws {@link Trouble} for an answer that is nonsense
   */
  @API(status = INTERNAL)
  public Map<String, @Nullable Object> ask(
      Map<String, @Nullable Object> request, Consumer<Map<String, @Nullable Object>> check) {
    return await(target.ask(request, check, RunningTest.isKnownGap()));
  }

  // What is thrown is made anew, so that its trace is the caller's.
  private static <T> T await(CompletableFuture<T> outcome) {
    try {
      return outcome.get();
    } catch (ExecutionException e) {
      String message = String.valueOf(e.getCause() == null ? e : e.getCause().getMessage());
      if (e.getCause() instanceof TargetStopped stopped) {
        throw new TargetStopped(message, stopped.hung());
      }
      throw new NoAnswerException(message);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new NoAnswerException("The wait for the target was interrupted");
    }
  }

  @Override
  public void close() {
    target.close();
  }
}
