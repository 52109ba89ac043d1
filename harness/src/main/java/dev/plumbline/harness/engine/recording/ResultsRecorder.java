package dev.plumbline.harness.engine.recording;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.spec.Specification;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.KnownHoles;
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
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** Gathers the results of one spec and target in one execution. Any thread may call it. */
public final class ResultsRecorder {
  private final Specification spec;
  private final List<DeclaredTest> expected;
  private final Redaction redaction;
  private final Target target;
  private final boolean coverageOnlyReports;
  private final String defaultEdition;
  private final List<KnownHoles.Entry> knownHoles;
  private final EvidenceBudget tests = new EvidenceBudget();
  private final Set<String> methodsRun = new HashSet<>();
  private final Set<String> failed = new HashSet<>();
  private final Map<String, Problem> problems = new LinkedHashMap<>();
  private final Set<String> notices = new TreeSet<>();
  private boolean coverageChecked;

  public ResultsRecorder(
      Specification spec,
      Target target,
      Settings settings,
      Redaction redaction,
      String defaultEdition,
      List<KnownHoles.Entry> knownHoles) {
    this.defaultEdition = defaultEdition;
    this.knownHoles = knownHoles;
    this.spec = spec;
    this.expected = spec.check(settings).covering();
    this.redaction = redaction;
    this.target = redaction.of(target);
    this.coverageOnlyReports = settings.coverageOnlyReports();
  }

  /** A test that runs twice, as in two suites, keeps its failure. */
  public synchronized void add(TestResult test) {
    if (test.outcome().failsTheBuild()) {
      failed.add(test.id());
    } else if (failed.contains(test.id())) {
      return;
    }
    tests.add(redaction.of(test));
  }

  public synchronized void add(Problem problem) {
    problems.merge(problem.message(), problem, (old, next) -> old.fatal() ? old : next);
  }

  public synchronized void ranInFull(DeclaredTest test) {
    methodsRun.add(test.id());
  }

  public synchronized void notice(String text) {
    notices.add(redaction.of(text));
  }

  public synchronized void coverageChecked() {
    coverageChecked = true;
  }

  /** The tests that count as coverage and have not run, or not with all their cases. */
  public synchronized List<DeclaredTest> notRun() {
    List<DeclaredTest> notRun = new ArrayList<>();
    for (DeclaredTest test : expected) {
      if (!methodsRun.contains(test.id())) {
        notRun.add(test);
      }
    }
    return notRun;
  }

  /**
   * The results so far.
   *
   * @param brokenOff why the run ended early, or empty
   * @param filtered the excuse of a test that the launcher has filtered out
   */
  public synchronized Results results(
      String brokenOff, Function<DeclaredTest, Optional<Excuse>> filtered) {
    Map<String, Excuse> excuses = new HashMap<>();
    List<Run.NotRun> notRun = new ArrayList<>();
    for (DeclaredTest test : notRun()) {
      filtered.apply(test).ifPresent(excuse -> excuses.put(test.id(), excuse));
      notRun.add(new Run.NotRun(test.id(), test.section(), test.requirements(), test.className()));
    }
    // In the order that Merge gives, so that forks change no byte.
    notRun.sort(Comparator.comparing(Run.NotRun::id));
    tests.notice().ifPresent(notices::add);
    Run run =
        new Run(
            coverageChecked,
            notRun,
            brokenOff,
            List.copyOf(notices),
            coverageOnlyReports,
            defaultEdition,
            knownHoles,
            excuses,
            Provenance.of(spec));
    return new Results(spec.manifest(), target, run, sortedProblems(), sortedTests());
  }

  private List<Problem> sortedProblems() {
    return problems.values().stream()
        .sorted(
            Comparator.comparing(Problem::kind)
                .thenComparing(p -> p.kind() == Problem.Kind.UNCOVERED ? "" : p.message()))
        .toList();
  }

  private List<TestResult> sortedTests() {
    Map<String, Integer> order = new HashMap<>();
    for (Section section : spec.manifest().sections()) {
      order.put(section.number().toString(), order.size());
    }
    Map<Integer, List<TestResult>> bySection = new TreeMap<>();
    for (TestResult test : tests.all()) {
      bySection
          .computeIfAbsent(order.getOrDefault(test.section(), order.size()), n -> new ArrayList<>())
          .add(test);
    }
    List<TestResult> sorted = new ArrayList<>();
    for (List<TestResult> section : bySection.values()) {
      section.sort(Comparator.comparing(TestResult::id));
      sorted.addAll(section);
    }
    return sorted;
  }
}
