package dev.plumbline.site.internal.console;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Shows that a run is alive: a line that rewrites itself on a terminal, plain lines elsewhere. */
public final class Progress {
  private static final int TESTS_PER_STATUS = 20;
  private static final int TESTS_PER_LINE = 1000;
  // A line that wraps cannot be rewritten.
  private static final int LONGEST_STATUS = 78;

  private final Terminal terminal;
  private final Map<String, Integer> finished = new LinkedHashMap<>();

  public Progress(Terminal terminal) {
    this.terminal = terminal;
  }

  public TestExecutionListener of(String target) {
    return new TestExecutionListener() {
      @Override
      public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (test.isTest()) {
          count(target);
        }
      }

      @Override
      public void testPlanExecutionFinished(TestPlan plan) {
        uninterrupted(() -> finished.remove(target));
      }
    };
  }

  /** Keeps other targets' progress from between the lines that this prints. */
  public synchronized void uninterrupted(Runnable printing) {
    printing.run();
  }

  private synchronized void count(String target) {
    int tests = finished.merge(target, 1, Integer::sum);
    if (terminal.interactive() && tests % TESTS_PER_STATUS == 0) {
      String status =
          finished.entrySet().stream()
              .map(each -> each.getKey() + ": " + each.getValue() + " tests")
              .collect(Collectors.joining(", "));
      terminal.status(status.substring(0, Math.min(status.length(), LONGEST_STATUS)));
    } else if (tests % TESTS_PER_LINE == 0) {
      terminal.line(target + ": " + tests + " tests so far");
    }
  }
}
