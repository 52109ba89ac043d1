package dev.plumbline.harness.results;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.Spec;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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

  public Results withExcuses(Map<String, Excuse> excuses) {
    return new Results(manifest, target, run.with(excuses, run.madeFrom()), problems, tests);
  }

  /** What a run amounts to, mildest first. */
  public enum Verdict {
    AS_EXPECTED,
    /** A test or the coverage check failed, or there was no test at all. */
    FAILED,
    /** The run was broken off, or a test gave an error. */
    NO_ANSWER
  }

  /** The spec's id and edition. Only results of one edition merge, or share a page. */
  public String edition() {
    Spec spec = manifest.spec();
    return spec.edition() == null ? spec.id() : spec.id() + " " + spec.edition();
  }

  /**
   * The address of a case's own example, of the first requirement that is cited, or of the section.
   */
  public Optional<String> link(TestResult test) {
    TestResult.Source source = test.source();
    if (source != null && source.link().matches("https?://\\S+")) {
      return Optional.of(source.link());
    }
    String cited = test.requirements().isEmpty() ? "" : test.requirements().get(0);
    int slash = cited.indexOf('/');
    return SectionNumber.tryParse(slash < 0 ? test.section() : cited.substring(0, slash))
        .flatMap(manifest::section)
        .flatMap(
            section ->
                section
                    .requirement(cited.substring(slash + 1))
                    .map(requirement -> manifest.link(section, requirement))
                    .orElseGet(() -> manifest.link(section)));
  }

  /** What the engine made of the run. The gate asks more: that nothing demanded was left out. */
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
