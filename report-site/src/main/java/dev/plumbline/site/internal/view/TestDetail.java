package dev.plumbline.site.internal.view;

import static java.util.stream.Collectors.joining;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.SectionNumber;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One test across all targets. Its inputs are shown once, and targets that went wrong in the same
 * way share a finding.
 *
 * @param steps each input with what is expected of it
 * @param rerun commands, one to a line, or empty
 */
public record TestDetail(
    TestResult result,
    Report.Ref ref,
    List<Mark> marks,
    List<Report.Ref> requirements,
    List<Evidence> steps,
    List<Finding> findings,
    String rerun) {

  /**
   * How some targets fell short.
   *
   * @param evidence of the step that went wrong, whose input is empty if the test has no other
   * @param message empty where the evidence says the same
   */
  public record Finding(Mark mark, String reason, Evidence evidence, String message) {}

  private record Way(Outcome outcome, String reason, Evidence evidence, String message) {}

  private static final Evidence NO_EVIDENCE = new Evidence("", "", "");

  static TestDetail of(Report report, TestResult test) {
    Map<Judged, TestResult> runs = new LinkedHashMap<>();
    for (Judged target : report.targets()) {
      TestResult run = target.test(test.id());
      if (run != null) {
        runs.put(target, run);
      }
    }
    List<Evidence> steps = steps(runs.values());
    return new TestDetail(
        test,
        report.ref(test),
        Mark.across(report.targets(), target -> target.statusOf(test.id())),
        test.requirements().stream().flatMap(id -> cited(report, test, id).stream()).toList(),
        steps,
        findings(runs, steps.size() > 1),
        rerun(runs));
  }

  /** Whether it fails the build for some target, and so should be seen without a click. */
  public boolean urgent() {
    return Arrays.stream(Outcome.values())
        .filter(Outcome::failsTheBuild)
        .anyMatch(outcome -> marks.stream().anyMatch(mark -> mark.kind().equals(outcome.label())));
  }

  /** A test stops where it fails, so the longest run has the most to show. */
  private static List<Evidence> steps(Collection<TestResult> runs) {
    List<Evidence> longest =
        Collections.max(runs, Comparator.comparing(run -> run.evidence().size())).evidence();
    return longest.stream()
        .map(step -> new Evidence(step.input(), step.expected(), ""))
        .distinct()
        .toList();
  }

  private static List<Finding> findings(Map<Judged, TestResult> runs, boolean manySteps) {
    Map<Way, List<String>> ways = new LinkedHashMap<>();
    runs.forEach(
        (target, run) -> {
          if (run.outcome() != Outcome.PASSED) {
            ways.computeIfAbsent(way(run, manySteps), key -> new ArrayList<>()).add(target.name());
          }
        });
    List<Finding> findings = new ArrayList<>();
    ways.forEach(
        (way, names) -> {
          Mark mark = Mark.naming(Mark.status(way.outcome()), names);
          findings.add(new Finding(mark, way.reason(), way.evidence(), way.message()));
        });
    return findings;
  }

  private static Way way(TestResult run, boolean manySteps) {
    boolean wrongAnswer = run.outcome() == Outcome.FAILED || run.outcome() == Outcome.GAP;
    if (!wrongAnswer || run.evidence().isEmpty()) {
      String message = run.message().equals(run.reason()) ? "" : run.message();
      return new Way(run.outcome(), run.reason(), NO_EVIDENCE, message);
    }
    Evidence last = run.evidence().get(run.evidence().size() - 1);
    return new Way(
        run.outcome(),
        run.reason(),
        manySteps ? last : new Evidence("", last.expected(), last.actual()),
        repeats(run.message(), last) ? "" : run.message());
  }

  private static boolean repeats(String message, Evidence evidence) {
    return Stream.of(evidence.input(), evidence.expected(), evidence.actual())
        .flatMap(String::lines)
        .allMatch(line -> message.contains(line.strip()));
  }

  /** For each target that gave a wrong answer or none, or else for the first. */
  private static String rerun(Map<Judged, TestResult> runs) {
    List<String> all = new ArrayList<>();
    List<String> wrong = new ArrayList<>();
    runs.forEach(
        (target, run) -> {
          String command = target.results().target().rerunCommand(run);
          if (!command.isEmpty()) {
            boolean isWrong = run.outcome().failsTheBuild() || run.outcome() == Outcome.GAP;
            (isWrong ? wrong : all).add(command);
          }
        });
    return (wrong.isEmpty() ? all.stream().limit(1) : wrong.stream().distinct())
        .collect(joining("\n"));
  }

  private static Optional<Report.Ref> cited(Report report, TestResult test, String citation) {
    int slash = citation.indexOf('/');
    return SectionNumber.tryParse(slash < 0 ? test.section() : citation.substring(0, slash))
        .flatMap(report.manifest()::section)
        .flatMap(
            section ->
                section
                    .requirement(citation.substring(slash + 1))
                    .map(it -> report.ref(section, it)));
  }
}
