package dev.plumbline.harness.engine.recording;

import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.Merge;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.Target;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.io.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Joins the executions of one run. {@link Merge} keeps the worse of two outcomes, but a test that a
 * build runs again keeps its last, so that is settled first.
 */
final class Reruns {
  private final Map<String, TestResult> latest = new HashMap<>();
  private final Set<String> ranInFull = new HashSet<>();

  private Reruns() {}

  /**
   * Takes the parts in the order in which they ran.
   *
   * @param stands the tests of the first part that no later one is a rerun of
   */
  static Results merge(List<Results> parts, Predicate<TestResult> stands) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    // A target that could not start has told nothing of itself.
    Target target =
        parts.stream()
            .filter(p -> !p.run().isBrokenOff())
            .findFirst()
            .orElse(parts.get(0))
            .target();
    Reruns reruns = new Reruns();
    List<Results> settled = new ArrayList<>();
    for (int i = parts.size() - 1; i >= 0; i--) {
      settled.add(reruns.settle(parts.get(i), target, i == 0 ? stands : test -> false));
    }
    List<Results> merged = Merge.byTarget(settled);
    if (merged.size() > 1) {
      throw new InputException(
          Settings.RUN_ID, "it is that of an earlier build", "Give each build an id of its own");
    }
    // A fork sees a filter at work only on the classes that it was given.
    Map<String, Excuse> excuses = new HashMap<>();
    parts.forEach(part -> excuses.putAll(part.run().excuses()));
    excuses
        .keySet()
        .retainAll(
            merged.get(0).run().notRun().stream().map(Run.NotRun::id).collect(Collectors.toSet()));
    return EvidenceBudget.applyTo(merged.get(0).withExcuses(excuses));
  }

  private Results settle(Results part, Target target, Predicate<TestResult> stands) {
    List<TestResult> tests = new ArrayList<>();
    List<String> notices = new ArrayList<>();
    for (TestResult test : part.tests()) {
      if (stands.test(test)) {
        tests.add(test);
        continue;
      }
      // A method that ran again may now yield cases, in place of its own error.
      TestResult now = latest.getOrDefault(test.id(), ranInFull.contains(test.id()) ? null : test);
      if (now != null && test.outcome().failsTheBuild() && isTurnedOff(now)) {
        // Only a rerun that judges the test can take back its failure.
        now = test;
      }
      if (now != null) {
        tests.add(now);
      }
      if (test.outcome().failsTheBuild() && (now == null || !now.outcome().failsTheBuild())) {
        notices.add(test.id() + " was \"" + test.outcome().label() + "\" before it was run again.");
      }
    }
    Set<String> notRun = new HashSet<>();
    part.run().notRun().forEach(test -> notRun.add(test.id()));
    for (TestResult test : tests) {
      latest.put(test.id(), test);
      if (!notRun.contains(TestResult.methodId(test.id()))) {
        ranInFull.add(TestResult.methodId(test.id()));
      }
    }
    return new Results(
        part.manifest(), target, withNotices(part.run(), notices), part.problems(), tests);
  }

  private static boolean isTurnedOff(TestResult test) {
    return test.outcome() == Outcome.UNSUPPORTED || test.outcome() == Outcome.UNCOVERED;
  }

  static Run withNotices(Run run, List<String> more) {
    Set<String> notices = new TreeSet<>(run.notices());
    notices.addAll(more);
    return new Run(
        run.coverageChecked(),
        run.notRun(),
        run.brokenOff(),
        List.copyOf(notices),
        run.coverageOnlyReports(),
        run.defaultEdition(),
        run.knownHoles(),
        run.excuses(),
        run.madeFrom());
  }
}
