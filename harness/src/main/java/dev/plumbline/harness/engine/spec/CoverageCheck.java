package dev.plumbline.harness.engine.spec;

import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.editions.EditionTests;
import dev.plumbline.harness.results.Demands;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Manifest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compares what the manifest demands with what is declared, whatever is selected to run.
 *
 * @param uncovered an entry for each section with no test, and each must with none in the others
 * @param warnings of annotations that have no effect, and of quotes that the spec does not have
 * @param covering the tests that count as coverage
 */
public record CoverageCheck(
    List<Problem> problems,
    List<TestResult> uncovered,
    List<DeclaredTest> covering,
    List<String> warnings) {

  static CoverageCheck of(Manifest manifest, EditionTests edition, boolean emptyBodyCovers) {
    Declarations declarations = edition.declarations();
    List<DeclaredTest> covering = new ArrayList<>();
    Set<String> covered = new HashSet<>();
    for (DeclaredTest test : declarations.tests()) {
      if (test.covers() && (emptyBodyCovers || !test.hasEmptyBody())) {
        covering.add(test);
        covered.addAll(Demands.subjects(test.section(), test.requirements()));
      }
    }
    Demands demands = new Demands(manifest, covered);
    List<Problem> problems = new ArrayList<>(DeclarationCheck.problems(manifest, edition));
    problems.addAll(demands.problems());
    if (covered.isEmpty() && problems.isEmpty()) {
      String link = manifest.spec().link(null).orElse("");
      String message = "No section has a test yet.";
      problems.add(new Problem(Problem.Kind.UNCOVERED, manifest.spec().id(), message, link, false));
    }
    return new CoverageCheck(
        problems,
        demands.uncovered(),
        covering,
        Stream.concat(declarations.warnings().stream(), edition.citations().warnings().stream())
            .toList());
  }
}
