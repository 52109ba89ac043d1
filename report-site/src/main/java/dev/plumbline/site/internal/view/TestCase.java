package dev.plumbline.site.internal.view;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.TestResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One test across all targets. Its inputs are shown once, and targets that went wrong in the same
 * way share a finding.
 *
 * @param label empty if it is its method's only case
 * @param link the address of its own example or file, or empty
 * @param since since which edition it holds, or empty
 * @param steps each input with what is expected of it
 * @param skips the findings of targets that did not run it
 * @param rerun a paragraph for each target that has a finding, or one for all
 * @param rerunOn the position of the target of each paragraph, unless they share one
 */
public record TestCase(
    String anchor,
    String label,
    String link,
    String since,
    List<Mark> marks,
    List<Evidence> steps,
    List<Finding> findings,
    List<Finding> skips,
    String rerun,
    List<Integer> rerunOn) {

  /**
   * How some targets fell short.
   *
   * @param on the positions of those targets
   * @param evidence of the step that went wrong
   * @param step the number of that step from 1, or 0 if it is not among the steps
   * @param message empty where the evidence says the same
   */
  public record Finding(
      Outcome outcome,
      Mark mark,
      List<Integer> on,
      String reason,
      Evidence evidence,
      int step,
      String message) {}

  private record Way(
      Outcome outcome, State state, String reason, Evidence evidence, String message) {}

  private static final Evidence NO_EVIDENCE = new Evidence("", "", "");

  static TestCase of(Report report, TestResult test) {
    List<Judged> targets = report.targets();
    List<Evidence> longest = List.of();
    Map<Way, List<Integer>> ways = new LinkedHashMap<>();
    Map<Integer, String> commands = new LinkedHashMap<>();
    for (int i = 0; i < targets.size(); i++) {
      TestResult run = targets.get(i).test(test.id());
      if (run == null) {
        continue;
      }
      // A test stops where it fails, so a run that passed, or else the longest, has most to show.
      boolean passed = run.outcome() == Outcome.PASSED;
      longest =
          run.evidence().size() + (passed ? 1 : 0) > longest.size() ? run.evidence() : longest;
      if (!passed) {
        ways.computeIfAbsent(way(run), key -> new ArrayList<>()).add(i);
      }
      if (!passed && !isSkip(run.outcome())) {
        commands.put(i, targets.get(i).results().target().rerunCommand(run));
      }
    }
    commands.values().removeIf(String::isEmpty);
    List<String> distinct = commands.values().stream().distinct().toList();
    List<Evidence> steps = longest.stream().map(TestCase::asked).distinct().toList();
    List<Finding> all =
        ways.entrySet().stream()
            .map(way -> finding(way.getKey(), way.getValue(), targets, steps))
            .toList();
    return new TestCase(
        report.ref(test).anchor(),
        TestName.of(test).label(),
        test.source() == null ? "" : test.source().link(),
        report.since(test),
        Mark.across(targets, target -> target.stateOf(test)),
        steps,
        all.stream().filter(finding -> !isSkip(finding.outcome())).toList(),
        all.stream().filter(finding -> isSkip(finding.outcome())).toList(),
        String.join("\n\n", distinct),
        distinct.size() == commands.size() ? List.copyOf(commands.keySet()) : List.of());
  }

  private static Finding finding(
      Way way, List<Integer> on, List<Judged> targets, List<Evidence> steps) {
    Mark mark = Mark.of(way.state());
    return new Finding(
        way.outcome(),
        targets.size() == 1
            ? mark
            : mark.naming(on.stream().map(i -> targets.get(i).name()).toList()),
        on,
        way.reason(),
        way.evidence(),
        numberOf(way.evidence(), steps),
        way.message());
  }

  /** One input may be asked several things, and then it alone does not say which step failed. */
  private static int numberOf(Evidence failed, List<Evidence> steps) {
    int same = steps.indexOf(asked(failed));
    int[] alike =
        IntStream.range(0, steps.size())
            .filter(i -> steps.get(i).input().equals(failed.input()))
            .toArray();
    return 1 + (same < 0 && alike.length == 1 ? alike[0] : same);
  }

  private static Way way(TestResult run) {
    boolean wrongAnswer = run.isFailure() || run.outcome() == Outcome.ADVICE;
    String reason = run.reason() + (run.marks().unreviewed() ? " (not reviewed)" : "");
    if (run.isBlocked()) {
      reason =
          "%s It fails on something that it only uses in passing, so it counts against no requirement: %s"
              .formatted(reason, run.marks().blocked())
              .strip();
    }
    if (!wrongAnswer || run.evidence().isEmpty()) {
      String message = run.message().equals(run.reason()) ? "" : run.message();
      return new Way(run.outcome(), State.of(run), reason, NO_EVIDENCE, message);
    }
    Evidence last = run.evidence().get(run.evidence().size() - 1);
    String message = repeats(run.message(), last) ? "" : run.message();
    return new Way(run.outcome(), State.of(run), reason, last, message);
  }

  private static boolean repeats(String message, Evidence evidence) {
    return Stream.of(
            evidence.input().lines().limit(1),
            evidence.expected().lines(),
            evidence.actual().lines())
        .flatMap(lines -> lines)
        .allMatch(line -> message.contains(line.strip()));
  }

  private static Evidence asked(Evidence step) {
    return new Evidence(step.input(), step.expected(), "");
  }

  private static boolean isSkip(Outcome outcome) {
    return outcome == Outcome.UNSUPPORTED || outcome == Outcome.UNCOVERED;
  }
}
