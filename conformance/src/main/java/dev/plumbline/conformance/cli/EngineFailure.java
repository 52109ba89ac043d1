package dev.plumbline.conformance.cli;

import dev.plumbline.manifest.io.InputException;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Catches what kept the engine from writing results, which the launcher would swallow. */
final class EngineFailure implements TestExecutionListener {
  private @Nullable Throwable failure;

  @Override
  public void executionFinished(TestIdentifier node, TestExecutionResult result) {
    result
        .getThrowable()
        .filter(thrown -> thrown instanceof InputException || node.getParentId().isEmpty())
        .ifPresent(thrown -> failure = thrown);
  }

  void rethrow() {
    if (failure != null) {
      throw new IllegalStateException("The engine could not finish", failure);
    }
  }
}
