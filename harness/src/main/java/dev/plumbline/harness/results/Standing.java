package dev.plumbline.harness.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The tests that bear on one section or requirement, and what they add up to. */
public final class Standing {
  private final List<TestResult> tests = new ArrayList<>();
  private final List<Run.NotRun> notRun = new ArrayList<>(0);
  private final boolean expected;
  private Status worst = Status.UNTESTABLE;
  private boolean covered;

  Standing(boolean expected) {
    this.expected = expected;
  }

  void add(TestResult test) {
    tests.add(test);
    worst = worst.worse(Status.of(test.outcome()));
    covered |= test.outcome() != Outcome.UNCOVERED;
  }

  void add(Run.NotRun test) {
    notRun.add(test);
    worst = worst.worse(Status.NOT_RUN);
    covered = true;
  }

  /** Whether the spec asks for a test here. */
  boolean isExpected() {
    return expected;
  }

  public Status status() {
    return expected && !covered ? Status.UNCOVERED : worst;
  }

  /** Whether a test that is not {@code @Disabled} is declared, run or not. */
  public boolean isCovered() {
    return covered;
  }

  public List<TestResult> tests() {
    return Collections.unmodifiableList(tests);
  }

  public List<Run.NotRun> notRun() {
    return Collections.unmodifiableList(notRun);
  }
}
