package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.Inventory;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.harness.run.Selection;
import dev.plumbline.harness.run.SuiteRun;
import dev.plumbline.harness.support.Launch;
import dev.plumbline.harness.support.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** What must hold however a test cites, and whichever engine runs it. */
class WaysInTest {
  private static final String MANIFEST =
      """
      - {number: 1, title: Doors, requirements: [{id: opens}]}
      - {number: 2, title: Windows}
      """;

  @TempDir Path folder;

  /** Each has the class demo.Doors, with OFF where a test is disabled and BODY for what it does. */
  enum Way {
    REQUIREMENT("class Doors { @Test OFF @Requirement(\"opens\") void a() { BODY } }"),
    SECTION_ON_A_METHOD("class Doors { @Test OFF @SpecSection(\"1\") void a() { BODY } }"),
    OWN_ANNOTATION("class Doors { @Test OFF @Cites(number = \"1\") void a() { BODY } }"),
    TAG("class Doors { @Test OFF @Tag(\"spec-1/opens\") void a() { BODY } }"),
    SECTION_CLASS_LEFT_WITH_JUPITER(
        "@SpecSection(\"1\") class Doors { @Test OFF @Requirement(\"opens\") void a() { BODY } }"),
    CASES(
        """
        class Doors {
          @SpecCases OFF static java.util.stream.Stream<SpecCase> a() {
            return java.util.stream.Stream.of(SpecCase.of("x", () -> { BODY }).cites("1"));
          }
        }
        """,
        "@Disabled",
        "Doors#a[x]"),
    TESTNG(
        """
        public class Doors {
          @org.testng.annotations.Test OFF @Cites(number = "1") public void a() { BODY }
        }
        """,
        "@org.testng.annotations.Ignore",
        "Doors#a"),
    JUNIT4(
        "public class Doors { @org.junit.Test OFF @Requirement(\"1\") public void a() { BODY } }",
        "@org.junit.Ignore",
        "Doors#a"),
    CUCUMBER(
        """
        @org.junit.platform.suite.api.Suite OFF
        @org.junit.platform.suite.api.IncludeEngines("cucumber")
        @org.junit.platform.suite.api.SelectClasspathResource("features/doors.feature")
        @org.junit.platform.suite.api.ConfigurationParameter(
            key = "cucumber.glue", value = "dev.plumbline.harness.support.glue")
        public class Doors { static void step() { BODY } }
        """,
        "@org.junit.platform.suite.api.ExcludeTags(\"spec-1\")",
        "doors.feature#It-opens");

    final String source;
    final String off;
    final String id;

    Way(String source) {
      this(source, "@Disabled", "Doors#a");
    }

    Way(String source, String off, String id) {
      this.source = source;
      this.off = off;
      this.id = id;
    }

    boolean canSkipAFailure() {
      return this != JUNIT4 && this != CUCUMBER;
    }
  }

  private Project withoutDoors(Way way) {
    return new Project(folder)
        .spec(MANIFEST)
        .citations("{annotation: demo.Cites, section: number}", "{tag: 'spec-{citation}'}")
        .setting("plumbline.engine", way.name().endsWith("JUPITER") ? "jupiter" : "plumbline")
        .source(
            """
            @interface Cites { String number(); }
            class Windows { @Test @SpecSection("2") void b() { assertTrue(true); } }
            """);
  }

