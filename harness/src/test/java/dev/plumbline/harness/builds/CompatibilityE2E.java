package dev.plumbline.harness.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.support.Project;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each JUnit meets each Surefire and each Java, though not in every combination. */
class CompatibilityE2E {
  @TempDir Path folder;
  private Fixture fixture;

  @BeforeEach
  void copyFixture() throws Exception {
    fixture = new Fixture(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "5.14.4, 3.2.5, 17, -DforkCount=2",
    "5.14.4, 3.5.6, 17, -DforkCount=0",
    "5.14.4, 3.6.1, 25, -Dtest=Everything",
    "6.1.3,  3.2.5, 25, -DreuseForks=false",
    "6.1.3,  3.5.6, 25, -DforkCount=2",
    "6.1.3,  3.6.1, 17, -Dtest=Everything"
  })
  void greenWithARerunAndRedWithoutAClass(String junit, String surefire, int java, String option)
      throws Exception {
    fixture.using(junit, surefire);
    String jvm = java == 25 ? "-Djvm=" + java25() : "-DsameJvm";
    String rerun = "-Dsurefire.rerunFailingTestsCount=1";

    Build green = fixture.mvn("test", jvm, option, rerun, "-Dflaky=true").assertGreen();

    assertThat(green.lines("ran.txt")).containsAll(Build.ALL_TESTS).hasSize(5);
    assertThat(green.outcomes()).isEqualTo(Build.ALL_OUTCOMES);
    assertThat(green.results().run().isFiltered()).isFalse();
    assertThat(green.lines("java.txt")).containsOnly(java == 25 ? "25" : ownJava());

    fixture.delete("src/test/java/demo/ValuesTests.java");
    Build red = fixture.mvn("test", jvm, option, rerun).assertRed(Build.VALUES_UNCOVERED);

    assertThat(red.outcomes()).hasSize(4).contains("uncovered:2.10 uncovered");
  }

  @ParameterizedTest
  @CsvSource({"5.10.3, 3.2.5, -DforkCount=1", "6.1.3, 3.6.1, -DforkCount=2"})
  void citedTestsAndCasesSurviveForksAndReruns(String junit, String surefire, String option)
      throws Exception {
    fixture.using(junit, surefire);
    fixture.delete("src/test/java/demo/ValuesTests.java");
    fixture.edit(
        "src/test/resources/gaps.yaml",
        "[1a]\"",
        "[1a]\", \"CitedTests#known\", \"DataTests#all[known]\"");
    fixture.addClass(
        "other",
        "CitedTests",
        """
        class CitedTests {
          static int runs;
          @Test @Requirement("#values") void flaky() { assertEquals(2, ++runs); }
          @Test @Requirement("2.10") void known() { fail(); }
        }
        """);
    fixture.addClass(
        "demo",
        "DataTests",
        """
        class DataTests {
          static int runs;
          @SpecCases static List<SpecCase> all() {
            return List.of(
                SpecCase.of("flaky", () -> assertEquals(2, ++runs)).cites("2.10"),
                SpecCase.of("known", () -> fail()).cites("2.1"));
          }
        }
        """);

    Build green = fixture.mvn("test", option, "-Dsurefire.rerunFailingTestsCount=1").assertGreen();

    assertThat(green.outcomes())
        .contains(
            "CitedTests#flaky passed",
            "CitedTests#known gap",
            "DataTests#all[flaky] passed",
            "DataTests#all[known] gap");
    assertThat(green.results().run().isFiltered()).isFalse();

    Build section =
        fixture.mvn("test", option, "-Dgroups=2.10").assertRed("expected: <2> but was: <1>");

    // Results that are merged from forks also list what has no test, whatever was selected.
    assertThat(section.outcomes())
        .filteredOn(outcome -> !outcome.startsWith("uncovered:"))
        .containsExactly(
            "CitedTests#flaky failed", "CitedTests#known gap", "DataTests#all[flaky] failed");
  }

