package dev.plumbline.site;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.results.Marks;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.Target;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.SpecRequirement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Results that no run made. */
final class MadeUp {
  static final Spec SPEC = new Spec("demo", "Demo Format", "1.0", "https://example.org/demo/");
  static final Run FULL = new Run(true, List.of(), "", List.of());

  static final Manifest MANIFEST =
      new Manifest(
          SPEC,
          List.of(
              new Section(
                  SectionNumber.parse("1"),
                  "Overview",
                  "overview",
                  List.of(),
                  false,
                  null,
                  null,
                  List.of()),
              section("2", "Syntax"),
              section(
                  "2.1", "Names", must("starts-with-letter"), must("no-spaces"), should("short")),
              section("2.2", "Comments", untestable("ignored", "No answer shows a comment")),
              section("2.10", "Values", must("numbers"), must("never-tested")),
              new Section(
                  SectionNumber.parse("3"),
                  "Errors",
                  "errors",
                  List.of(),
                  true,
                  "Waiting for the codes",
                  null,
                  List.of())));

  private MadeUp() {}

  /** A target that passes every test. */
  static Results good() {
    return results(
        "good", Outcome.PASSED, Outcome.PASSED, Outcome.PASSED, Outcome.PASSED, Outcome.PASSED);
  }

  static Results weak() {
    return results(
        "weak", Outcome.FAILED, Outcome.GAP, Outcome.GAP, Outcome.PASSED, Outcome.UNSUPPORTED);
  }

  /** Takes the outcomes of: digit first, space inside, long name, comment, number. */
  static Results results(String target, Outcome... outcomes) {
    return results(
        MANIFEST,
        target,
        List.of(
            test("2.1", "digit first", Level.MUST, outcomes[0], "starts-with-letter"),
            test("2.1", "space inside", Level.MUST, outcomes[1], "no-spaces"),
            test("2.1", "long name", Level.SHOULD, outcomes[2], "short"),
            test("2.2", "comment", Level.MUST, outcomes[3]),
            test("2.10", "number", Level.MUST, outcomes[4], "numbers")));
  }

  static Results results(Manifest manifest, String target, List<TestResult> tests) {
    Target judged = new Target(target, "1.2", Map.of("strict", "on"), "run " + target + " {id}");
    return new Results(manifest, judged, FULL, List.of(), tests);
  }

  static Results withRun(Results results, Run run, List<TestResult> tests) {
    return new Results(results.manifest(), results.target(), run, results.problems(), tests);
  }

  static Results withSpec(Results results, Spec spec) {
    return results(
        new Manifest(spec, results.manifest().sections()),
        results.target().name(),
        results.tests());
  }

  /** As one of the editions May2020 and June2024, since which all of it holds. */
  static Results inEdition(Results results, String id) {
    Spec spec = new Spec("demo", "Demo Format", id, null, id, List.of("May2020", "June2024"));
    return results(
        new Manifest(spec, results.manifest().sections())
            .withEachRequirement((section, requirement) -> requirement.withSince(id)),
        results.target().name(),
        results.tests().stream().map(test -> test.with(since(test.marks(), id))).toList());
  }

  private static Marks since(Marks marks, String id) {
    return new Marks(
        marks.blocked(), marks.cause(), marks.advice(), marks.emptyBody(), id, false, null);
  }

  /** Results in which every text that a user or a driver can choose is this one. */
  static Results sayingEverywhere(String text, Outcome outcome) {
    SpecRequirement tested =
        new SpecRequirement(
            text, Level.MUST, SpecRequirement.Kind.STATEMENT, text, text, text, null, text);
    Manifest manifest =
        new Manifest(
            new Spec(text, text, text, text),
            List.of(
                new Section(
                    SectionNumber.parse("1"),
                    text,
                    text,
                    List.of(),
                    true,
                    null,
                    text,
                    List.of(tested, untestable("other", text))),
                new Section(
                    SectionNumber.parse("2"), text, text, List.of(), true, text, null, List.of())));
    List<TestResult> tests = new ArrayList<>();
    for (String section : List.of("1", text)) {
      for (String id : List.of(section + "#plain", section + "#cases[" + text + "]")) {
        tests.add(
            new TestResult(
                id,
                text,
                section,
                List.of("1/" + text),
                Level.MUST,
                outcome,
                text,
                text + " again",
                List.of(new Evidence(text, text, text)),
                new TestResult.Source(text, text, text, 1),
                new Marks(id.endsWith("]") ? text : "", text, false, false)));
      }
    }
    return new Results(
        manifest,
        new Target(text, text, Map.of(text, text), text),
        new Run(true, List.of(), text, List.of(text)),
        List.of(new Problem(Problem.Kind.WRONG_DECLARATION, text, text, text, true)),
        tests);
  }

  static TestResult test(
      String section, String name, Level level, Outcome outcome, String... cited) {
    String method = name.replace(' ', '_');
    boolean wrong = outcome == Outcome.FAILED || outcome == Outcome.GAP;
    String reason =
        switch (outcome) {
          case GAP, STALE_GAP -> "The lexer splits names on commas only";
          case UNSUPPORTED -> "It has no parser for values";
          default -> "";
        };
    return new TestResult(
        "DemoTests#" + method,
        name,
        section,
        List.of(cited),
        level,
        outcome,
        reason,
        outcome == Outcome.ERROR ? "The driver died" : "",
        List.of(new Evidence("input of " + name, "an error", wrong ? "accepted" : "an error")),
        new TestResult.Source("org.demo.DemoTests", method, "org/demo/DemoTests.java", 12));
  }

  static Section section(String number, String title, SpecRequirement... requirements) {
    return new Section(
        SectionNumber.parse(number),
        title,
        "sec--" + title,
        List.of(),
        true,
        null,
        null,
        List.of(requirements));
  }

  private static SpecRequirement must(String id) {
    return requirement(id, Level.MUST, null);
  }

  private static SpecRequirement should(String id) {
    return requirement(id, Level.SHOULD, null);
  }

  private static SpecRequirement untestable(String id, String reason) {
    return requirement(id, Level.MUST, reason);
  }

  private static SpecRequirement requirement(String id, Level level, String untestable) {
    return new SpecRequirement(
        id,
        level,
        SpecRequirement.Kind.STATEMENT,
        null,
        "print-" + id,
        "Summary of " + id,
        untestable,
        null);
  }
}
