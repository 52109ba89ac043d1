package dev.plumbline.harness.gate;

import dev.plumbline.harness.gate.Finding.Kind;
import dev.plumbline.harness.results.Demands;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.Merge;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Results.Verdict;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.io.Phrase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The gate's verdict on some results. It trusts no launcher: a test counts only if the results show
 * that it ran.
 *
 * @param results merged, so one for each target and spec
 * @param findings in the order of the results
 */
public record Gate(List<Results> results, List<Finding> findings) {
  private static final int MOST_TESTS_NAMED = 50;
  private static final int LONGEST_MESSAGE = 200;

  public Gate {
    results = List.copyOf(results);
    findings = List.copyOf(findings);
  }

  /** Merges the partial results of each target, and judges them. There may be none. */
  public static Gate apply(List<Results> parts, GateOptions options) {
    List<Results> merged = Merge.byTarget(parts);
    List<Finding> findings = new ArrayList<>();
    if (merged.isEmpty()) {
      findings.add(
          new Finding(
              Kind.NO_RESULTS,
              !options.partial(),
              "There are no results, so no spec test ran. Check that the tests run on the JUnit"
                  + " Platform, with the engine plumbline, and where they write their results."));
    }
    for (Results results : merged) {
      String heading =
          merged.size() == 1 ? "" : results.target().describe() + ", " + results.edition() + ": ";
      for (Finding finding : findings(results, options)) {
        findings.add(finding.under(heading));
      }
    }
    return new Gate(merged, findings);
  }

  /** With what the build found besides, such as drift. */
  public Gate with(List<Finding> more) {
    return new Gate(results, Stream.concat(findings.stream(), more.stream()).toList());
  }

  public boolean isRed() {
    return findings.stream().anyMatch(Finding::fatal);
  }

  public Verdict verdict() {
    if (findings.stream().anyMatch(each -> each.fatal() && each.kind() == Kind.NO_ANSWER)) {
      return Verdict.NO_ANSWER;
    }
    return isRed() ? Verdict.FAILED : Verdict.AS_EXPECTED;
  }

  private static List<Finding> findings(Results results, GateOptions options) {
    List<Finding> findings = new ArrayList<>();
    boolean heeded = !options.ignoresTestFailures();
    if (results.run().isBrokenOff()) {
      String message = "The run was broken off: " + results.run().brokenOff();
      findings.add(new Finding(Kind.NO_ANSWER, heeded, message));
    }
    for (Outcome outcome : List.of(Outcome.ERROR, Outcome.FAILED, Outcome.STALE_GAP)) {
      findings.addAll(failures(results, outcome, options));
    }
    // A run that left out the coverage check was not asked about the rest of the spec.
    boolean isAsked =
        !options.partial() && !results.run().isLeftOutOnPurpose(Excuse.COVERAGE_CHECK);
    // Holes come last, since there may be hundreds, and a wrong citation may be their cause.
    Comparator<Problem> holesLast =
        Comparator.comparing(each -> each.kind() == Problem.Kind.UNCOVERED);
    for (Problem problem : results.problems().stream().sorted(holesLast).toList()) {
      if (isAsked || problem.fatal()) {
        boolean fatal = heeded && (options.strict() || !onlyReports(problem, results, options));
        findings.add(new Finding(Kind.PROBLEM, fatal, problem.describe()));
      }
    }
    LeftOut leftOut = new LeftOut(results, options);
    findings.addAll(leftOut.findings());
    // Alone, a module whose results are merged with others need not judge anything.
    boolean isOnePart = !isAsked && results.run().coverageOnlyReports();
    if (!leftOut.isPartial() && !isOnePart && judgedNothing(results)) {
      findings.add(new Finding(Kind.NOTHING_JUDGED, true, whyNothingWasJudged(results)));
    } else {
      leftOut.turnedOff().ifPresent(findings::add);
    }
    findings.addAll(emptyTests(results, options));
    findings.addAll(plannedAndTested(results, options));
    return findings;
  }

