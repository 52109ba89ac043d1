package dev.plumbline.site.internal.operation.results;

import dev.plumbline.harness.TargetProvider;
import dev.plumbline.harness.driver.Secrets;
import dev.plumbline.harness.engine.spec.KnownGaps;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.gaps.GapsFile.Gap;
import dev.plumbline.harness.results.Demands;
import dev.plumbline.harness.results.KnownHoles;
import dev.plumbline.harness.results.Marks;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.Target;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.citation.CitationResolver;
import dev.plumbline.site.internal.operation.results.ReportedTest.Ending;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Judges reported tests by a manifest and a gaps file, as the engine does those that it runs. */
final class ImportedRun {
  private final Manifest manifest;
  private final Target target;
  private final List<Gap> entries;
  private final KnownGaps gaps;
  private final Set<String> notices = new TreeSet<>();
  private final Secrets filter = new Secrets();

  ImportedRun(Manifest manifest, String name, String version, GapsFile listed, String location) {
    this.manifest = manifest;
    this.target = new Target(name, version, Map.of(), "");
    TargetProvider.Description about = new TargetProvider.Description(name, version);
    this.entries = listed.gapsIn(GapsFile.editionOf(manifest.spec()));
    this.gaps = new KnownGaps(listed, location, manifest.spec(), about, List.of(), id -> false);
  }

  Results of(List<ReportedTest> reported) {
    List<TestResult> tests = new ArrayList<>();
    CitingTest.among(reported, new CitationResolver(manifest)).forEach(t -> tests.add(judge(t)));
    Demands demands = new Demands(manifest, Demands.coveredBy(tests, List.of()));
    KnownHoles holes = gaps.holes(demands.uncovered());
    List<Problem> problems = new ArrayList<>(holes.unexcused(demands.problems()));
    problems.addAll(problemsOfGaps(tests));
    problems.addAll(holes.stale(manifest));
    demands.uncovered().forEach(item -> tests.add(holes.explain(item)));
    tests.sort(
        Comparator.comparing((TestResult test) -> SectionNumber.parse(test.section()))
            .thenComparing(TestResult::id));
    gaps.otherTarget().ifPresent(notices::add);
    noticeErrorsThatMayHideCitations(reported);
    Run run =
        new Run(
            true, List.of(), lostTests(reported), List.copyOf(notices), false, "", holes.entries());
    return new Results(
        manifest, target, run, problems.stream().map(Problem::asFatal).toList(), tests);
  }

  private TestResult judge(CitingTest test) {
    ReportedTest reported = test.reported();
    String message = filter.hideIn(reported.message());
    Outcome outcome =
        switch (reported.ending()) {
          case PASSED, PASSED_ON_RERUN -> Outcome.PASSED;
          case SKIPPED -> Outcome.UNCOVERED;
          case FAILED -> Outcome.FAILED;
          case FAILED_AS_EXPECTED -> Outcome.GAP;
          case ERROR, LOST_TESTS -> Outcome.ERROR;
        };
    String reason = "";
    if (outcome == Outcome.UNCOVERED || outcome == Outcome.GAP) {
      reason = outcome == Outcome.GAP ? "Expected to fail" : "Skipped";
      reason +=
          message.isEmpty() || message.equals("true")
              ? "."
              : ": " + message.lines().findFirst().orElse("");
    }
    if (reported.ending() == Ending.PASSED_ON_RERUN) {
      notices.add(test.id() + " failed at first, and passed when it was run again.");
    }
    boolean failed = outcome == Outcome.FAILED || outcome == Outcome.GAP;
    message = failed || outcome == Outcome.ERROR ? message : "";
    Gap gap = gaps.find(test.id()).orElse(null);
    Marks marks = Marks.NONE;
    if (gap != null && failed && gap.isExplained()) {
      outcome = Outcome.GAP;
      reason = gap.reason();
      marks = gap.reviewed() ? marks : marks.asUnreviewed();
    } else if (gap != null && outcome == Outcome.PASSED) {
      outcome = Outcome.STALE_GAP;
      reason = gap.reason();
      message =
          "This test passes, but is listed as a known gap: \"%s\". Remove it from %s."
              .formatted(reason, gaps.place(gap.line()));
    }
    // Results hold no path of the machine.
    String file = reported.file().matches("([/\\\\]|\\w+:).*") ? "" : reported.file();
    return new TestResult(
        test.id(),
        test.name(),
        test.cited().section(),
        test.cited().requirements(),
        Demands.levelOf(manifest, test.cited().section(), test.cited().requirements()),
        outcome,
        reason,
        message,
        List.of(),
        new TestResult.Source(test.id().split("#", 2)[0], test.name(), file, reported.line()),
        marks);
  }

  private List<Problem> problemsOfGaps(List<TestResult> tests) {
    Set<String> ids = tests.stream().map(TestResult::id).collect(Collectors.toSet());
    Map<String, Problem> byMessage = new LinkedHashMap<>();
    for (Gap gap : entries) {
      boolean exists = gap.isHole() || ids.contains(gap.test());
      if (!exists || !gap.isExplained()) {
        String message =
            exists
                ? gaps.unexplained(gap)
                : gaps.place(gap.line()) + ": " + gap.test() + " names no test. Remove the entry.";
        Problem.Kind kind = exists ? Problem.Kind.UNEXPLAINED_GAP : Problem.Kind.UNKNOWN_GAP;
        byMessage.putIfAbsent(message, new Problem(kind, gap.test(), message, "", true));
      }
    }
    return List.copyOf(byMessage.values());
  }

  /** A file or class that did not load may have held any citation. */
  private static String lostTests(List<ReportedTest> reported) {
    return reported.stream()
        .filter(test -> test.ending() == Ending.LOST_TESTS)
        .map(
            test ->
                "%s failed outside its tests, so that some may be missing: %s"
                    .formatted(shortName(test), test.message().lines().findFirst().orElse("")))
        .findFirst()
        .orElse("");
  }

  private static String shortName(ReportedTest test) {
    // Node names a file by its whole path.
    String name = test.name().replaceFirst("^(/|\\w:).*[/\\\\]", "");
    String group = test.className().equals("test") ? "" : test.className();
    return group.isEmpty() || name.isEmpty() ? group + name : group + "#" + name;
  }

  // pytest records a property only once the test has been set up.
  private void noticeErrorsThatMayHideCitations(List<ReportedTest> reported) {
    List<ReportedTest> errors =
        reported.stream()
            .filter(test -> test.ending() == Ending.ERROR && CitingTest.citations(test).isEmpty())
            .toList();
    if (!errors.isEmpty()) {
      notices.add(
          "Tests that gave an error and show no citation are left out: %s%s."
              .formatted(
                  shortName(errors.get(0)),
                  errors.size() > 1 ? " and " + (errors.size() - 1) + " more" : ""));
    }
  }
}
