package dev.plumbline.conformance.cli;

import dev.plumbline.conformance.cli.Terminal.Colour;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What fails a run: the first few in full, then one line each. */
final class Failures {
  private static final int IN_FULL = 10;
  private static final int BY_NAME = 50;

  private Failures() {}

  static void print(Results results, Terminal terminal) {
    Set<String> errorsSeen = new HashSet<>();
    List<TestResult> failing =
        results.tests().stream().filter(test -> test.outcome().failsTheBuild()).toList();
    // A run that was broken off gives all its remaining tests one and the same error.
    List<TestResult> shown =
        failing.stream()
            .filter(test -> test.outcome() != Outcome.ERROR || errorsSeen.add(test.message()))
            .limit(BY_NAME)
            .toList();
    for (int i = 0; i < shown.size(); i++) {
      TestResult test = shown.get(i);
      terminal.line(
          Colour.RED,
          "%s (%s) %s %s"
              .formatted(test.outcome().label(), test.level().label(), test.section(), test.id()));
      if (i < IN_FULL) {
        terminal.line(details(results, test).indent(4));
      }
    }
    if (failing.size() > shown.size()) {
      terminal.line("... and " + (failing.size() - shown.size()) + " more in the results file.");
    }
    for (Problem problem : results.problems()) {
      terminal.line(problem.fatal() ? Colour.RED : Colour.YELLOW, problem.describe());
    }
  }

  static String details(Results results, TestResult test) {
    String rerun = results.target().rerunCommand(test);
    return test.message()
        + link(results.manifest(), test).map(url -> "\nSpec: " + url).orElse("")
        + (rerun.isEmpty() ? "" : "\nRerun: " + rerun);
  }

  private static Optional<String> link(Manifest manifest, TestResult test) {
    Optional<Section> section = SectionNumber.tryParse(test.section()).flatMap(manifest::section);
    return section.flatMap(
        own ->
            test.requirements().stream()
                .flatMap(id -> own.requirement(id).stream())
                .findFirst()
                .map(requirement -> manifest.link(own, requirement))
                .orElseGet(() -> manifest.link(own)));
  }
}
