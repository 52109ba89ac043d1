package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.SpecCase;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.descriptor.CaseDescriptor;
import dev.plumbline.harness.engine.descriptor.CasesDescriptor;
import dev.plumbline.harness.internal.RunningTest;
import dev.plumbline.harness.results.Outcome;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.hierarchical.ThrowableCollector;

/** Runs the cases of one class, one after the other. */
record CasesExecutor(CasesDescriptor type, Judge judge, EngineExecutionListener listener) {

  void execute() {
    Optional<String> unsupported = judge.whyUnsupported(type.testClass());
    listener.executionStarted(type);
    for (TestDescriptor child : type.getChildren()) {
      CaseDescriptor node = (CaseDescriptor) child;
      if (node.test().disabled() || unsupported.isPresent()) {
        String reason = unsupported.orElse(node.getDisplayName() + " is @Disabled");
        record(node, Verdict.skipped(node.test().disabled(), reason), null);
        listener.executionSkipped(node, reason);
      } else {
        run(node);
      }
    }
    listener.executionFinished(type, TestExecutionResult.successful());
  }

  private void run(CaseDescriptor node) {
    DeclaredTest test = node.test();
    listener.executionStarted(node);
    RunningTest running = judge.begin(test, test.id(), null);
    TestExecutionResult result;
    try {
      result = call(node);
    } finally {
      running.end();
    }
    Verdict verdict = judge.decide(test, test.id(), Verdict.of(result));
    record(node, verdict, running);
    listener.executionFinished(
        node,
        verdict.outcome() == Outcome.PASSED
            ? result
            : judge.shown(ExecutionResults.of(verdict, judge.referencesOf(test))));
  }

  private TestExecutionResult call(CaseDescriptor node) {
    SpecCase data = node.data();
    RuntimeException veto = judge.veto();
    if (veto != null) {
      return TestExecutionResult.failed(veto);
    }
    if (data == null) {
      return TestExecutionResult.failed(
          ExecutionResults.traceless(new NoAnswerException(node.test().trouble())));
    }
    ThrowableCollector collector = new ThrowableCollector(Verdict::isAbort);
    collector.execute(data.body()::execute);
    return collector.toTestExecutionResult();
  }

  private void record(CaseDescriptor node, Verdict verdict, @Nullable RunningTest running) {
    judge.record(node.test(), node.test().id(), node.getDisplayName(), verdict, running);
    judge.ranInFull(node.test());
  }
}
