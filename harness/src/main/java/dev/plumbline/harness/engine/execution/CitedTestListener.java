package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.engine.config.Console;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.results.Results;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Sees how the spec tests of other engines end. They keep their ids, life cycles and places in an
 * IDE. A plan without any is left alone.
 */
public final class CitedTestListener implements TestExecutionListener {
  private final @Nullable Consumer<Results> receiver;
  private volatile @Nullable CitedRun run;
  private volatile @Nullable Clashes clashes;

  /** Writes results files, and tells the console of gaps and warnings. */
  public CitedTestListener() {
    this.receiver = null;
  }

  /** Hands each spec's results to the caller, as an engine with the same receiver does. */
  public CitedTestListener(Consumer<Results> receiver) {
    this.receiver = receiver;
  }

  @Override
  public void testPlanExecutionStarted(TestPlan plan) {
    Settings settings = new Settings(plan.getConfigurationParameters());
    if (receiver == null) {
      settings.hints().forEach(Console::warnOnce);
      clashes = new Clashes(plan);
    }
    run =
        settings.isDryRun() || settings.isInsideContainer()
            ? null
            : CitedRun.start(plan, settings, receiver);
  }

  @Override
  public void testPlanExecutionFinished(TestPlan plan) {
    CitedRun ended = run;
    run = null;
    clashes = null;
    if (ended != null) {
      ended.finish();
    }
  }

  @Override
  public void dynamicTestRegistered(TestIdentifier id) {
    guard(current -> current.registered(id));
  }

  @Override
  public void executionSkipped(TestIdentifier id, String reason) {
    guard(current -> current.skipped(id, Objects.requireNonNullElse(reason, "Skipped")));
  }

  @Override
  public void executionStarted(TestIdentifier id) {
    guard(current -> current.started(id));
  }

  @Override
  public void executionFinished(TestIdentifier id, TestExecutionResult result) {
    guard(current -> current.finished(id, result));
    Clashes known = clashes;
    if (known != null && result.getStatus() == TestExecutionResult.Status.FAILED) {
      known.explain(id).ifPresent(Console::warnOnce);
    }
  }

  // A launcher only logs what a listener throws.
  private void guard(Consumer<CitedRun> action) {
    CitedRun current = run;
    if (current != null) {
      try {
        action.accept(current);
      } catch (RuntimeException | LinkageError | StackOverflowError e) {
        current.breakOff("Plumbline's listener failed: " + e);
        throw e;
      }
    }
  }
}
