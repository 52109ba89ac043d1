package dev.plumbline.harness.results;

import dev.plumbline.manifest.Manifest;
import java.util.List;

/**
 * One run of one spec's tests on one target. It holds no time, duration or path of the machine, so
 * equal runs are equal.
 *
 * @param tests in the order of their sections, then of their ids
 */
public record Results(
    Manifest manifest, Target target, Run run, List<Problem> problems, List<TestResult> tests) {
  public Results {
    problems = List.copyOf(problems);
    tests = List.copyOf(tests);
  }

  /** What a run amounts to, mildest first. */
  public enum Verdict {
    AS_EXPECTED,
    /** A test or the coverage check failed, or there was no test at all. */
    FAILED,
    /** The run was broken off, or a test gave an error. */
    NO_ANSWER
  }

  public Verdict verdict() {
    if (run.isBrokenOff() || tests.stream().anyMatch(test -> test.outcome() == Outcome.ERROR)) {
      return Verdict.NO_ANSWER;
    }
    boolean failed =
        tests.isEmpty()
            || tests.stream().anyMatch(test -> test.outcome().failsTheBuild())
            || problems.stream().anyMatch(Problem::fatal);
    return failed ? Verdict.FAILED : Verdict.AS_EXPECTED;
  }
}