  @Test
  void junit4TestsThatTheHarnessWouldStopFailTheBuild() throws Exception {
    fixture.using("6.1.3", "3.5.6");
    fixture.edit(
        "pom.xml",
        "<!--MORE-->",
        "<dependency><groupId>junit</groupId><artifactId>junit</artifactId><version>4.13.2</version></dependency>");
    fixture.addClass(
        "demo", "OldTest", "public class OldTest { @org.junit.Test public void a() {} }");

    fixture
        .mvn("test")
        .assertRed("demo.OldTest has JUnit 4 tests", "org.junit.vintage:junit-vintage-engine");
  }

  @Test
  void twoSpecsInOneProjectLoseNothingAcrossForks() throws Exception {
    Project.write(
        fixture.path("src/test/resources/extra.yaml"),
        "{format: 1, spec: {id: extra, title: Extra}, sections: [{number: 2.1, title: More}]}");
    fixture.addClass(
        "demo.extra", "ExtraTests", "@SpecCoverage(\"extra.yaml\") class ExtraTests {}");
    fixture.addClass(
        "demo.extra", "MoreTests", "@SpecSection(\"2.1\") class MoreTests { @Test void a() {} }");
    Files.move(
        fixture.path("src/test/resources/gaps.yaml"),
        fixture.path("src/test/resources/demo-gaps.yaml"));
    Project.write(
        fixture.path("src/test/resources/extra-gaps.yaml"),
        "{format: 1, target: {name: mine}, gaps: []}");

    Build build =
        fixture.mvn("test", "-DforkCount=2", "-Dplumbline.gaps={spec}-gaps.yaml").assertGreen();

    Results first = build.results();
    Results second =
        build.results(
            first.manifest().spec().id().equals("demo") ? "mine.extra.json" : "mine.demo.json");
    assertThat(List.of(first, second))
        .noneMatch(results -> results.run().isFiltered())
        .map(results -> results.manifest().spec().id() + " " + results.tests().size())
        .containsExactlyInAnyOrder("demo 4", "extra 1");
  }

  @Test
  void surefireRunsTestsThatComeInAJar() throws Exception {
    packTests();
    fixture.delete("src");
    fixture.delete("target");
    fixture.edit(
        "pom.xml",
        "<!--MORE-->",
        """
        <dependency>
          <groupId>lib</groupId><artifactId>tests</artifactId><version>1</version>
          <scope>system</scope><systemPath>${basedir}/lib/tests.jar</systemPath>
        </dependency>
        """);

    fixture.mvn("test", "-DdependenciesToScan=lib:tests").assertGreen().assertWhole();
  }

  @ParameterizedTest
  @CsvSource({"5.14.4, 1.14.4", "6.1.3, 6.1.3"})
  void theConsoleLauncherRunsTestsInAJar(String junit, String platform) throws Exception {
    fixture.using(junit, "3.6.1");
    packTests(
        "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy",
        "-Dartifact=org.junit.platform:junit-platform-console-standalone:" + platform,
        "-DoutputDirectory=lib");
    List<String> console =
        List.of(
            java25(),
            "-cp",
            "lib" + File.separator + "*",
            "org.junit.platform.console.ConsoleLauncher",
            "execute",
            "--scan-classpath=lib/tests.jar");

    fixture.run(console).assertGreen().assertWhole();

    List<String> withoutGaps = new ArrayList<>(console);
    withoutGaps.add(1, "-Dplumbline.gaps=");
    fixture.run(withoutGaps).assertRed("Spec: 2.1 (Names) https://example.org/demo#names");
  }

  private void packTests(String... alsoRun) throws Exception {
    fixture
        .mvn(Stream.concat(Stream.of("test-compile"), Stream.of(alsoRun)).toArray(String[]::new))
        .assertGreen();
    Fixture.pack(fixture.path("target/test-classes"), fixture.path("lib/tests.jar"));
  }

  private static String ownJava() {
    return System.getProperty("java.specification.version");
  }

  private static String java25() {
    String home = System.getenv("JAVA25_HOME");
    File[] installed = new File("/usr/lib/jvm").listFiles((dir, name) -> name.contains("-25"));
    if (home == null && installed != null && installed.length > 0) {
      home = installed[0].getPath();
    }
    assertThat(home).as("Install a JDK 25, and set JAVA25_HOME to it").isNotNull();
    return Path.of(home, "bin", "java").toString();
  }
}
