package dev.plumbline.conformance.cli;

import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Shows that a run is alive: a line that rewrites itself on a terminal, plain lines elsewhere. */
final class Progress implements TestExecutionListener {
  private static final int TESTS_PER_STATUS = 20;
  private static final int TESTS_PER_LINE = 1000;

  private final String target;
  private final Terminal terminal;
  private int finished;

  Progress(String target, Terminal terminal) {
    this.target = target;
    this.terminal = terminal;
  }

  @Override
  public synchronized void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (!test.isTest()) {
      return;
    }
    finished++;
    if (terminal.interactive() && finished % TESTS_PER_STATUS == 0) {
      terminal.status(target + ": " + finished + " tests");
    } else if (finished % TESTS_PER_LINE == 0) {
      terminal.line(target + ": " + finished + " tests so far");
    }
  }
}
