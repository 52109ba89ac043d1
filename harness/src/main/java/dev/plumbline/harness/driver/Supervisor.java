package dev.plumbline.harness.driver;

import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.TargetProvider;
import dev.plumbline.manifest.io.InputException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A started target, which any number of threads may ask and which sees one request at a time unless
 * it offers to take more. Whatever goes wrong with it becomes a {@link NoAnswerException}, so that
 * it can never be taken for a refusal; the next request restarts it.
 */
public final class Supervisor implements AutoCloseable {
  /** The setting that holds a driver's command. */
  public static final String DRIVER = "plumbline.driver";

  /** The setting that says how many seconds an answer may take. */
  public static final String TIMEOUT = "plumbline.timeout";

  public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(20);
  private static final Duration LEAST_TIME_TO_START = Duration.ofSeconds(10);
  private static final int MOST_TROUBLES_IN_A_ROW = 5;
  private static final int MOST_TROUBLES = 100;

  private final Connection connection;
  private final Duration timeout;
  private final Consumer<String> onGivingUp;
  private final Turns turns;
  private final Object queueing = new Object();
  private final Connection.Hello hello;

  // Only whoever has the turn touches these.
  private boolean running;
  private int troublesInARow;
  private int troubles;
  private @Nullable String givenUp;

  /**
   * Starts the target.
   *
   * @param onGivingUp told why, once the target has had too much trouble to go on
   */
  public Supervisor(Connection connection, Duration timeout, Consumer<String> onGivingUp) {
    this.connection = connection;
    this.timeout = timeout;
    this.onGivingUp = onGivingUp;
    this.turns = new Turns(timeout, connection.timeToWindDown(), this::giveUpAsStuck);
    try {
      hello = await(inTurn(this::start));
    } catch (NoAnswerException e) {
      turns.close();
      throw e;
    }
  }

  /** Starts the driver that {@code --driver}, or the setting {@value #DRIVER}, names. */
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

  public Map<String, @Nullable Object> ask(Map<String, @Nullable Object> request) {
    return ask(request, answer -> {});
  }

  /** The {@code check} throws {@link Trouble} for an answer that is nonsense. */
  public Map<String, @Nullable Object> ask(
      Map<String, @Nullable Object> request, Consumer<Map<String, @Nullable Object>> check) {
    CompletableFuture<Map<String, @Nullable Object>> outcome;
    // Answers are read in the order in which the connection heard of their requests.
    synchronized (queueing) {
      Supplier<Map<String, @Nullable Object>> call = connection.enqueue(request);
      outcome = inTurn(() -> answer(call, check));
    }
    return await(outcome);
  }

  private Map<String, @Nullable Object> answer(
      Supplier<Map<String, @Nullable Object>> call, Consumer<Map<String, @Nullable Object>> check) {
    if (!running) {
      start();
    }
    Map<String, @Nullable Object> answer = turns.within(timeout, call);
    check.accept(answer);
    troublesInARow = 0;
    return answer;
  }

  private Connection.Hello start() {
    Connection.Hello started =
        turns.within(Collections.max(List.of(timeout, LEAST_TIME_TO_START)), connection::start);
    running = true;
    return started;
  }

  private <T> CompletableFuture<T> inTurn(Supplier<T> work) {
    CompletableFuture<T> outcome = new CompletableFuture<>();
    turns.add(
        () -> {
          if (givenUp == null) {
            outcome.complete(work.get());
          } else {
            outcome.completeExceptionally(new NoAnswerException(givenUp));
          }
        },
        trouble -> outcome.completeExceptionally(new NoAnswerException(abandon(trouble))));
    return outcome;
  }

  private static <T> T await(CompletableFuture<T> outcome) {
    try {
      return outcome.get();
    } catch (ExecutionException e) {
      throw new NoAnswerException(
          String.valueOf(e.getCause() == null ? e : e.getCause().getMessage()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new NoAnswerException("The wait for the target was interrupted");
    }
  }

  private String abandon(Trouble trouble) {
    running = false;
    String stderr = connection.abandon();
    String account =
        connection.withoutSecrets(
            "The target "
                + trouble.getMessage()
                + (stderr.isEmpty() ? "" : "\nIts standard error:\n" + stderr));
    troubles++;
    troublesInARow++;
    if (troublesInARow >= MOST_TROUBLES_IN_A_ROW) {
      giveUp("No answer to " + troublesInARow + " requests in a row. " + account);
    } else if (troubles >= MOST_TROUBLES) {
      giveUp("No answer to " + troubles + " requests. " + account);
    }
    return account;
  }

  private void giveUpAsStuck() {
    giveUp(
        "The target is still busy with a request that timed out, and nothing can stop it in this"
            + " JVM. Give it a longer timeout, or put it behind a driver.");
  }

  private void giveUp(String why) {
    givenUp = why;
    onGivingUp.accept(why);
  }

  @Override
  public void close() {
    if (turns.close()) {
      connection.close();
    } else {
      connection.abandon();
    }
  }
}
