package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.gate.Omission;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The gate's verdict on one scope, with what Maven knows about it.
 *
 * @param results merged
 * @param advice what would be of help if the gate is red
 */
record Judgement(
    Scope scope,
    List<Results> results,
    List<Finding> findings,
    List<String> advice,
    Optional<String> whyPartial) {
  private static final String IGNORE_FAILURES = "maven.test.failure.ignore";

  /**
   * A spec that spans modules has them only report, so its sum must not take that for an excuse.
   */
  static Judgement atEndOfBuild(Scope scope, List<Results> parts) {
    Optional<String> whyPartial =
        scope.hasSucceeded() ? scope.whyPartial() : Optional.of("the build stopped early");
    return of(scope, parts, whyPartial, !scope.settings().isOn(Setting.MERGE_MODULES));
  }

  static Judgement ofGoal(Scope scope) {
    return of(scope, scope.read(), scope.whyPartial(), false);
  }

  private static Judgement of(
      Scope scope, List<Results> parts, Optional<String> whyPartial, boolean honoursReportMode) {
    List<Finding> findings = new ArrayList<>();
    for (GatedModule member : scope.members()) {
      List<Results> own = scope.filesOf(member).isEmpty() ? List.of() : parts;
      ModuleFindings module = new ModuleFindings(member, scope.build().runsTests());
      List<Finding> unfit = new ArrayList<>(module.oldTestPlugins(!own.isEmpty()));
      if (own.isEmpty()) {
        module.unfitJUnit().ifPresent(unfit::add);
      }
      findings.addAll(unfit.isEmpty() && whyPartial.isEmpty() ? module.missingResults(own) : unfit);
    }
    if (parts.isEmpty()) {
      return new Judgement(scope, parts, findings, List.of(), whyPartial);
    }
    Map<String, Omission> byClass = new HashMap<>();
    GateOptions options =
        GateOptions.DEFAULTS
            .withPartial(whyPartial.isPresent())
            .withIgnoredTestFailures(
                scope.members().stream().anyMatch(m -> ignoresFailures(scope, m)))
            .withReportModeHonoured(honoursReportMode)
            .withOmissions(
                test ->
                    test.className().isEmpty()
                        ? withMavenFlag(Omission.guess(test))
                        : byClass.computeIfAbsent(
                            test.className(), name -> whyNotRun(scope, test)));
    Gate gate = Gate.apply(parts, options);
    findings.addAll(gate.findings());
    findings.addAll(new SourceAtHand(scope).drift());
    List<String> advice =
        Stream.concat(lostFailure(scope, gate).stream(), otherModules(scope, gate).stream())
            .toList();
    return new Judgement(scope, gate.results(), findings, advice, whyPartial);
  }

  boolean isRed() {
    return findings.stream().anyMatch(Finding::fatal);
  }

  /** True for a module with no spec. */
  boolean isEmpty() {
    return results.isEmpty() && findings.isEmpty();
  }

  Judgement with(Finding finding) {
    List<Finding> all = Stream.concat(findings.stream(), Stream.of(finding)).toList();
    return new Judgement(scope, results, all, advice, whyPartial);
  }

  private static boolean ignoresFailures(Scope scope, GatedModule module) {
    var session = scope.build().session;
    return Stream.of(
            session.getUserProperties(),
            session.getSystemProperties(),
            module.project.getProperties())
        .flatMap(properties -> Stream.ofNullable(properties.getProperty(IGNORE_FAILURES)))
        .findFirst()
        .filter(Boolean::parseBoolean)
        .isPresent();
  }

  private static Omission whyNotRun(Scope scope, Run.NotRun test) {
    String name = test.className();
    List<GatedModule> seen = scope.members().stream().filter(m -> !m.runs.isEmpty()).toList();
    return Stream.concat(
            seen.stream().filter(module -> new TestClasses(module).isOwn(name)),
            seen.stream().filter(m -> new TestClasses(m).dependencyWith(name).isPresent()))
        .findFirst()
        .map(module -> new LikelyCause(module).of(name))
        .orElseGet(() -> withMavenFlag(Omission.guess(test)));
  }

  private static Omission withMavenFlag(Omission guess) {
    return guess;
  }

  private static Optional<String> lostFailure(Scope scope, Gate gate) {
    boolean failed =
        gate.findings().stream()
            .filter(Finding::fatal)
            .map(Finding::kind)
            .anyMatch(kind -> kind == Finding.Kind.TEST_FAILED || kind == Finding.Kind.NO_ANSWER);
    List<TestRun> runs = scope.members().stream().flatMap(each -> each.runs.stream()).toList();
    if (!failed || !scope.hasSucceeded()) {
      return Optional.empty();
    }
    if (runs.stream().anyMatch(run -> run.isOn("testFailureIgnore"))) {
      return Optional.of(
          "Surefire let this pass, since the pom sets <testFailureIgnore>. To have the gate do the"
              + " same, set the property %s in its place.".formatted(IGNORE_FAILURES));
    }
    return runs.stream()
        .filter(TestRun::isFailsafe)
        .findFirst()
        .map(
            run ->
                "Failsafe fails a build only in its goal verify, and only without"
                    + " <testFailureIgnore>. Check that the pom lists that goal.");
  }

  private static Optional<String> otherModules(Scope scope, Gate gate) {
    boolean uncovered =
        gate.results().stream()
            .flatMap(results -> results.problems().stream())
            .anyMatch(problem -> problem.kind() == Problem.Kind.UNCOVERED);
    boolean mayBeSplit =
        scope.build().modules().stream().filter(each -> each.project.getModules().isEmpty()).count()
            > 1;
    return uncovered && mayBeSplit && !scope.settings().isOn(Setting.MERGE_MODULES)
        ? Optional.of(
            "If other modules test the rest of this spec, set <mergeModules>true</mergeModules>"
                + " in the plugin block of the pom that lists them.")
        : Optional.empty();
  }
}
