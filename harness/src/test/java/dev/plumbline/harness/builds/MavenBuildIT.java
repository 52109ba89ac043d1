package dev.plumbline.harness.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** What only a real build shows: how Surefire selects, forks, reruns and counts. */
@Execution(ExecutionMode.CONCURRENT)
class MavenBuildIT {
  @TempDir Path folder;
  private Fixture fixture;

  @BeforeEach
  void copyFixture() throws Exception {
    fixture = new Fixture(folder);
  }

  @Test
  void deletingAClassFailsTheBuildAndNamesItsSection() throws Exception {
    Build whole = fixture.mvn("verify", "-DforkCount=2").assertGreen().assertWhole();
    assertThat(whole.totals()).isEqualTo("6 run, 0 failed, 0 errors, 2 skipped");

    fixture.delete("src/test/java/demo/ValuesTests.java");
    Build lacking = fixture.mvn("verify").assertRed(Build.VALUES_UNCOVERED);

    assertThat(lacking.totals()).isEqualTo("6 run, 1 failed, 0 errors, 3 skipped");
    assertThat(lacking.outcomes())
        .contains("uncovered:2.10 uncovered")
        .noneMatch(outcome -> outcome.startsWith("ValuesTests"));
  }

  @Test
  void aSectionTagRunsJustItsSubtreeAndTheManifestIsReadOnce() throws Exception {
    Build build = fixture.mvn("test", "-Dgroups=2.1", "-Dprobe=true").assertGreen();

    assertThat(build.lines("ran.txt")).containsExactly("rejects a-b", "rejects 1a");
    assertThat(build.totals()).isEqualTo("2 run, 0 failed, 0 errors, 1 skipped");
    assertThat(build.results().run().isFiltered()).isTrue();
    assertThat(build.lines("discoveries.txt")).startsWith("manifest removed", "no manifest");
  }

  @Test
  void theTagOfAnUncoveredSectionShowsItsSkippedTest() throws Exception {
    Build build = fixture.mvn("test", "-Dgroups=6").assertGreen();

    assertThat(build.totals()).isEqualTo("1 run, 0 failed, 0 errors, 1 skipped");
    assertThat(fixture.path("target/surefire-reports/TEST-demo.SpecCoverageTests.xml"))
        .content()
        .contains("Waiting for the error codes");
  }

  @Test
  void oneClassRunsWithoutTheCheckOrTheUncoveredItems() throws Exception {
    fixture.delete("src/test/java/demo/ValuesTests.java");

    Build build = fixture.mvn("test", "-Dtest=NamesTests").assertGreen();

    assertThat(build.totals()).isEqualTo("2 run, 0 failed, 0 errors, 1 skipped");
    assertThat(build.results().problems()).singleElement().matches(problem -> !problem.fatal());
  }

  @Test
  void aClassThatSurefireOverlooksIsNamed() throws Exception {
    fixture.addClass(
        "demo", "MoreNames", "@SpecSection(\"2.1\") class MoreNames { @Test void a() {} }");

    Build build = fixture.mvn("test").assertGreen();

    assertThat(build.log())
        .containsOnlyOnce("counts as coverage")
        .contains("demo.MoreNames counts");
    assertThat(build.results().run().isFiltered()).isTrue();
  }

  @Test
  void theRerunCommandRunsOneCase() throws Exception {
    Build build = fixture.mvn("test", "-Dplumbline.test=NamesTests#rejects[a-b]").assertGreen();

    assertThat(build.lines("ran.txt")).containsExactlyInAnyOrder("rejects a-b", "plain");
    assertThat(build.outcomes()).containsExactly("NamesTests#rejects[a-b] passed");
  }

  @Test
  void noFailureIsDroppedOrWashedOutByARerun() throws Exception {
    fixture.edit("src/test/resources/gaps.yaml", "[1a]\"", "[1a]\", \"NamesTests#rejects[gone]\"");
    fixture.edit("src/test/resources/demo.yaml", ", planned: Waiting for the error codes", "");
    fixture.addClass(
        "demo",
        "BrokenTests",
        """
        @SpecSection("2.1") class BrokenTests {
          @Test @SpecGap("Mended since") void stale() {}
          @TestFactory List<DynamicTest> empty() { return List.of(); }
        }
        """);

    Build build =
        fixture.mvn(
            "test", "-Dflaky=true", "-Dsurefire.rerunFailingTestsCount=1", "-DreuseForks=false");

    build.assertRed("[gone] names no test", "yielded no test", "Mended since", "6 (Errors) has no");
    assertThat(build.totals()).contains(" 4 failed, 0 errors");
    assertThat(build.outcomes())
        .containsAll(Build.ALL_OUTCOMES)
        .contains("BrokenTests#stale stale-gap", "BrokenTests#empty error");
    assertThat(build.results().run().notices())
        .containsExactly("ValuesTests.Numbers#parse was \"failed\" before it was run again.");
  }

  @Test
  void aFailureOfTheEngineItselfFailsTheBuild() throws Exception {
    fixture.addClass(
        "demo",
        "SpecCoverageTests",
        """
        @SpecCoverage(value = "demo.yaml", target = SpecCoverageTests.class)
        class SpecCoverageTests implements TargetProvider {
          public Description start(Context context) { return new Description("mine", "1"); }
          public void stop() { throw new IllegalStateException("It will not stop"); }
        }
        """);

    Build build = fixture.mvn("test", "-Dtest=NamesTests").assertRed("It will not stop");

    assertThat(build.results().run().brokenOff()).contains("It will not stop");
  }

  @Test
  void aBadManifestFailsTheBuildWithItsLine() throws Exception {
    fixture.edit("src/test/resources/demo.yaml", "title: Names", "titel: Names");

    Build build = fixture.mvn("test").assertRed("demo.yaml:4: unknown key \"titel\"");

    assertThat(build.log()).doesNotContain("\tat dev.plumbline");
    assertThat(build.lines("ran.txt")).containsExactly("plain");
  }
}