  private static List<Finding> failures(Results results, Outcome outcome, GateOptions options) {
    List<Finding> findings = new ArrayList<>();
    String what =
        switch (outcome) {
          case ERROR -> " gave an error";
          case STALE_GAP -> " passed, though listed as a known gap";
          default -> " failed";
        };
    for (boolean gated : List.of(true, false)) {
      List<String> lines =
          those(
                  results,
                  test -> test.outcome() == outcome && options.gatesOn(test.level()) == gated)
              .stream()
              .map(test -> test.id() + " (section " + test.section() + ")" + firstLine(test))
              .toList();
      if (!lines.isEmpty()) {
        String heading = count(lines.size(), "test") + (gated ? "" : " below the gated level");
        findings.add(
            new Finding(
                outcome == Outcome.ERROR ? Kind.NO_ANSWER : Kind.TEST_FAILED,
                gated && !options.ignoresTestFailures(),
                heading + what + ":" + list(lines)));
      }
    }
    return findings;
  }

  private static boolean onlyReports(Problem problem, Results results, GateOptions options) {
    boolean isAboutCoverage =
        problem.kind() == Problem.Kind.UNCOVERED
            || problem.kind() == Problem.Kind.WRONG_DECLARATION;
    return isAboutCoverage && options.honoursReportMode() && results.run().coverageOnlyReports();
  }

  private static boolean judgedNothing(Results results) {
    return results.tests().stream()
        .noneMatch(test -> test.gaveVerdict() || test.outcome() == Outcome.ERROR);
  }

  private static List<Finding> plannedAndTested(Results results, GateOptions options) {
    Manifest manifest = results.manifest();
    List<Section> planned =
        manifest.sections().stream()
            .filter(each -> manifest.expectsTest(each) && !manifest.needsTest(each))
            .toList();
    if (planned.isEmpty()) {
      return List.of();
    }
    Set<String> withHoles =
        new Demands(manifest, Demands.coveredBy(results.tests(), results.run().notRun()))
            .uncovered().stream().map(TestResult::section).collect(Collectors.toSet());
    List<String> tested =
        planned.stream()
            .filter(section -> !withHoles.contains(section.number().toString()))
            .map(section -> "Section %s (%s)".formatted(section.number(), section.title()))
            .toList();
    String message =
        "These sections have their tests but are still planned, so the tests could be deleted unnoticed:";
    Phrase cure =
        Phrase.of("Cure: In the manifest, keep \"planned\" only on the sections that lack tests.");
    return tested.isEmpty()
        ? List.of()
        : List.of(options.warning(Kind.MANIFEST, message + list(tested), cure));
  }

  private static String whyNothingWasJudged(Results results) {
    List<String> turnedOff =
        those(results, test -> test.outcome() == Outcome.UNSUPPORTED).stream()
            .map(test -> test.id() + (test.reason().isEmpty() ? "" : ": " + clip(test.reason())))
            .toList();
    return turnedOff.isEmpty()
        ? "Nothing was judged: no spec test ran."
        : "Nothing was judged: each test that was reached is unsupported, or was turned off by a"
            + " condition or an assumption."
            + (results.tests().stream().anyMatch(test -> test.marks().advice())
                ? " Advice does not count."
                : "")
            + list(turnedOff)
            + "\nCure: Give the build or the target what those tests need.";
  }

  private static List<Finding> emptyTests(Results results, GateOptions options) {
    List<String> ids =
        those(results, test -> test.marks().emptyBody()).stream()
            .map(test -> TestResult.methodId(test.id()))
            .distinct()
            .toList();
    String message = "An empty body proves nothing. Write the body of " + count(ids.size(), "test");
    return ids.isEmpty()
        ? List.of()
        : List.of(options.warning(Kind.EMPTY_TEST, message + ":" + list(ids), Phrase.of()));
  }

  private static List<TestResult> those(Results results, Predicate<TestResult> wanted) {
    return results.tests().stream().filter(wanted).toList();
  }

  private static String firstLine(TestResult test) {
    return test.message().isBlank() ? "" : ": " + clip(test.message());
  }

  private static String clip(String text) {
    // White space may be the very thing that differs.
    String line = text.strip().replace("\t", "\\t").replace("\r", "\\r").replace("\n", "\\n");
    return line.codePointCount(0, line.length()) <= LONGEST_MESSAGE
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_MESSAGE)) + "...";
  }

  private static String list(List<String> lines) {
    int more = lines.size() - MOST_TESTS_NAMED;
    return lines.stream().limit(MOST_TESTS_NAMED).map("\n  "::concat).collect(Collectors.joining())
        + (more > 0 ? "\n  ... and " + more + " more in the results file." : "");
  }

  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
