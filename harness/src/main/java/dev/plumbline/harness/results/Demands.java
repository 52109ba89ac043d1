package dev.plumbline.harness.results;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.SpecRequirement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a manifest demands and a set of tests leaves without one. A subject is a section, such as
 * {@code 5.3}, or a requirement, such as {@code 5.3/id}.
 */
public final class Demands {
  private final Manifest manifest;
  private final Set<String> covered;
  private final List<Problem> problems = new ArrayList<>();
  private final List<TestResult> uncovered = new ArrayList<>();

  /** Compares the manifest with the subjects that have a test. */
  public Demands(Manifest manifest, Set<String> covered) {
    this.manifest = manifest;
    this.covered = covered;
    manifest.sections().stream().filter(manifest::expectsTest).forEach(this::check);
  }

  /** What a test covers: its own section, each requirement that it cites, and their sections. */
  public static List<String> subjects(String section, List<String> requirements) {
    List<String> subjects = new ArrayList<>(List.of(section));
    for (String requirement : requirements) {
      int slash = requirement.indexOf('/');
      if (slash >= 0) {
        subjects.add(requirement.substring(0, slash));
      }
      subjects.add(slash < 0 ? section + "/" + requirement : requirement);
    }
    return subjects;
  }

  /** The strongest among the requirements that a test cites, or must if it cites none. */
  public static Level levelOf(Manifest manifest, String section, List<String> requirements) {
    return requirements.stream()
        .map(id -> (id.contains("/") ? id : section + "/" + id).split("/", 2))
        .map(
            parts ->
                SectionNumber.tryParse(parts[0])
                    .flatMap(manifest::section)
                    .flatMap(found -> found.requirement(parts[1]))
                    .map(SpecRequirement::level)
                    .orElse(Level.MUST))
        .min(Comparator.naturalOrder())
        .orElse(Level.MUST);
  }

  /** The subjects of these tests. Advice and disabled tests cover nothing. */
  public static Set<String> coveredBy(List<TestResult> tests, List<Run.NotRun> notRun) {
    Set<String> covered = new HashSet<>();
    for (TestResult test : tests) {
      if (test.outcome() != Outcome.UNCOVERED && !test.marks().advice()) {
        covered.addAll(subjects(test.section(), test.requirements()));
      }
    }
    notRun.forEach(test -> covered.addAll(subjects(test.section(), test.requirements())));
    return covered;
  }

  /** One for each subject that lacks a test and is not planned. None is fatal yet. */
  public List<Problem> problems() {
    return problems;
  }

  /** An entry for each section with no test, and for each must with none in the other sections. */
  public List<TestResult> uncovered() {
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
            KnownHoles.PREFIX + subject,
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
