package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.Framework;
import dev.plumbline.harness.engine.config.Build;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.descriptor.PlumblineEngineDescriptor;
import dev.plumbline.harness.engine.discovery.Discovery;
import dev.plumbline.harness.engine.jupiter.ExtensionSwitch;
import dev.plumbline.harness.internal.RunningTest;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Gives an outcome to each spec test that other engines run for one plan. */
final class CitedRun {
  private final CitedTree tree;
  private final Execution execution;
  private final boolean picksCases;
  private final Map<Class<?>, Judge> judges = new HashMap<>();
  private final @Nullable ExtensionSwitch extension;

  /** The tests that have several nodes, and are over only when the plan is. */
  private final Map<DeclaredTest, Spread> spread =
      Collections.synchronizedMap(new IdentityHashMap<>());

  private final Set<String> unskipped = new ConcurrentSkipListSet<>();
  private final Set<String> otherFailures = new ConcurrentSkipListSet<>();

  private record Spread(Judge judge, Invocations invocations) {}

  private CitedRun(CitedTree tree, Settings settings, @Nullable Consumer<Results> receiver) {
    Discovery.Selected selected = Discovery.last();
    this.tree = tree;
    this.picksCases = selected.picksCases();
    this.execution = new Execution(settings, Build.of(settings), selected.classes(), receiver);
    execution.wereFiltered(selected.filtered());
    for (Class<?> coverage : tree.coverageClasses()) {
      SpecExecution spec = execution.start(coverage);
      if (spec != null) {
        judges.put(coverage, spec.judge());
      }
    }
    boolean needsExtension =
        receiver == null && tree.nodes().stream().anyMatch(this::hasJupiterGap);
    extension = needsExtension ? ExtensionSwitch.forRun(settings.parameters()).orElse(null) : null;
    if (extension != null) {
      extension.on();
    }
  }

  /** Starts the targets. Null if the plan has no such test. */
  static @Nullable CitedRun start(
      TestPlan plan, Settings settings, @Nullable Consumer<Results> receiver) {
    CitedTree tree = new CitedTree(plan, settings);
    return tree.hasSpecTests() ? new CitedRun(tree, settings, receiver) : null;
  }

  void registered(TestIdentifier id) {
    tree.register(id);
  }

  void started(TestIdentifier id) {
    if (CitedTree.isEngine(id, PlumblineEngineDescriptor.ENGINE_ID)) {
      Execution.offer(execution);
    }
    if (extension != null
        && CitedTree.isEngine(id)
        && !CitedTree.isEngine(id, "junit-platform-suite")) {
      extension.off();
    }
    CitedNode node = tree.node(id);
    Judge judge = judgeOf(node);
    if (node != null && judge != null) {
      node.attempt = new Attempt(node, judge);
    }
  }

  void skipped(TestIdentifier id, String reason) {
    CitedNode node = tree.node(id);
    if (node == null) {
      return;
    }
    if (reason.equals(NodeFinisher.CANCELLED)) {
      leaveOut(node);
    } else {
      settle(node, test -> Verdict.skipped(test.disabled(), reason));
    }
  }

  void finished(TestIdentifier id, TestExecutionResult result) {
    if (CitedTree.isEngine(id)) {
      Execution.offer(null);
      if (extension != null) {
        extension.on();
      }
    }
    CitedNode node = tree.node(id);
    if (result.getStatus() == TestExecutionResult.Status.FAILED && tree.isOfNoSpec(id)) {
      otherFailures.add(id.getDisplayName());
    }
    if (node == null) {
      return;
    }
    Attempt attempt = node.attempt;
    node.attempt = null;
    if (attempt != null) {
      attempt.end();
    }
    if (node.test != null && id.isTest() && attempt != null) {
      Verdict verdict = attempt.verdict(node.test, result);
      if (result.getStatus() == TestExecutionResult.Status.FAILED && verdict.isExcused()) {
        unskipped.add(node.idOf(node.test));
      }
      record(node, node.test, verdict, attempt.running);
    } else {
      finishContainer(node, Verdict.ofContainer(result));
    }
    node.ended = true;
  }

  void breakOff(String reason) {
    execution.breakOff(reason);
  }

