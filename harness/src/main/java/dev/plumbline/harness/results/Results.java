package dev.plumbline.harness.results;

import static org.apiguardian.api.API.Status.INTERNAL;
import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.Spec;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * One run of one spec's tests on one target. It holds no time, duration or path of the machine, so
 * equal runs are equal.
 *
 * @param tests in the order of their sections, then of their ids
 */
@API(status = STABLE, since = "0.1.0")
public record Results(
    @API(status = INTERNAL) Manifest manifest,
    @API(status = INTERNAL) Target target,
    @API(status = INTERNAL) Run run,
    @API(status = INTERNAL) List<Problem> problems,
    @API(status = INTERNAL) List<TestResult> tests) {
  @API(status = INTERNAL)
  public Results {
    problems = List.copyOf(problems);
    tests = List.copyOf(tests);
  }

  @API(status = INTERNAL)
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
  @API(status = INTERNAL)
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
