package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.harness.support.Project;
import dev.plumbline.harness.support.Run;
import dev.plumbline.manifest.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.testkit.engine.EngineTestKit;

class CoverageCheckTest {
  @TempDir Path folder;

  private static final String SECTIONS =
      """
      - {number: 1, title: Overview, normative: false}
      - {number: 2, title: Language}
      - number: 2.1
        title: Names
        anchor: names
        requirements:
          - {id: starts-with-letter, anchor: start}
          - {id: is-short, level: should}
          - {id: is-meaningful, untestable: Only a reader can tell}
      - {number: 2.10, title: Values, anchor: values}
      - {number: 3, title: Errors, planned: Waiting for codes}
      """;
  private static final String NAMES =
      "@SpecSection(\"2.1\") class Names { @Test @Requirement(\"starts-with-letter\") void a() {} }";
  private static final String VALUES = "@SpecSection(\"2.10\") class Values { @Test void b() {} }";

  private Project project(String... sources) {
    return new Project(folder).spec(SECTIONS).source(String.join("\n", sources));
  }

  @Test
  void groupingPlannedUntestableAndOptionalItemsNeedNoTest() {
    Run run = project(NAMES, VALUES).run();

    assertThat(run.failures()).isEmpty();
    assertThat(run.outcomes())
        .containsExactly("Names#a passed", "Values#b passed", "uncovered:3 uncovered");
    assertThat(run.results().verdict()).isEqualTo(Results.Verdict.AS_EXPECTED);
  }

  @Test
  void whatHasNoTestIsNamedWithItsLink() {
    Run run = project("@SpecSection(\"2.1\") class Names { @Test void a() {} }").run();

    assertThat(run.failures())
        .containsExactly(
            """
            The coverage check of Demo found 2 problems:
              Section 2.1 (Names) has no test for the must "starts-with-letter". \
            https://example.org/demo#start
              Section 2.10 (Values) has no test. https://example.org/demo#values""");
    assertThat(run.outcomes())
        .contains("uncovered:2.1/starts-with-letter uncovered", "uncovered:2.10 uncovered");
    assertThat(run.results().verdict()).isEqualTo(Results.Verdict.FAILED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Values {}",
        "class Values { @Test @Disabled void b() {} }",
        "@Disabled class Values { @Nested class In { @Test void b() {} } }",
        "abstract class Values { @Test void b() {} }",
        "class Values { @Test private void b() {} @Test static void c() {} }",
        "class Values { @Test int b() { return 1; } class NotNested { @Test void c() {} } }"
      })
  void whatJupiterWouldNotRunCoversNothing(String declaration) {
    Run run =
        project(NAMES, "@SpecSection(\"2.10\") " + declaration).run(selectClass("demo.Coverage"));

    assertThat(run.failures()).singleElement().asString().contains("2.10 (Values) has no test");
  }

  @Test
  void theCheckReadsWhatIsDeclaredAndNotWhatIsSelected() {
    Run run = project(NAMES, VALUES).run(selectClass("demo.Coverage"));

    assertThat(run.failures()).isEmpty();
    assertThat(run.results().run().isFiltered()).isTrue();
    assertThat(Scoreboard.of(run.results()).total().conformance().count()).isZero();
  }

  @Test
  void wrongAnnotationsGetTheNearestMatch() {
    Run run =
        project(
                NAMES,
                VALUES,
                """
                @SpecSection("2.100") class A { @Test void a() {} }
                @SpecSection(value = "7", title = "Names") class B { @Test void a() {} }
                @SpecSection(value = "2.1", title = "Values") class C {
                  @Test @Requirement("is-shrot") void a() {}
                  @Test @SpecGap(" ") void b() {}
                }
                @SpecSection("2.10") class D { @Test @Requirement("is-short") void a() {} }
                """)
            .run();

    assertThat(run.results().problems())
        .allMatch(Problem::fatal)
        .map(Problem::message)
        .containsExactly(
            "A names section \"2.100\", which the manifest does not have."
                + " Did you mean 2.10 (Values)?",
            "B names section \"7\", which the manifest does not have. Did you mean 2.1 (Names)?",
            "C gives section 2.1 the title \"Values\", but its title is \"Names\"."
                + " Did you mean 2.10 (Values)?",
            "C#a cites \"is-shrot\", which section 2.1 does not have. Did you mean \"is-short\"?",
            "C#b has a @SpecGap with no reason. Say why the test fails.",
            "D#a cites \"is-short\", which section 2.10 does not have."
                + " Did you mean \"2.1/is-short\"?");
  }

  @Test
  void aTestMayProveARequirementOfAnotherSection() {
    Run run =
        project(
                """
                @SpecSection("2.1") class Names { @Test @Requirement("2.1/is-short") void a() {} }
                @SpecSection("2.10") class Values {
                  @Test @Requirement({"2.1/starts-with-letter", "2.1/is-short"}) void b() {}
                }
                """)
            .run();

    assertThat(run.failures()).isEmpty();
    assertThat(run.test("Names#a").requirements()).containsExactly("is-short");
    assertThat(run.test("Names#a").level()).isEqualTo(Level.SHOULD);
    assertThat(run.test("Values#b").level()).isEqualTo(Level.MUST);
  }

