package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.UnsupportedByTarget;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.Framework;
import dev.plumbline.harness.engine.config.Build;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.descriptor.PlumblineEngineDescriptor;
import dev.plumbline.harness.engine.discovery.Discovery;
import dev.plumbline.harness.engine.jupiter.ExtensionSwitch;
import dev.plumbline.harness.engine.spec.ClassTests;
import dev.plumbline.harness.internal.RunningTest;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import java.util.Collections;
import java.util.EnumSet;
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
import org.opentest4j.TestAbortedException;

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
    if (node == null || judge == null) {
      return;
    }
    DeclaredTest test = node.test;
    String testId = test != null && id.isTest() ? node.idOf(test) : "";
    RuntimeException veto = veto(node, judge, testId);
    CitedNode.Attempt attempt = new CitedNode.Attempt(judge.begin(test, testId, veto), veto);
    node.attempt = attempt;
    if (test != null && id.isTest() && judge.mayOverrule(test)) {
      attempt.running.reviewWith(thrown -> review(thrown, test, testId, judge, attempt));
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
    if (node == null) {
      return;
    }
    CitedNode.Attempt attempt = node.attempt;
    node.attempt = null;
    if (attempt != null && attempt.thread == Thread.currentThread()) {
      attempt.running.end();
    }
    Judge judge = judgeOf(node);
    if (node.test != null && id.isTest() && judge != null && attempt != null) {
      finishTest(node, node.test, judge, attempt, result);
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
      }
    } finally {
      execution.finish();
    }
  }

  private void finishTest(
      CitedNode node,
      DeclaredTest test,
      Judge judge,
      CitedNode.Attempt attempt,
      TestExecutionResult result) {
    String id = node.idOf(test);
    boolean failed = result.getStatus() == TestExecutionResult.Status.FAILED;
    Verdict verdict = attempt.shown;
    if (attempt.veto != null) {
      verdict = Verdict.of(TestExecutionResult.failed(attempt.veto));
    } else if (verdict == null || failed != verdict.outcome().failsTheBuild()) {
      verdict = judge.decide(test, id, Verdict.ofTest(result, attempt.running, test));
    }
    if (failed && (verdict.outcome() == Outcome.GAP || verdict.outcome() == Outcome.ADVICE)) {
      unskipped.add(id);
    }
    record(node, test, verdict, attempt.running);
  }

  private void finishContainer(CitedNode node, Verdict verdict) {
    List<CitedNode> children = node.children();
    boolean passed = verdict.outcome() == Outcome.PASSED;
    if (passed && node.isMethod && children.isEmpty() && !picksCases) {
      if (node.test != null && !node.test.isOptional()) {
        settle(node, test -> Verdict.error(test.id() + " yielded no test, so it proves nothing."));
      }
    } else if (!passed && (node.test != null || isUnfolded(node) || isUnfinished(children))) {
      settle(node, test -> verdict);
    } else if (verdict.outcome() == Outcome.ERROR && !children.isEmpty()) {
      Judge judge = judgeOf(node);
      List<DeclaredTest> tests = node.testsOfClass();
      if (judge != null && !tests.isEmpty()) {
        judge.recordTeardown(tests.get(0), node.around.names().size() - 1, verdict);
      }
    }
  }

  private static boolean isUnfinished(List<CitedNode> nodes) {
    return nodes.stream()
        .anyMatch(n -> !n.ended && (n.test != null || isUnfolded(n) || isUnfinished(n.children())));
  }

  /** Whether it is a parameterized class, or a case of one, that has shown no methods. */
  private static boolean isUnfolded(CitedNode node) {
    return node.children().isEmpty()
        && node.test == null
        && node.testsOfClass().stream()
            .anyMatch(t -> t.classes().stream().anyMatch(Framework::isTemplate));
  }

  /** Gives an outcome to each test in a node that will not run, or not to its end. */
  private void settle(CitedNode node, Function<DeclaredTest, Verdict> verdict) {
    List<DeclaredTest> tests =
        node.test != null ? List.of(node.test) : isUnfolded(node) ? node.testsOfClass() : List.of();
    for (DeclaredTest test : tests) {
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

  /** What the test's engine should see in place of what the test has thrown, or of a pass. */
  private static @Nullable Throwable review(
      @Nullable Throwable thrown,
      DeclaredTest test,
      String id,
      Judge judge,
      CitedNode.Attempt attempt) {
    if (thrown != null && Verdict.isAbort(thrown)) {
      return thrown;
    }
    TestExecutionResult result =
        thrown == null ? TestExecutionResult.successful() : TestExecutionResult.failed(thrown);
    Verdict verdict = judge.decide(test, id, Verdict.ofTest(result, attempt.running, test));
    if (!EnumSet.of(Outcome.GAP, Outcome.ADVICE, Outcome.STALE_GAP).contains(verdict.outcome())) {
      return thrown;
    }
    attempt.shown = verdict;
    return ExecutionResults.of(verdict, judge.referencesOf(test)).getThrowable().orElse(thrown);
  }

  /** Only a test with our extension can be stopped. Any other runs, and is judged by the veto. */
  private static @Nullable RuntimeException veto(CitedNode node, Judge judge, String id) {
    RuntimeException brokenOff = judge.veto();
    ClassTests tests = node.around.tests();
    if (brokenOff != null || id.isEmpty()) {
      return brokenOff;
    }
    if (judge.isOfAnotherEdition(id)) {
      return new TestAbortedException("Only other editions have this case.");
    }
    return tests != null && node.test != null && node.test.isMirrored()
        ? judge.whyUnsupported(tests.type()).map(UnsupportedByTarget::new).orElse(null)
        : null;
  }

  private boolean hasJupiterGap(CitedNode node) {
    Judge judge = judgeOf(node);
    return judge != null
        && (node.test != null
                ? List.of(node.test)
                : isUnfolded(node) ? node.testsOfClass() : List.<DeclaredTest>of())
            .stream()
                .anyMatch(
                    t -> t.isOf(Framework.JUPITER) && !t.isMirrored() && judge.mayOverrule(t));
  }

  private @Nullable Judge judgeOf(@Nullable CitedNode node) {
    return node == null || node.coverageClass == null ? null : judges.get(node.coverageClass);
  }
}
