package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.internal.RunningTest;
import dev.plumbline.harness.results.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestExecutionResult;

/** Sees to it that however a node ends, each test in it has an outcome. */
final class NodeFinisher {
  static final String CANCELLED = "Execution cancelled";

  private final EngineExecutionListener listener;
  private final @Nullable String onlyTest;

  NodeFinisher(EngineExecutionListener listener, @Nullable String onlyTest) {
    this.listener = listener;
    this.onlyTest = onlyTest;
  }

  void skipped(ExecutionNode node, String reason) {
    if (reason.equals(CANCELLED)) {
      leaveOut(node);
    } else {
      settle(node, test -> Verdict.skipped(test.disabled(), reason));
    }
    listener.executionSkipped(node.descriptor, reason);
  }

  void finished(ExecutionNode node, TestExecutionResult result) {
    TestExecutionResult shown =
        node.descriptor.isTest() ? finishTest(node, result) : finishContainer(node, result);
    node.ended = true;
    listener.executionFinished(node.descriptor, node.judge.shown(shown));
  }

  private TestExecutionResult finishTest(ExecutionNode node, TestExecutionResult result) {
    RunningTest running = node.takeRecords();
    DeclaredTest test = node.tests.get(0);
    Verdict ended = Clashes.ofMirroredTest(Verdict.ofTest(result, running, test));
    Verdict verdict = node.judge.decide(test, node.idOf(test), ended);
    record(node, test, verdict, running);
    if (node.isLeaf()) {
      node.judge.ranInFull(test);
    }
    return verdict.outcome() == Outcome.PASSED
        ? result
        : ExecutionResults.of(verdict, node.judge.referencesOf(test));
  }

  private TestExecutionResult finishContainer(ExecutionNode node, TestExecutionResult result) {
    Verdict verdict = Verdict.ofContainer(result);
    if (verdict.outcome() == Outcome.PASSED && node.children.stream().anyMatch(c -> !c.ended)) {
      verdict = Verdict.error("The test started, but its outcome was lost.");
    }
    if (verdict.outcome() == Outcome.PASSED) {
      return node.isLeaf() ? finishCases(node) : result;
    }
    if (node.invocations == null && node.children.stream().allMatch(child -> child.ended)) {
      if (verdict.outcome() == Outcome.ERROR) {
        node.judge.recordTeardown(firstTestIn(node), node.classNames.size() - 1, verdict);
      }
      return result;
    }
    return interrupt(node, verdict);
  }

  private TestExecutionResult interrupt(ExecutionNode node, Verdict verdict) {
    List<ExecutionNode> unstarted = node.children.stream().filter(child -> !child.ended).toList();
    settle(node, test -> verdict);
    if (verdict.outcome() == Outcome.UNSUPPORTED) {
      unstarted.forEach(child -> listener.executionSkipped(child.descriptor, verdict.reason()));
    }
    return ExecutionResults.of(verdict, "");
  }

  /** Only now that a method has yielded all its cases can we tell which it does not have. */
  private TestExecutionResult finishCases(ExecutionNode leaf) {
    Invocations invocations = Objects.requireNonNull(leaf.invocations);
    List<String> complaints = new ArrayList<>();
    for (DeclaredTest test : leaf.tests) {
      if (invocations.lacks(test)) {
        String message =
            invocations.partial
                ? test.id() + " has no such case" + (onlyTest == null ? "." : ": " + onlyTest)
                : test.id() + " yielded no test, so it proves nothing.";
        complaints.add(message);
        record(leaf, test, Verdict.error(message), null);
      } else if (!invocations.partial && !invocations.interrupted) {
        leaf.judge
            .checkCases(test, invocations.of(test))
            .forEach(p -> complaints.add(p.describe()));
      }
      if (!invocations.partial && !invocations.cancelled) {
        leaf.judge.ranInFull(test);
      }
    }
    return complaints.isEmpty()
        ? TestExecutionResult.successful()
        : ExecutionResults.failed(String.join("\n", complaints));
  }

  /** Gives an outcome to each test in a node that will not run, or not to its end. */
  private static void settle(ExecutionNode node, Function<DeclaredTest, Verdict> verdict) {
    for (ExecutionNode child : node.children) {
      if (!child.ended) {
        settle(child, verdict);
      }
    }
    for (DeclaredTest test : node.tests) {
      record(node, test, verdict.apply(test), null);
      if (node.isLeaf() && node.invocations != null && !node.invocations.partial) {
        node.judge.ranInFull(test);
      }
    }
    if (node.invocations != null && !node.descriptor.isTest()) {
      node.invocations.interrupted = true;
    }
    node.ended = true;
  }

  /** What a launcher cancels, as Surefire does after too many failures, counts as not run. */
  private static void leaveOut(ExecutionNode node) {
    if (node.invocations != null) {
      node.invocations.interrupted = true;
      node.invocations.cancelled = true;
    }
    node.ended = true;
  }

  private static void record(
      ExecutionNode node, DeclaredTest test, Verdict verdict, @Nullable RunningTest running) {
    String id = node.idOf(test);
    node.judge.record(test, id, node.nameOf(test), verdict, running);
    if (node.invocations != null && test.hasCases()) {
      node.invocations.add(test, id);
    }
  }

  private static DeclaredTest firstTestIn(ExecutionNode node) {
    return node.tests.isEmpty() ? firstTestIn(node.children.get(0)) : node.tests.get(0);
  }
}
