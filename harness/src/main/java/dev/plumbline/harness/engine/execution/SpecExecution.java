package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.TargetProvider;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.recording.ResultsPublisher;
import dev.plumbline.harness.engine.recording.ResultsRecorder;
import dev.plumbline.harness.engine.recording.RunSummary;
import dev.plumbline.harness.engine.spec.EditionChoice;
import dev.plumbline.harness.engine.spec.KnownGaps;
import dev.plumbline.harness.engine.spec.Specification;
import dev.plumbline.harness.gate.SurefireRules;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.KnownHoles;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Target;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.platform.engine.TestExecutionResult;

/** One spec in one execution: its target, its gaps, its coverage check and its results. */
final class SpecExecution {
  private final Class<?> coverageClass;
  private final Specification spec;
  private final Settings settings;
  private final TargetSession session;
  private final ResultsPublisher publisher;
  private final ResultsPublisher.Destination destination;
  private final ResultsRecorder recorder;
  private final KnownHoles holes;
  private final List<Problem> coverageProblems;
  private final List<Problem> gapProblems;
  private final List<Problem> lostCapabilities;
  private final Judge judge;
  private volatile boolean isChecked;
  private volatile boolean isCheckedUnderSurefire;

  private SpecExecution(
      Class<?> coverageClass,
      Settings settings,
      ResultsPublisher publisher,
      TargetSession session) {
    this.coverageClass = coverageClass;
    this.spec = Specification.require(coverageClass, settings);
    this.settings = settings;
    this.session = session;
    this.publisher = publisher;
    settings.validate();
    TargetProvider.Description about =
        session.start(Specification.annotationOf(coverageClass).target());
    String rerun = Objects.requireNonNullElse(about.rerunCommand(), settings.rerunCommand());
    Target target =
        new Target(about.name(), about.version(), about.settings(), rerun, about.capabilities());
    KnownGaps gaps = KnownGaps.read(coverageClass, spec, settings, about);
    destination = publisher.open(about.name(), spec.id(), coverageClass);
    String defaultEdition = Specification.lineageOf(coverageClass).list().defaultId();
    holes = gaps.holes(spec.check(settings).uncovered());
    recorder =
        new ResultsRecorder(
            spec, target, settings, session.redaction(), defaultEdition, holes.entries());
    coverageProblems = holes.unexcused(spec.check(settings).problems());
    gapProblems = new ArrayList<>(gaps.problems(spec.declarations(), this::notice));
    gapProblems.addAll(holes.stale(spec.manifest()));
    // A target that has not started has told nothing of itself.
    boolean started = session.brokenOff() == null;
    lostCapabilities = started ? gaps.lostCapabilities() : List.of();
    if (started) {
      gaps.otherTarget().ifPresent(this::notice);
    }
    EditionChoice.of(coverageClass, settings)
        .notice("-D" + Settings.EDITION + "=")
        .ifPresent(publisher::tell);
    coverageProblems.forEach(recorder::add);
    spec.check(settings).warnings().forEach(recorder::notice);
    gapProblems.forEach(recorder::add);
    lostCapabilities.forEach(recorder::add);
    judge = new SpecJudge(spec, gaps, session, recorder, settings.emptyBodyCovers());
  }

  /**
   * @throws InputException if the manifest, the gaps file or a setting is bad. No results of an
   *     earlier run are then left under the name in the settings.
   */
  static SpecExecution start(
      Class<?> coverageClass, Settings settings, ResultsPublisher publisher) {
    TargetSession session = new TargetSession(settings);
    try {
      return new SpecExecution(coverageClass, settings, publisher, session);
    } catch (InputException e) {
      session.stop();
      Specification spec = Specification.find(coverageClass, settings);
      String specId = spec == null ? coverageClass.getName() : spec.id();
      publisher.open(session.name(), specId, coverageClass).clear();
      throw e;
    }
  }

  Class<?> coverageClass() {
    return coverageClass;
  }

  Judge judge() {
    return judge;
  }

  void breakOff(String reason) {
    session.breakOff(reason);
  }

  void recordHiddenFailure(String displayName) {
    String name = session.redaction().of(displayName);
    String message =
        "\"%s\" failed. It cites nothing, but the known gaps beside it would hide its failure."
            .formatted(name);
    recorder.add(new Problem(Problem.Kind.HIDDEN_FAILURE, name, message, "", true));
  }

  /** Returns why the item has no test. */
  String recordUncovered(TestResult item) {
    TestResult explained = holes.explain(item);
    recorder.add(explained);
    return explained.reason();
  }

  boolean wasCheckedElsewhere() {
    return isChecked || destination.isCoverageChecked();
  }

  /** The message of a failure that is due whatever was selected to run. */
  Optional<String> lostCapabilities() {
    return lostCapabilities.stream().map(Problem::describe).reduce((a, b) -> a + "\n" + b);
  }

  TestExecutionResult checkCoverage(boolean underSurefire) {
    recorder.coverageChecked();
    isChecked = true;
    // With the plugin, the gate says more of such a class.
    isCheckedUnderSurefire = underSurefire && !settings.hasRunId();
    spec.check(settings).warnings().forEach(text -> publisher.tell("Warning: " + text));
    boolean onlyReports = settings.coverageOnlyReports();
    List<Problem> fatal = new ArrayList<>(onlyReports ? List.of() : coverageProblems);
    fatal.addAll(gapProblems);
    fatal.forEach(problem -> recorder.add(problem.asFatal()));
    boolean reporting = onlyReports && !coverageProblems.isEmpty();
    if (reporting) {
      publisher.tell(describe(coverageProblems));
    }
    if (!fatal.isEmpty()) {
      return ExecutionResults.failed(describe(fatal));
    }
    String brokenOff = session.brokenOff();
    if (brokenOff != null) {
      return ExecutionResults.of(Verdict.error("The run was broken off: " + brokenOff), "");
    }
    return reporting
        ? ExecutionResults.aborted(describe(coverageProblems))
        : TestExecutionResult.successful();
  }

  // Only a notice: the build may include such a class by a pattern of its own, in another fork.
  private void noticeOverlookedClasses() {
    recorder.notRun().stream()
        .map(DeclaredTest::className)
        .distinct()
        .filter(type -> !type.isEmpty() && !SurefireRules.isUsualName(type))
        .forEach(
            type ->
                notice(
                    type
                        + " counts as coverage but has not run, and by default Surefire overlooks"
                        + " such a class. Make it a top-level class whose name ends in Tests."));
  }

  private void notice(String text) {
    recorder.notice(text);
    publisher.tell(text);
  }

  private String describe(List<Problem> problems) {
    return "The coverage check of %s found %s:%s"
        .formatted(
            spec.manifest().spec().title(),
            problems.size() == 1 ? "1 problem" : problems.size() + " problems",
            problems.stream().map(p -> "\n  " + p.describe()).collect(Collectors.joining()));
  }

  /** Stops the target and publishes the results. */
  void finish(Function<DeclaredTest, Optional<Excuse>> filtered) {
    try {
      session.stop();
    } finally {
      if (isCheckedUnderSurefire) {
        noticeOverlookedClasses();
      }
      Results results =
          recorder.results(Objects.requireNonNullElse(session.brokenOff(), ""), filtered);
      destination.publish(results);
      RunSummary.of(results).forEach(publisher::tell);
    }
  }
}
