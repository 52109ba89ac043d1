package dev.plumbline.conformance.session;

import dev.plumbline.conformance.catalog.Launch;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.UnsupportedByTarget;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A started target. Whatever goes wrong with it becomes a {@link NoAnswerException}, so that it can
 * never be taken for a refusal; the next request restarts it.
 */
public final class TargetSession implements AutoCloseable {
  public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(20);
  private static final Duration LEAST_TIME_TO_START = Duration.ofSeconds(10);
  private static final int MOST_TROUBLES_IN_A_ROW = 5;
  private static final int MOST_TROUBLES = 100;

  private final Connection connection;
  private final Duration timeout;
  private final Consumer<String> onGivingUp;
  private final Deadline deadline = new Deadline();
  private final Handshake handshake;
  private boolean running;
  private int troublesInARow;
  private int troubles;

  /**
   * Starts the target.
   *
   * @param onGivingUp told why, once the target has had too much trouble to go on
   */
  public TargetSession(Launch launch, Duration timeout, Consumer<String> onGivingUp) {
    this.connection = connect(launch);
    this.timeout = timeout;
    this.onGivingUp = onGivingUp;
    try {
      handshake = start();
    } catch (Trouble trouble) {
      String account = abandon(trouble);
      deadline.close();
      throw new NoAnswerException(account);
    }
  }

  private static Connection connect(Launch launch) {
    if (launch instanceof Launch.InProcess inProcess) {
      return new InProcessConnection(inProcess.target());
    }
    if (launch instanceof Launch.Driver driver) {
      return new DriverConnection(driver.command());
    }
    throw new NoAnswerException(((Launch.NotInstalled) launch).cure());
  }

  public Handshake handshake() {
    return handshake;
  }

  public synchronized Map<String, @Nullable Object> ask(Request request) {
    request.proposals().forEach(proposal -> requireCapability("proposal:" + proposal));
    requireCapability(request.capability());
    Map<String, @Nullable Object> answer = exchange(request);
    if (answer.get("unsupported") instanceof String reason) {
      throw new UnsupportedByTarget(reason);
    }
    return answer;
  }

  private void requireCapability(String capability) {
    if (!handshake.capabilities().contains(capability)) {
      throw new UnsupportedByTarget("The target does not offer " + capability + ".");
    }
  }

  private Map<String, @Nullable Object> exchange(Request request) {
    try {
      if (!running) {
        start();
      }
      Map<String, @Nullable Object> answer =
          deadline.within(timeout, () -> connection.ask(request));
      Answers.check(request, answer);
      troublesInARow = 0;
      return answer;
    } catch (Trouble trouble) {
      String account = abandon(trouble);
      count(account);
      throw new NoAnswerException(account);
    }
  }

  private Handshake start() {
    Duration limit = Collections.max(List.of(timeout, LEAST_TIME_TO_START));
    Handshake started = deadline.within(limit, connection::start);
    running = true;
    return started;
  }

  private String abandon(Trouble trouble) {
    running = false;
    String stderr = connection.abandon();
    return "The target "
        + trouble.getMessage()
        + (stderr.isEmpty() ? "" : "\nIts standard error:\n" + stderr);
  }

  private void count(String account) {
    troubles++;
    troublesInARow++;
    if (troublesInARow >= MOST_TROUBLES_IN_A_ROW) {
      onGivingUp.accept("No answer to " + troublesInARow + " requests in a row. " + account);
    } else if (troubles >= MOST_TROUBLES) {
      onGivingUp.accept("No answer to " + troubles + " requests. " + account);
    }
  }

  @Override
  public synchronized void close() {
    deadline.close();
    connection.close();
  }
}
