package dev.plumbline.site.internal.view;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Status;
import dev.plumbline.harness.results.TestResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One test across all targets. Its inputs are shown once, and targets that went wrong in the same
 * way share a finding.
 *
 * @param label empty if it is its method's only case
 * @param steps each input with what is expected of it
 * @param skips the findings of targets that did not run it
 * @param rerun a line for each target that has a finding
 */
public record TestCase(
    String anchor,
    String label,
    List<Mark> marks,
    List<Evidence> steps,
    List<Finding> findings,
    List<Finding> skips,
    String rerun) {

  /**
   * How some targets fell short.
   *
   * @param evidence of the step that went wrong
   * @param step the number of that step from 1, or 0 if it is not among the steps
   * @param message empty where the evidence says the same
   */
  public record Finding(
      Outcome outcome, Mark mark, String reason, Evidence evidence, int step, String message) {}

  private record Way(
      Outcome outcome, Status status, String reason, Evidence evidence, String message) {}

  private static final Evidence NO_EVIDENCE = new Evidence("", "", "");

  static TestCase of(Report report, TestResult test) {
    List<Evidence> longest = List.of();
    Map<Way, List<String>> ways = new LinkedHashMap<>();
    Set<String> commands = new LinkedHashSet<>();
    for (Judged target : report.targets()) {
      TestResult run = target.test(test.id());
      if (run == null) {
        continue;
      }
      // A test stops where it fails, so the longest run has the most to show.
      longest = run.evidence().size() > longest.size() ? run.evidence() : longest;
      if (run.outcome() != Outcome.PASSED) {
        ways.computeIfAbsent(way(run), key -> new ArrayList<>()).add(target.name());
      }
      if (run.outcome() != Outcome.PASSED && !isSkip(run.outcome())) {
        commands.add(target.results().target().rerunCommand(run));
      }
    }
    List<Evidence> steps = longest.stream().map(TestCase::asked).distinct().toList();
    List<Finding> all =
        ways.entrySet().stream().map(way -> finding(way.getKey(), way.getValue(), steps)).toList();
    return new TestCase(
        Slugs.test(test.id()),
        TestName.of(test).label(),
        Mark.across(report.targets(), target -> target.statusOf(test)),
        steps,
        all.stream().filter(finding -> !isSkip(finding.outcome())).toList(),
        all.stream().filter(finding -> isSkip(finding.outcome())).toList(),
        String.join("\n\n", commands).strip());
  }

  private static Finding finding(Way way, List<String> targets, List<Evidence> steps) {
    return new Finding(
        way.outcome(),
        Mark.naming(way.status(), targets),
        way.reason(),
        way.evidence(),
        steps.stream().map(Evidence::input).toList().indexOf(way.evidence().input()) + 1,
        way.message());
  }

  private static Way way(TestResult run) {
    boolean wrongAnswer = run.isFailure() || run.outcome() == Outcome.ADVICE;
    String reason =
        run.isBlocked() ? (run.marks().blocked() + " " + run.reason()).strip() : run.reason();
    if (!wrongAnswer || run.evidence().isEmpty()) {
      String message = run.message().equals(run.reason()) ? "" : run.message();
      return new Way(run.outcome(), Status.of(run), reason, NO_EVIDENCE, message);
    }
    Evidence last = run.evidence().get(run.evidence().size() - 1);
    return new Way(
        run.outcome(),
        Status.of(run),
        reason,
        last,
        repeats(run.message(), last) ? "" : run.message());
  }

  private static boolean repeats(String message, Evidence evidence) {
    return Stream.of(evidence.input(), evidence.expected(), evidence.actual())
        .flatMap(String::lines)
        .allMatch(line -> message.contains(line.strip()));
  }

  private static Evidence asked(Evidence step) {
    return new Evidence(step.input(), step.expected(), "");
  }

  private static boolean isSkip(Outcome outcome) {
    return outcome == Outcome.UNSUPPORTED || outcome == Outcome.UNCOVERED;
  }
}
