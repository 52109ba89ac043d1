package dev.plumbline.harness.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The tests that bear on one section or requirement, and what they add up to. */
public final class Standing {
  private final List<TestResult> tests = new ArrayList<>();
  private final List<Run.NotRun> notRun = new ArrayList<>(0);
  private final boolean expected;
  private Status worst = Status.UNTESTABLE;
  private boolean covered;
  private boolean accused;
  private boolean upheld;

  /** The four standings that a results file counts. */
  public enum Kind {
    PASSED,
    PASSED_IN_PART,
    FAILED,
    NOT_JUDGED;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  Standing(boolean expected) {
    this.expected = expected;
  }

  void add(TestResult test) {
    tests.add(test);
    if (test.marks().advice()) {
      return;
    }
    worst = worst.worse(Status.of(test));
    accused |= test.accuses();
    upheld |= test.holds();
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

  public Kind kind() {
    if (accused) {
      return Kind.FAILED;
    }
    if (status() == Status.PASSED) {
      return Kind.PASSED;
    }
    return upheld ? Kind.PASSED_IN_PART : Kind.NOT_JUDGED;
  }

  public Grade grade() {
    return switch (kind()) {
      case PASSED -> Grade.HOLDS;
      case PASSED_IN_PART -> Grade.HOLDS_IN_PART;
      case NOT_JUDGED -> covered ? Grade.NOT_JUDGED : Grade.NO_TEST;
      case FAILED -> worst == Status.FAILED ? Grade.FAILS : Grade.KNOWN_GAP;
    };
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
