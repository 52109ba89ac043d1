package dev.plumbline.harness.engine;

import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Compares what the manifest demands with what is declared, whatever is selected to run. */
final class CoverageCheck {
  private final Manifest manifest;
  private final Set<String> covered = new HashSet<>();
  private final List<Problem> problems = new ArrayList<>();
  private final List<TestResult> uncovered = new ArrayList<>();

  CoverageCheck(Manifest manifest, Declarations declarations) {
    this.manifest = manifest;
    for (DeclaredTest test : declarations.tests()) {
      if (!test.disabled()) {
        covered.add(test.section());
        covered.addAll(test.citations());
      }
    }
    problems.addAll(DeclarationCheck.problems(manifest, declarations));
    manifest.sections().stream().filter(manifest::expectsTest).forEach(this::check);
    if (covered.isEmpty() && problems.isEmpty()) {
      problem(manifest.spec().id(), "No section has a test yet.", manifest.spec().link(null));
    }
  }

  List<Problem> problems() {
    return problems;
  }

  /** An entry for each section with no test, and for each must with none in the other sections. */
  List<TestResult> uncovered() {
    return uncovered;
  }

  private void check(Section section) {
    String number = section.number().toString();
    String name = "Section " + number + " (" + section.title() + ")";
    List<SpecRequirement> missing =
        section.requirements().stream()
            .filter(r -> r.level() == Level.MUST && r.testable())
            .filter(r -> !covered.contains(number + "/" + r.id()))
            .toList();
    boolean hasTest = covered.contains(number);
    if (!hasTest) {
      addEntry(section, number, number + " " + section.title(), missing);
      if (manifest.needsTest(section)) {
        problem(number, name + " has no test.", manifest.link(section));
      }
    }
    for (SpecRequirement requirement : missing) {
      String subject = number + "/" + requirement.id();
      if (hasTest) {
        addEntry(section, subject, number + " " + requirement.id(), List.of(requirement));
      }
      if (manifest.needsTest(section, requirement)) {
        problem(
            subject,
            name + " has no test for the must \"" + requirement.id() + "\".",
            manifest.link(section, requirement));
      }
    }
  }

  private void addEntry(Section section, String subject, String name, List<SpecRequirement> lacks) {
    uncovered.add(
        new TestResult(
            "uncovered:" + subject,
            name,
            section.number().toString(),
            lacks.stream().map(SpecRequirement::id).toList(),
            Level.MUST,
            Outcome.UNCOVERED,
            manifest.planned(section).map(why -> "Planned: " + why).orElse("No test covers this."),
            "",
            List.of(),
            null));
  }

  private void problem(String subject, String message, Optional<String> link) {
    problems.add(new Problem(Problem.Kind.UNCOVERED, subject, message, link.orElse(""), false));
  }
}