  private Project project(Way way, String off, String body) {
    Project project = withoutDoors(way);
    if (way == Way.CUCUMBER) {
      project.resource(
          "features/doors.feature",
          "Feature: Doors\n@spec-1\nScenario: It opens\nGiven demo.Doors is called\n");
    }
    return project.publicSource(
        "demo", "Doors", way.source.replace("OFF", off).replace("BODY", body));
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aTestRunsOnceAndIsRecordedWithItsEvidence(Way way) {
    Launch launch = Launch.of(project(way, "", "Evidence.record(\"in\", \"due\", \"came\");"));

    assertThat(launch.events()).hasSize(3).allMatch(event -> event.endsWith("successful"));
    assertThat(launch.outcomes())
        .containsExactly(way.id + " 1 [opens] passed", "Windows#b 2 [] passed");
    assertThat(launch.test(way.id).evidence()).containsExactly(new Evidence("in", "due", "came"));
    assertThat(launch.test(way.id).source().line()).isPositive();
    assertThat(launch.results().run().isFiltered()).isFalse();
    assertThat(launch.isRed()).isFalse();
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aFailureIsRedUntilItIsAKnownGap(Way way) {
    Project project = project(way, "", "throw new IllegalStateException(\"stuck\");");
    assertThat(Launch.of(project).test(way.id).outcome()).isEqualTo(Outcome.FAILED);

    Launch launch = Launch.of(project.gaps("- {reason: Rust, tests: ['" + way.id + "']}"));

    assertThat(launch.test(way.id).outcome()).isEqualTo(Outcome.GAP);
    assertThat(launch.test(way.id).message()).contains("stuck");
    assertThat(launch.isRed()).isFalse();
    assertThat(launch.events().stream().anyMatch(event -> event.endsWith("aborted")))
        .isEqualTo(way.canSkipAFailure());
    assertThat(launch.console().contains("cannot be made to skip"))
        .isEqualTo(!way.canSkipAFailure());
    assertThat(System.getProperty("junit.jupiter.extensions.autodetection.enabled")).isNull();
  }

  @ParameterizedTest
  @EnumSource(names = {"TAG", "JUNIT4", "CUCUMBER"})
  void aKnownGapThatTheBuildSeesFailHidesNoOtherFailure(Way way) {
    Launch launch =
        Launch.of(
            project(way, "", "fail();")
                .source(
                    """
                    class Plain { @Test void c() { fail(); } }
                    class Early { @BeforeAll static void up() { fail(); } @Test void d() {} }
                    """)
                .gaps("- {reason: Rust, tests: ['" + way.id + "']}"));

    assertThat(launch.results().problems())
        .map(Problem::subject)
        .isEqualTo(way.canSkipAFailure() ? List.of() : List.of("Early", "c()"));
    assertThat(launch.isRed()).isEqualTo(!way.canSkipAFailure());
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aKnownGapThatPassesIsRed(Way way) {
    Launch launch =
        Launch.of(
            project(way, "", "assertTrue(true);")
                .gaps("- {reason: Rust, tests: ['" + way.id + "']}"));

    assertThat(launch.test(way.id).outcome()).isEqualTo(Outcome.STALE_GAP);
    assertThat(launch.isRed()).isTrue();
    assertThat(launch.events().stream().anyMatch(event -> event.endsWith("failed")))
        .isEqualTo(way.canSkipAFailure());
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aMustWhoseLastTestIsDeletedIsRed(Way way) {
    Launch launch = Launch.of(withoutDoors(way));

    assertThat(launch.problems()).contains("Section 1 (Doors) has no test for the must \"opens\".");
    assertThat(launch.isRed()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aMustWhoseLastTestIsDisabledIsRed(Way way) {
    Launch launch = Launch.of(project(way, way.off, "assertTrue(true);"));

    assertThat(launch.problems()).contains("Section 1 (Doors) has no test for the must \"opens\".");
    assertThat(launch.isRed()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aMustWhoseLastTestNeverRunsIsRed(Way way) {
    Launch launch =
        Launch.of(
            project(way, "", "assertTrue(true);"),
            List.of(selectClass("demo.Coverage"), selectClass("demo.Windows")));

    assertThat(launch.events()).hasSize(2).allMatch(event -> event.endsWith("successful"));
    assertThat(launch.results().run().notRun())
        .map(test -> test.id() + " " + test.className())
        .containsExactly(way.id + " demo.Doors");
    assertThat(launch.isRed()).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void theSettingsSelectASectionOrATest(Way way) {
    Project project =
        project(way, "", "assertTrue(true);").source("class Plain { @Test void c() {} }");

    Launch first = Launch.of(project.setting("plumbline.section", "1"));
    assertThat(first.events()).hasSize(1);
    assertThat(first.outcomes()).containsExactly(way.id + " 1 [opens] passed");

    assertThat(Launch.of(project.setting("plumbline.section", "2")).events())
        .containsExactly("junit-jupiter b() successful");

    project.setting("plumbline.section", "").setting("plumbline.test", way.id);
    assertThat(Launch.of(project).outcomes()).containsExactly(way.id + " 1 [opens] passed");
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void aSuiteRunServesItAndRunsNoOtherTest(Way way) {
    Project project =
        project(way, "", "assertTrue(true);").source("class Plain { @Test void c() { fail(); } }");
    SummaryGeneratingListener listener = new SummaryGeneratingListener();

    Results results =
        project.inside(
            () ->
                new SuiteRun(
                        new Selection(project.type("demo.Coverage"), "", List.of(), null),
                        Map.of(),
                        false,
                        1)
                    .execute(listener));

    assertThat(results.tests()).map(TestResult::id).containsExactly(way.id, "Windows#b");
    assertThat(results.verdict()).isEqualTo(Results.Verdict.AS_EXPECTED);
    assertThat(listener.getSummary().getTestsStartedCount()).isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void anInventoryFindsItWithoutLoadingIt(Way way) {
    Project project = project(way, "", "assertTrue(true);").compile();

    Inventory inventory = Inventory.of(List.of(project.classes()), List.of());

    Inventory.OfSpec spec = inventory.specs().get(0);
    assertThat(List.of(spec.coverageClass(), spec.resource()))
        .containsExactly("demo.Coverage", "demo.yaml");
    assertThat(
            Stream.concat(
                spec.tests().stream().map(DeclaredTest::className), spec.suites().stream()))
        .containsExactlyInAnyOrder("demo.Doors", "demo.Windows");
  }
}