  /** A test that never started has not run. Stops the targets, and publishes the results. */
  void finish() {
    try {
      if (extension != null) {
        extension.off();
      }
      for (CitedNode node : tree.nodes()) {
        if (node.test != null && node.attempt != null) {
          settle(node, test -> Verdict.error("The test started, but its outcome was lost."));
        } else if (node.test != null && !node.ended) {
          leaveOut(node);
        }
      }
      spread.forEach(CitedRun::finishCases);
      if (!unskipped.isEmpty()) {
        execution.tell(
            "Warning: the results count these as known gaps or advice, but their engine cannot be"
                + " made to skip them, and reports failures. To let the gate decide, run them with"
                + " Failsafe's goal integration-test and without its goal verify:\n  "
                + String.join(", ", unskipped));
        // A build that lets those failures pass lets any other pass too.
        otherFailures.forEach(execution::recordHiddenFailure);
      }
    } finally {
      execution.finish();
    }
  }

  private void finishContainer(CitedNode node, Verdict verdict) {
    List<CitedNode> children = node.children();
    boolean passed = verdict.outcome() == Outcome.PASSED;
    if (passed && node.isMethod && children.isEmpty() && !picksCases) {
      if (node.test != null && !node.test.isOptional()) {
        settle(node, test -> Verdict.error(test.id() + " yielded no test, so it proves nothing."));
      }
    } else if (!passed && node.awaitsOutcome()) {
      settle(node, test -> verdict);
    } else if (verdict.outcome() == Outcome.ERROR && CitedTree.isEngine(node.identifier)) {
      if (node.holdsSpecTests()) {
        execution.breakOff(
            node.identifier.getDisplayName() + " failed after its tests: " + verdict.message());
      }
    } else if (verdict.outcome() == Outcome.ERROR && !children.isEmpty()) {
      Judge judge = judgeOf(node);
      List<DeclaredTest> tests = node.testsOfClass();
      if (judge != null && !tests.isEmpty()) {
        judge.recordTeardown(tests.get(0), node.around.names().size() - 1, verdict);
      }
    }
  }

  /** Gives an outcome to each test in a node that will not run, or not to its end. */
  private void settle(CitedNode node, Function<DeclaredTest, Verdict> verdict) {
    for (DeclaredTest test : node.ownTests()) {
      record(node, test, verdict.apply(test), null);
      if (!node.identifier.isTest()) {
        casesOf(node, test).ifPresent(cases -> cases.interrupted = true);
      }
    }
    node.ended = true;
    node.attempt = null;
    node.children().stream().filter(child -> !child.ended).forEach(child -> settle(child, verdict));
  }

  /** What a launcher cancels, as Surefire does after too many failures, counts as not run. */
  private void leaveOut(CitedNode node) {
    if (node.test != null) {
      casesOf(node, node.test).ifPresent(cases -> cases.cancelled = true);
    }
    node.ended = true;
    node.children().forEach(this::leaveOut);
  }

  private void record(
      CitedNode node, DeclaredTest test, Verdict verdict, @Nullable RunningTest running) {
    Judge judge = judgeOf(node);
    String id = node.idOf(test);
    if (judge == null || judge.isOfAnotherEdition(id)) {
      return;
    }
    judge.record(test, id, node.nameOf(test), verdict, running);
    if (node.isCase() || !node.identifier.isTest()) {
      casesOf(node, test).ifPresent(cases -> cases.add(test, id));
    } else {
      judge.ranInFull(test);
    }
  }

  private Optional<Invocations> casesOf(CitedNode node, DeclaredTest test) {
    return Optional.ofNullable(judgeOf(node))
        .map(
            judge ->
                spread.computeIfAbsent(test, t -> new Spread(judge, new Invocations(picksCases))))
        .map(Spread::invocations);
  }

  private static void finishCases(DeclaredTest test, Spread spread) {
    Invocations cases = spread.invocations;
    if (!cases.partial && !cases.cancelled) {
      spread.judge.ranInFull(test);
      if (!cases.interrupted) {
        spread.judge.checkCases(test, cases.of(test));
      }
    }
  }

  private boolean hasJupiterGap(CitedNode node) {
    Judge judge = judgeOf(node);
    return judge != null
        && node.ownTests().stream()
            .anyMatch(t -> t.isOf(Framework.JUPITER) && !t.isMirrored() && judge.mayOverrule(t));
  }

  private @Nullable Judge judgeOf(@Nullable CitedNode node) {
    return node == null || node.coverageClass == null ? null : judges.get(node.coverageClass);
  }
}
