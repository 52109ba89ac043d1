package dev.plumbline.harness.results;

import dev.plumbline.harness.Evidence;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Results of a spec of two sections, as the engine would write them. */
public final class Runs {
  public static final Manifest MANIFEST =
      manifest(
          """
          format: 1
          spec: {id: kettle, title: Kettle, url: "https://example.org/kettle"}
          sections:
            - {number: 1, title: Filling, requirements: [{id: lid}, {id: quiet, level: should}]}
            - {number: 2, title: Boiling, anchor: boiling, requirements: [{id: stops}]}
          """);
  public static final Target TARGET = new Target("mine", "1.0", Map.of(), "run {id}");
  public static final TestResult LID = test("FillingTests#lid", "1", Outcome.PASSED, "lid");
  public static final TestResult STOPS = test("BoilingTests#stops", "2", Outcome.PASSED, "stops");

  private Runs() {}

  public static Manifest manifest(String yaml) {
    return ManifestFile.read(yaml.getBytes(StandardCharsets.UTF_8), "kettle.yaml");
  }

  public static Results whole(TestResult... tests) {
    return of(true, List.of(tests), List.of());
  }

  public static Results leavingOut(List<TestResult> leftOut, TestResult... tests) {
    return of(false, List.of(tests), leftOut);
  }

  private static Results of(boolean checked, List<TestResult> ran, List<TestResult> leftOut) {
    List<Run.NotRun> notRun =
        leftOut.stream().map(t -> new Run.NotRun(t.id(), t.section(), t.requirements())).toList();
    Demands demands = new Demands(MANIFEST, Demands.coveredBy(ran, notRun));
    List<TestResult> tests = new ArrayList<>(ran);
    tests.addAll(demands.uncovered());
    List<Problem> problems =
        demands.problems().stream().map(p -> checked ? p.asFatal() : p).toList();
    return new Results(MANIFEST, TARGET, new Run(checked, notRun, "", List.of()), problems, tests);
  }

  public static Results with(Results results, Target target) {
    return new Results(
        results.manifest(), target, results.run(), results.problems(), results.tests());
  }

  public static Results with(Results results, Run run) {
    return new Results(
        results.manifest(), results.target(), run, results.problems(), results.tests());
  }

  public static TestResult test(String id, String section, Outcome outcome, String... cited) {
    Level level = List.of(cited).equals(List.of("quiet")) ? Level.SHOULD : Level.MUST;
    String reason = outcome == Outcome.GAP || outcome == Outcome.UNSUPPORTED ? "It is cold" : "";
    return new TestResult(
        id, id, section, List.of(cited), level, outcome, reason, "", List.of(), source("demo.T"));
  }

  public static TestResult failure(String id, String cause, String message, String input) {
    return new TestResult(
        id,
        id,
        "2",
        List.of("stops"),
        Level.MUST,
        Outcome.FAILED,
        "",
        message,
        List.of(new Evidence(input, "off", "on")),
        source("demo.T"),
        new Marks("", cause, false, false));
  }

  public static TestResult blocked(TestResult test) {
    return test.with(new Marks("The lid is stuck", test.marks().cause(), false, false));
  }

  public static TestResult advice(TestResult test) {
    return test.with(new Marks("", "", true, false));
  }

  static TestResult.Source source(String className) {
    return new TestResult.Source(className, "m", "T.java", 3);
  }
}
