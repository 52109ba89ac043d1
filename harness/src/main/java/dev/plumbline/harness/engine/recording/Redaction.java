package dev.plumbline.harness.engine.recording;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.driver.DriverCommandLine;
import dev.plumbline.harness.driver.Secrets;
import dev.plumbline.harness.driver.Supervisor;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.results.Target;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.io.InputException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.platform.engine.TestExecutionResult;
import org.opentest4j.TestAbortedException;

/**
 * Takes a target's secrets out of all that one execution stores or shows. That happens after the
 * tests have judged, since a secret may be a word that a right answer holds too.
 */
public final class Redaction {
  private final Secrets ofDriver;
  private final Secrets all;

  public Redaction(Settings settings) {
    ofDriver = secretsOfDriver(settings);
    all = secretsOfDriver(settings);
  }

  private static Secrets secretsOfDriver(Settings settings) {
    try {
      return settings
          .parameters()
          .get(Supervisor.DRIVER)
          .map(command -> DriverCommandLine.parse(command).secrets(System.getenv()))
          .orElseGet(Secrets::new);
    } catch (InputException e) {
      // Such a driver is never started, and its provider says why.
      return new Secrets();
    }
  }

  /** A test's input is the provider's own text, and keeps such a secret so that it can be rerun. */
  public void add(String secret) {
    all.addWhole(secret);
  }

  public String of(String text) {
    return all.hideIn(text);
  }

  TestResult of(TestResult test) {
    return new TestResult(
        test.id(),
        test.name(),
        test.section(),
        test.requirements(),
        test.level(),
        test.outcome(),
        of(test.reason()),
        of(test.message()),
        test.evidence().stream()
            .map(e -> new Evidence(ofDriver.hideIn(e.input()), of(e.expected()), of(e.actual())))
            .toList(),
        test.source(),
        test.marks().withTexts(this::of));
  }

  Target of(Target target) {
    Map<String, String> settings = new HashMap<>();
    target
        .settings()
        .forEach((key, value) -> settings.put(ofDriver.hideIn(key), ofDriver.hideIn(value)));
    return new Target(
        target.name(),
        ofDriver.hideIn(target.version()),
        settings,
        target.rerunCommand(),
        target.capabilities().stream()
            .map(name -> name.contains(":") ? ofDriver.hideIn(name) : name)
            .collect(Collectors.toSet()));
  }

  /** What a launcher is told. A throwable that holds a secret anywhere gives way to a plain one. */
  public TestExecutionResult of(TestExecutionResult result) {
    Throwable thrown = result.getThrowable().orElse(null);
    if (thrown == null || all.isEmpty()) {
      return result;
    }
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    if (of(trace.toString()).equals(trace.toString())) {
      return result;
    }
    String message = of(String.valueOf(thrown.getMessage()));
    boolean failed = result.getStatus() == TestExecutionResult.Status.FAILED;
    Throwable plain =
        !failed
            ? new TestAbortedException(message)
            : thrown instanceof AssertionError
                ? new AssertionError(message)
                : new IllegalStateException(thrown.getClass().getName() + ": " + message);
    plain.setStackTrace(thrown.getStackTrace());
    return failed ? TestExecutionResult.failed(plain) : TestExecutionResult.aborted(plain);
  }
}
