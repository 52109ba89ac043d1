package dev.plumbline.harness.engine;

import dev.plumbline.harness.TargetProvider;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Target;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;

/** One spec in one execution: its target, its gaps, its coverage check and its results. */
final class SpecRun {
  private final Specification spec;
  private final TargetSession session;
  private final Journal journal;
  private final Consumer<Ledger> sink;
  private final Ledger ledger;
  private final List<Problem> gapProblems;
  private final boolean onlyReports;
  private final Judge judge;

  private SpecRun(
      Class<?> coverage,
      Settings settings,
      Journal journal,
      @Nullable Consumer<Results> receiver,
      TargetSession session) {
    this.spec = Specification.require(coverage);
    this.session = session;
    this.journal = journal;
    this.onlyReports = settings.coverageOnlyReports();
    String specId = spec.manifest().spec().id();
    TargetProvider.Description target =
        session.start(Specification.annotationOf(coverage).target());
    if (receiver == null) {
      ResultsFolder.Slot slot = journal.open(settings.resultsDirectory(), target.name(), specId);
      sink = done -> journal.add(slot, done);
    } else {
      sink = done -> receiver.accept(done.results());
    }
    String rerun = Objects.requireNonNullElse(target.rerunCommand(), settings.rerunCommand());
    ledger =
        new Ledger(spec, new Target(target.name(), target.version(), target.settings(), rerun));
    KnownGaps gaps = readGaps(coverage, settings, target);
    gapProblems = gaps.problems(spec.declarations());
    spec.check().problems().forEach(ledger::add);
    gapProblems.forEach(ledger::add);
    if (session.brokenOff() == null) {
      gaps.notice(target).ifPresent(this::notice);
    }
    judge = new SpecJudge(spec, gaps, session, ledger);
  }

  /**
   * @throws InputException if the manifest, the gaps file or a setting is bad. No results of an
   *     earlier run are then left under the name in the settings.
   */
  static SpecRun start(
      Class<?> coverage, Settings settings, Journal journal, @Nullable Consumer<Results> receiver) {
    TargetSession session = new TargetSession(settings);
    try {
      return new SpecRun(coverage, settings, journal, receiver, session);
    } catch (InputException e) {
      session.stop();
      Specification spec = Specification.find(coverage);
      String specId = spec == null ? coverage.getName() : spec.manifest().spec().id();
      if (receiver == null) {
        journal.open(settings.resultsDirectory(), session.name(), specId).clear();
      }
      throw e;
    }
  }

  private KnownGaps readGaps(
      Class<?> coverage, Settings settings, TargetProvider.Description target) {
    return settings
        .gaps(spec.manifest().spec().id())
        .map(location -> KnownGaps.named(location, coverage))
        .or(() -> KnownGaps.resource(target.gapsResource(), coverage))
        .orElse(KnownGaps.NONE);
  }

  private void notice(String text) {
    ledger.notice(text);
    journal.tellOnce(text);
  }

  Judge judge() {
    return judge;
  }

  void recordUncovered(TestResult entry) {
    ledger.add(entry);
  }

  TestExecutionResult checkCoverage() {
    ledger.coverageChecked();
    if (journal.servesSurefire()) {
      noticeOverlookedClasses();
    }
    List<Problem> coverageProblems = spec.check().problems();
    List<Problem> fatal = new ArrayList<>(onlyReports ? List.of() : coverageProblems);
    fatal.addAll(gapProblems);
    fatal.forEach(problem -> ledger.add(problem.asFatal()));
    boolean reporting = onlyReports && !coverageProblems.isEmpty();
    if (reporting) {
      System.err.println(describe(coverageProblems));
    }
    if (!fatal.isEmpty()) {
      return JUnitResults.failed(describe(fatal));
    }
    String brokenOff = session.brokenOff();
    if (brokenOff != null) {
      return JUnitResults.of(Verdict.error("The run was broken off: " + brokenOff), "");
    }
    return reporting
        ? JUnitResults.aborted(describe(coverageProblems))
        : TestExecutionResult.successful();
  }

  // Only a notice: the build may include such a class by a pattern of its own, in another fork.
  private void noticeOverlookedClasses() {
    spec.declarations().tests().stream()
        .filter(test -> !test.disabled() && !ledger.hasRun(test))
        .map(test -> test.classes().get(0))
        .distinct()
        .filter(type -> !Surefire.picksUp(type))
        .forEach(
            type ->
                notice(
                    type.getName()
                        + " counts as coverage but has not run, and by default Surefire overlooks such a class. Make it a top-level class whose name ends in Tests."));
  }

  private String describe(List<Problem> problems) {
    return "The coverage check of %s found %s:%s"
        .formatted(
            spec.manifest().spec().title(),
            problems.size() == 1 ? "1 problem" : problems.size() + " problems",
            problems.stream().map(p -> "\n  " + p.describe()).collect(Collectors.joining()));
  }

  /** Stops the target and hands in the results. */
  void finish() {
    try {
      session.stop();
    } finally {
      ledger.breakOff(Objects.requireNonNullElse(session.brokenOff(), ""));
      sink.accept(ledger);
    }
  }
}
