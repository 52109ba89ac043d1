package dev.plumbline.conformance.session;

import dev.plumbline.conformance.catalog.Launch;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.UnsupportedByTarget;
import dev.plumbline.harness.driver.Connection;
import dev.plumbline.harness.driver.DriverConnection;
import dev.plumbline.harness.driver.Supervisor;
import dev.plumbline.harness.driver.TargetStopped;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A started GraphQL target, which is asked only for what it offers. */
public final class TargetSession implements AutoCloseable {
  public static final Duration DEFAULT_TIMEOUT = Supervisor.DEFAULT_TIMEOUT;

  private final Supervisor supervisor;
  private final Handshake handshake;

  /**
   * Starts the target.
   *
   * @param onGivingUp told why, once the target has had too much trouble to go on
   * @throws NoAnswerException if it does not start, or offers what the protocol does not know
   */
  public TargetSession(Launch launch, Duration timeout, Consumer<String> onGivingUp) {
    this(new Supervisor(connect(launch), timeout, onGivingUp));
    // Else the tests of what it meant to offer would be unsupported, and the run green.
    String problem = Capabilities.problemWith(handshake.capabilities()).orElse(null);
    if (problem != null) {
      supervisor.close();
      throw new NoAnswerException(problem);
    }
  }

  /** Takes the target's word for its capabilities. */
  public TargetSession(Supervisor supervisor) {
    this.supervisor = supervisor;
    Connection.Hello hello = supervisor.hello();
    this.handshake = new Handshake(hello.version(), hello.capabilities(), hello.settings());
    Capabilities.simplestRequest(hello.capabilities())
        .map(Request::members)
        .ifPresent(supervisor::checkHealthWith);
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

  /**
   * For a request that makes the target hang or crash, the answer has the members {@code stopped},
   * which says what happened, and {@code hung}. It also counts as an {@code exception}.
   */
  public Map<String, @Nullable Object> ask(Request request) {
    request.proposals().forEach(proposal -> requireCapability("proposal:" + proposal));
    requireCapability(request.capability());
    Map<String, @Nullable Object> answer;
    try {
      answer = supervisor.ask(request.members(), given -> Answers.check(request, given));
    } catch (TargetStopped e) {
      String account = String.valueOf(e.getMessage());
      return Map.of("exception", account, "stopped", account, "hung", e.hung());
    }
    if (answer.get("unsupported") instanceof String reason) {
      throw new UnsupportedByTarget(reason);
    }
    return answer;
  }

  private void requireCapability(String capability) {
    if (!handshake.capabilities().contains(capability)) {
      throw new UnsupportedByTarget(Capabilities.lackOf(capability));
    }
  }

  @Override
  public void close() {
    supervisor.close();
  }
}