  @Test
  void aSettingMakesTheCheckReportWithoutFailing() {
    Run run = project(NAMES).setting("plumbline.coverage", "report").run();

    assertThat(run.failures()).isEmpty();
    assertThat(run.abortions()).singleElement().asString().contains("2.10 (Values) has no test");
    assertThat(run.results().problems()).singleElement().matches(problem -> !problem.fatal());
  }

  @Test
  void aMisspeltSettingIsRefused() {
    assertThat(project(NAMES).setting("plumbline.coverage", "reprot").run().failures())
        .containsExactly("plumbline.coverage: it cannot be \"reprot\". Write enforce or report.");
  }

  @Test
  void aSpecWithNoTestAtAllIsNeverGreen() {
    Run run = new Project(folder).spec("- {number: 1, title: All, planned: Later}").run();

    assertThat(run.failures()).singleElement().asString().contains("No section has a test yet");
  }

  @Test
  void aBadManifestFailsOnceWithItsLineAndLeavesNoOldResults() {
    Project project = project(NAMES, VALUES);
    project.run();
    project.manifest("demo", "- {number: 1, titel: Names}").loadFrom(project.classes());

    Run run = project.run();

    assertThat(run.failures()).singleElement().asString().startsWith("demo.yaml:4: unknown key");
    assertThat(run.thrown().get(0).getStackTrace()).isEmpty();
    assertThat(run.startedTests()).isEmpty();
    assertThat(project.resultsFile("implementation.json")).doesNotExist();
  }

  @Test
  void aMissingManifestFailsAlsoASingleClass() {
    Project project = new Project(folder).source("@SpecCoverage(\"no.yaml\") class C {}" + VALUES);

    assertThat(project.run(selectClass("demo.Values")).failures())
        .singleElement()
        .asString()
        .startsWith("no.yaml: @SpecCoverage on demo.C names no class path resource");
  }

  @Test
  void twoCoverageClassesInOnePackageAreRefused() {
    Run run = project(NAMES, VALUES, "@SpecCoverage(\"demo.yaml\") class Rival {}").run();

    assertThat(run.failures()).isNotEmpty().allMatch(m -> m.contains("Coverage and demo.Rival"));
  }

  @Test
  void manifestAndClassPathAreReadOnce() throws IOException {
    Project project = project(NAMES, VALUES);
    project.run();
    Files.delete(project.classes().resolve("demo.yaml"));
    Files.delete(project.classes().resolve("demo/Values.class"));

    assertThat(project.run(selectClass("demo.Coverage")).failures()).isEmpty();
  }

  @Test
  void aSectionClassWithNoCoverageClassRunsWithAWarning() {
    Project project =
        new Project(folder)
            .source(
                "@SpecSection(\"1\") class T { @Test @SpecGap(\"known\") void a() { fail(); } }");

    var issues =
        project.inside(
            () ->
                EngineTestKit.engine("plumbline")
                    .selectors(selectClass("demo.T"))
                    .discover()
                    .getDiscoveryIssues());

    assertThat(issues).singleElement().asString().contains("WARNING", "no @SpecCoverage class");
    assertThat(project.run().abortions()).containsExactly("Known gap: known");
  }

  @Test
  void eachOfTwoSpecsHasItsOwnTestsGapsAndFile() {
    Project project =
        project(NAMES, VALUES)
            .manifest("extra", "- {number: 9, title: Extras}")
            .source(
                "demo.extra",
                """
                @SpecCoverage("extra.yaml") class Coverage {}
                @SpecSection("9") class Extras { @Test void a() { fail(); } }
                """)
            .resource("demo-gaps.yaml", "{format: 1, target: {name: implementation}, gaps: []}")
            .resource(
                "extra-gaps.yaml",
                "{format: 1, target: {name: x}, gaps: [{reason: Known, tests: ['Extras#a']}]}")
            .setting("plumbline.gaps", "{spec}-gaps.yaml");

    Run run = project.run();

    assertThat(run.failures()).isEmpty();
    assertThat(run.outcomes()).hasSize(3);
    assertThat(ResultsFile.read(project.resultsFile("implementation.extra.json")).tests())
        .map(TestResult::id)
        .containsExactly("Extras#a");
  }

  @Test
  void theDefaultPackageWorks() {
    Run run =
        new Project(folder)
            .manifest("demo", "- {number: 2.10, title: Values}")
            .source("", "@SpecCoverage(\"demo.yaml\") class Coverage {}" + VALUES)
            .run(selectClass("Coverage"), selectClass("Values"));

    assertThat(run.failures()).isEmpty();
    assertThat(run.outcomes()).containsExactly("Values#b passed");
  }
}
