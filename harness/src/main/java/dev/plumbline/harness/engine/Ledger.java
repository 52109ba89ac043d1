package dev.plumbline.harness.engine;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.Target;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Section;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Gathers the results of one spec and target, over the executions and forks of one run. */
final class Ledger {
  private final Specification spec;
  private final Target target;
  private final Map<String, TestResult> tests = new HashMap<>();
  private final Set<String> methodsRun = new HashSet<>();
  private final Map<String, Problem> problems = new LinkedHashMap<>();
  private final Set<String> notices = new TreeSet<>();
  private boolean coverageChecked;
  private String brokenOff = "";

  Ledger(Specification spec, Target target) {
    this.spec = spec;
    this.target = target;
  }

  synchronized void add(TestResult test) {
    tests.put(test.id(), test);
  }

  synchronized void ranInFull(DeclaredTest test) {
    methodsRun.add(test.id());
  }

  synchronized boolean hasRun(DeclaredTest test) {
    return methodsRun.contains(test.id());
  }

  synchronized void add(Problem problem) {
    problems.merge(problem.message(), problem, (old, next) -> old.fatal() ? old : next);
  }

  synchronized void notice(String text) {
    notices.add(text);
  }

  synchronized void coverageChecked() {
    coverageChecked = true;
  }

  synchronized void breakOff(String reason) {
    brokenOff = brokenOff.isEmpty() ? reason : brokenOff;
  }

  /** A ledger that starts from what other forks have written, and goes on with this one. */
  synchronized Ledger after(Results earlier) {
    Ledger merged = new Ledger(spec, earlier.run().isBrokenOff() ? target : earlier.target());
    earlier.tests().forEach(merged::add);
    spec.declarations().tests().stream().filter(t -> !t.disabled()).forEach(merged::ranInFull);
    earlier.run().notRun().forEach(test -> merged.methodsRun.remove(test.id()));
    earlier.problems().forEach(merged::add);
    merged.notices.addAll(earlier.run().notices());
    merged.coverageChecked = earlier.run().coverageChecked();
    merged.brokenOff = earlier.run().brokenOff();
    merged.append(this);
    return merged;
  }

  /** A test that ran again keeps its last outcome. */
  synchronized void append(Ledger later) {
    // A method that ran again may now yield cases, in place of its own error.
    later.methodsRun.forEach(id -> replace(id, later));
    later.tests.keySet().forEach(id -> replace(id, later));
    methodsRun.addAll(later.methodsRun);
    later.problems.values().forEach(this::add);
    notices.addAll(later.notices);
    coverageChecked |= later.coverageChecked;
    breakOff(later.brokenOff);
  }

  private void replace(String id, Ledger later) {
    TestResult now = later.tests.get(id);
    TestResult before = now == null ? tests.remove(id) : tests.put(id, now);
    if (before != null
        && before.outcome().failsTheBuild()
        && (now == null || !now.outcome().failsTheBuild())) {
      notices.add(id + " was \"" + before.outcome().label() + "\" before it was run again.");
    }
  }

  synchronized Results results() {
    List<Run.NotRun> notRun = new ArrayList<>();
    for (DeclaredTest test : spec.declarations().tests()) {
      if (!test.disabled() && !methodsRun.contains(test.id())) {
        notRun.add(new Run.NotRun(test.id(), test.section(), test.requirements()));
      }
    }
    Run run = new Run(coverageChecked, notRun, brokenOff, List.copyOf(notices));
    return new Results(spec.manifest(), target, run, sortedProblems(), sortedTests());
  }

  // Those about gaps are found while tests run, so in no fixed order.
  private List<Problem> sortedProblems() {
    return problems.values().stream()
        .sorted(
            Comparator.comparing(Problem::kind)
                .thenComparing(p -> p.kind() == Problem.Kind.UNKNOWN_GAP ? p.subject() : ""))
        .toList();
  }

  private List<TestResult> sortedTests() {
    Map<String, Integer> order = new HashMap<>();
    for (Section section : spec.manifest().sections()) {
      order.put(section.number().toString(), order.size());
    }
    Map<Integer, List<TestResult>> bySection = new TreeMap<>();
    for (TestResult test : tests.values()) {
      bySection
          .computeIfAbsent(order.getOrDefault(test.section(), order.size()), n -> new ArrayList<>())
          .add(test);
    }
    List<TestResult> sorted = new ArrayList<>(tests.size());
    for (List<TestResult> section : bySection.values()) {
      section.sort(Comparator.comparing(TestResult::id));
      sorted.addAll(section);
    }
    return sorted;
  }
}
