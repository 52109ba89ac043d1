package dev.plumbline.harness.engine;

import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.declared.DeclaredTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.reporting.FileEntry;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.opentest4j.TestAbortedException;

/** Passes Jupiter's events on as our own. It is called on the thread that runs the test. */
final class Relay implements TestExecutionListener {
  private final EngineExecutionListener listener;
  private final @Nullable String onlyTest;
  private final Endings endings;
  private final List<Step> classes = new ArrayList<>();
  private final Map<UniqueId, Step> steps = new ConcurrentHashMap<>();

  /** What Jupiter registers while running, and so must start, but was not selected. */
  private final Map<UniqueId, Step> unwanted = new ConcurrentHashMap<>();

  private volatile @Nullable Throwable trouble;

  Relay(EngineExecutionListener listener, @Nullable String onlyTest) {
    this.listener = listener;
    this.onlyTest = onlyTest;
    this.endings = new Endings(listener, onlyTest);
  }

  void add(MirrorNode topLevelClass, Judge judge) {
    classes.add(index(topLevelClass, judge));
  }

  private Step index(MirrorNode node, Judge judge) {
    Step step = new Step(node, judge);
    steps.put(node.original.getUniqueId(), step);
    if (node.tests.isEmpty()) {
      node.mirrors().forEach(child -> step.children.add(index(child, judge)));
    }
    return step;
  }

  List<MirrorNode> classes() {
    return classes.stream().map(step -> (MirrorNode) step.node).toList();
  }

  /** Fails what Jupiter left unfinished, as it does when its engine fails as a whole. */
  void finish() {
    Throwable cause =
        trouble != null ? trouble : new IllegalStateException("Jupiter did not run it");
    boolean reported = false;
    for (Step step : classes) {
      if (!step.ended) {
        if (!step.started) {
          listener.executionStarted(step.node);
        }
        endings.finished(step, TestExecutionResult.failed(cause));
        reported = true;
      }
    }
    if (trouble != null && !reported) {
      throw new IllegalStateException("The tests ran, but their run failed", trouble);
    }
  }

  @Override
  public void dynamicTestRegistered(TestIdentifier identifier) {
    UniqueId parentId = identifier.getParentIdObject().orElseThrow();
    guard(
        steps.getOrDefault(parentId, unwanted.get(parentId)),
        parent -> {
          Step step = new Step(new CaseNode(parent.node, identifier), parent);
          if (step.tests.isEmpty() || (identifier.isTest() && !isWanted(step))) {
            unwanted.put(identifier.getUniqueIdObject(), step);
          } else {
            steps.put(identifier.getUniqueIdObject(), step);
            listener.dynamicTestRegistered(step.node);
          }
        });
  }

  private boolean isWanted(Step step) {
    if (onlyTest == null || DeclaredTest.methodId(onlyTest).equals(onlyTest)) {
      return true;
    }
    return step.idOf(step.tests.get(0)).startsWith(onlyTest) && onlyTest.endsWith("]");
  }

  @Override
  public void executionStarted(TestIdentifier identifier) {
    guard(
        unwanted.get(identifier.getUniqueIdObject()),
        step -> step.beginRunning(new TestAbortedException("Not selected")));
    guard(
        steps.get(identifier.getUniqueIdObject()),
        step -> {
          step.started = true;
          listener.executionStarted(step.node);
          step.beginRunning(veto(step.judge.brokenOff()));
        });
  }

  private static @Nullable RuntimeException veto(@Nullable String brokenOff) {
    return brokenOff == null
        ? null
        : JUnitResults.traceless(new NoAnswerException("The run was broken off: " + brokenOff));
  }

  @Override
  public void executionSkipped(TestIdentifier identifier, String reason) {
    guard(steps.remove(identifier.getUniqueIdObject()), step -> endings.skipped(step, reason));
  }

  @Override
  public void executionFinished(TestIdentifier identifier, TestExecutionResult result) {
    if (identifier.getParentIdObject().isEmpty()) {
      result.getThrowable().ifPresent(thrown -> trouble = thrown);
    }
    guard(unwanted.remove(identifier.getUniqueIdObject()), Step::endRunning);
    guard(steps.remove(identifier.getUniqueIdObject()), step -> endings.finished(step, result));
  }

  @Override
  public void reportingEntryPublished(TestIdentifier identifier, ReportEntry entry) {
    guard(
        steps.get(identifier.getUniqueIdObject()),
        step -> listener.reportingEntryPublished(step.node, entry));
  }

  @Override
  public void fileEntryPublished(TestIdentifier identifier, FileEntry file) {
    guard(
        steps.get(identifier.getUniqueIdObject()),
        step -> listener.fileEntryPublished(step.node, file));
  }

  // A launcher only logs what a listener throws, and the run would stay green without that test.
  private void guard(@Nullable Step step, Consumer<Step> action) {
    try {
      if (step != null) {
        action.accept(step);
      }
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      trouble = e;
    }
  }
}
