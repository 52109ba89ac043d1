package dev.plumbline.harness.engine;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.results.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestExecutionResult;

/** Sees to it that however a step ends, each test in it has an outcome. */
final class Endings {
  private static final String CANCELLED = "Execution cancelled";

  private final EngineExecutionListener listener;
  private final @Nullable String onlyTest;

  Endings(EngineExecutionListener listener, @Nullable String onlyTest) {
    this.listener = listener;
    this.onlyTest = onlyTest;
  }

  void skipped(Step step, String reason) {
    if (reason.equals(CANCELLED)) {
      leaveOut(step);
    } else {
      settle(step, test -> Verdict.skipped(test.disabled(), reason));
    }
    listener.executionSkipped(step.node, reason);
  }

  void finished(Step step, TestExecutionResult result) {
    TestExecutionResult shown =
        step.node.isTest() ? finishTest(step, result) : finishContainer(step, result);
    step.ended = true;
    listener.executionFinished(step.node, shown);
  }

  private TestExecutionResult finishTest(Step step, TestExecutionResult result) {
    List<Evidence> evidence = step.endRunning();
    DeclaredTest test = step.tests.get(0);
    Verdict verdict = step.judge.applyGaps(test, step.idOf(test), Verdict.of(result));
    record(step, test, verdict, evidence);
    if (step.isLeaf()) {
      step.judge.ranInFull(test);
    }
    return verdict.outcome() == Outcome.PASSED
        ? result
        : JUnitResults.of(verdict, step.judge.referencesOf(test));
  }

  private TestExecutionResult finishContainer(Step step, TestExecutionResult result) {
    step.endRunning();
    Verdict verdict = Verdict.ofContainer(result);
    if (verdict.outcome() == Outcome.PASSED && step.children.stream().anyMatch(c -> !c.ended)) {
      verdict = Verdict.error("The test started, but its outcome was lost.");
    }
    if (verdict.outcome() == Outcome.PASSED) {
      return step.isLeaf() ? finishCases(step) : result;
    }
    if (step.harvest == null && step.children.stream().allMatch(child -> child.ended)) {
      if (verdict.outcome() == Outcome.ERROR) {
        List<Class<?>> path = SpecClass.pathTo(step.node);
        step.judge.recordTeardown(firstTestIn(step), path.get(path.size() - 1), verdict);
      }
      return result;
    }
    return interrupt(step, verdict);
  }

  private TestExecutionResult interrupt(Step step, Verdict verdict) {
    List<Step> unstarted = step.children.stream().filter(child -> !child.ended).toList();
    settle(step, test -> verdict);
    if (verdict.outcome() == Outcome.UNSUPPORTED) {
      unstarted.forEach(child -> listener.executionSkipped(child.node, verdict.reason()));
    }
    return JUnitResults.of(verdict, "");
  }

  /** Only now that a method has yielded all its cases can we tell which it does not have. */
  private TestExecutionResult finishCases(Step leaf) {
    Step.Harvest harvest = Objects.requireNonNull(leaf.harvest);
    List<String> complaints = new ArrayList<>();
    for (DeclaredTest test : leaf.tests) {
      if (harvest.of(test).isEmpty() && !harvest.cancelled) {
        String message =
            harvest.partial
                ? test.id() + " has no such case" + (onlyTest == null ? "." : ": " + onlyTest)
                : test.id() + " yielded no test, so it proves nothing.";
        complaints.add(message);
        record(leaf, test, Verdict.error(message), List.of());
      } else if (!harvest.partial && !harvest.interrupted) {
        leaf.judge.checkCases(test, harvest.of(test)).forEach(p -> complaints.add(p.describe()));
      }
      if (!harvest.partial && !harvest.cancelled) {
        leaf.judge.ranInFull(test);
      }
    }
    return complaints.isEmpty()
        ? TestExecutionResult.successful()
        : JUnitResults.failed(String.join("\n", complaints));
  }

  /** Gives an outcome to each test in a step that will not run, or not to its end. */
  private static void settle(Step step, Function<DeclaredTest, Verdict> verdict) {
    for (Step child : step.children) {
      if (!child.ended) {
        settle(child, verdict);
      }
    }
    for (DeclaredTest test : step.tests) {
      record(step, test, verdict.apply(test), List.of());
      if (step.isLeaf() && step.harvest != null && !step.harvest.partial) {
        step.judge.ranInFull(test);
      }
    }
    if (step.harvest != null && !step.node.isTest()) {
      step.harvest.interrupted = true;
    }
    step.ended = true;
  }

  /** What a launcher cancels, as Surefire does after too many failures, counts as not run. */
  private static void leaveOut(Step step) {
    if (step.harvest != null) {
      step.harvest.interrupted = true;
      step.harvest.cancelled = true;
    }
    step.ended = true;
  }

  private static void record(
      Step step, DeclaredTest test, Verdict verdict, List<Evidence> evidence) {
    String id = step.idOf(test);
    step.judge.record(test, id, step.nameOf(test), verdict, evidence);
    if (step.harvest != null && test.hasCases()) {
      step.harvest.add(test, id);
    }
  }

  private static DeclaredTest firstTestIn(Step step) {
    return step.tests.isEmpty() ? firstTestIn(step.children.get(0)) : step.tests.get(0);
  }
}
