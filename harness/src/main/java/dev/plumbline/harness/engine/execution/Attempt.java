package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.UnsupportedByTarget;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.spec.ClassTests;
import dev.plumbline.harness.internal.RunningTest;
import dev.plumbline.harness.results.Outcome;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.opentest4j.TestAbortedException;

/** A node of another engine while it runs, bound to the thread that started it. */
final class Attempt {
  final RunningTest running;

  private final Thread thread = Thread.currentThread();
  private final Judge judge;
  private final String id;
  private final @Nullable RuntimeException veto;

  /** Set if the test's engine was made to show our verdict in place of its own. */
  private volatile @Nullable Verdict shown;

  Attempt(CitedNode node, Judge judge) {
    DeclaredTest test = node.test;
    this.judge = judge;
    this.id = test != null && node.identifier.isTest() ? node.idOf(test) : "";
    this.veto = veto(node, judge, id);
    this.running = judge.begin(test, id, veto);
    if (test != null && !id.isEmpty() && judge.mayOverrule(test)) {
      running.reviewWith(thrown -> review(test, thrown));
    }
  }

  void end() {
    if (thread.equals(Thread.currentThread())) {
      running.end();
    }
  }

  /** Only a test with our extension can be stopped. Any other runs, and is judged by the veto. */
  Verdict verdict(DeclaredTest test, TestExecutionResult result) {
    if (veto != null) {
      return Verdict.of(TestExecutionResult.failed(veto));
    }
    Verdict known = shown;
    boolean failed = result.getStatus() == TestExecutionResult.Status.FAILED;
    // The test's tear-down may have failed since.
    return known != null && failed != known.isExcused() ? known : decide(test, result);
  }

  /** What the test's engine should see in place of what the test has thrown, or of a pass. */
  private @Nullable Throwable review(DeclaredTest test, @Nullable Throwable thrown) {
    if (thrown != null && Verdict.isAbort(thrown)) {
      return thrown;
    }
    Verdict verdict =
        decide(
            test,
            thrown == null ? TestExecutionResult.successful() : TestExecutionResult.failed(thrown));
    if (!verdict.isExcused() && verdict.outcome() != Outcome.STALE_GAP) {
      return thrown;
    }
    shown = verdict;
    return ExecutionResults.of(verdict, judge.referencesOf(test)).getThrowable().orElse(thrown);
  }

  private Verdict decide(DeclaredTest test, TestExecutionResult result) {
    return judge.decide(test, id, Verdict.ofTest(result, running, test));
  }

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
}
