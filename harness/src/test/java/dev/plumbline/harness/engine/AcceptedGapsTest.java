package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.plumbline.harness.gaps.Acceptance;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.gaps.GapsUpdate;
import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.harness.support.Project;
import dev.plumbline.harness.support.Run;
import dev.plumbline.manifest.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starting from where you are: today's failures and holes go into the gaps file. */
class AcceptedGapsTest {
  private static final String SPEC =
      """
      - {number: 1, title: Names, requirements: [{id: a}, {id: b}]}
      - {number: 2, title: Numbers, requirements: [{id: c}, {id: d}]}
      - {number: 3, title: Style}
      - {number: 4, title: Later, planned: Next year, requirements: [{id: e}]}
      """;
  private static final String TESTS =
      """
      @SpecSection("1") class T { @Test @Requirement("a") void passes() {} }
      @SpecSection("1") class U { @Test @Requirement("a") void fails() { fail("wrong"); } }
      """;

  @TempDir Path folder;
  private Path file;
  private int projects;

  @BeforeEach
  void acceptToday() {
    file = folder.resolve("gaps.yaml");
    Results today = new Project(folder.resolve("first")).spec(SPEC).source(TESTS).run().results();
    update(today, new Acceptance(true, true));
  }

  private void update(Results results, Acceptance accepted) {
    GapsUpdate.apply(file, List.of(results), List.of(), GapsFile.none(), accepted);
  }

  private Project project(String spec, String tests) {
    return new Project(folder.resolve("p" + projects++))
        .spec(spec)
        .source(tests)
        .setting("plumbline.gaps", file.toString());
  }

  private List<String> listed() {
    return GapsFile.read(file).gaps().stream().map(GapsFile.Gap::test).toList();
  }

  private static boolean isRed(Results... parts) {
    return Gate.apply(List.of(parts), GateOptions.DEFAULTS).isRed();
  }

  @Test
  void theNextRunIsGreenAndNoHoleCountsAsCovered() {
    Run run = project(SPEC, TESTS).run();

    assertThat(listed())
        .containsExactly(
            "U#fails", "uncovered:1/b", "uncovered:2/c", "uncovered:2/d", "uncovered:3");
    assertThat(run.failures()).isEmpty();
    assertThat(isRed(run.results())).isFalse();
    assertThat(run.skips()).contains("Known gap: No test has been written yet.");
    assertThat(run.test("U#fails").marks().unreviewed()).isTrue();
    assertThat(Scoreboard.of(run.results()).total().level(Level.MUST).covered().count()).isOne();
  }

  @Test
  void aReviewedReasonLosesItsMark() throws IOException {
    Files.writeString(file, Files.readString(file).replace("    reviewed: false\n", ""));

    assertThat(project(SPEC, TESTS).run().test("U#fails").marks().unreviewed()).isFalse();
  }

  @Test
  void aNewMustIsRedInASectionThatIsListed() {
    Run run =
        project(
                SPEC.replace("{id: d}", "{id: d}, {id: f}")
                    .replace("Style}", "Style, requirements: [{id: g}]}"),
                TESTS)
            .run();

    assertThat(run.failures())
        .singleElement()
        .asString()
        .contains("must \"f\"", "must \"g\"", "uncovered:3 is a section with musts")
        .doesNotContain("must \"d\"");
    assertThat(isRed(run.results())).isTrue();
  }

  @Test
  void anEntryThatHasGotItsTestIsRedUntilAnUpdateDropsIt() {
    String more = TESTS + "@SpecSection(\"2\") class V { @Test @Requirement(\"c\") void c() {} }";
    Run run = project(SPEC, more).run();
    assertThat(run.failures()).singleElement().asString().contains("uncovered:2/c has a test now");
    assertThat(isRed(run.results())).isTrue();

    update(run.results(), Acceptance.NONE);

    assertThat(listed()).contains("uncovered:2/d").doesNotContain("uncovered:2/c");
  }

  @Test
  void aPlaceholderExcusesNoHole() throws IOException {
    Files.writeString(file, Files.readString(file).replace("No test has been", "TODO"));

    assertThat(project(SPEC, TESTS).run().failures())
        .singleElement()
        .asString()
        .contains("still a placeholder", "must \"b\"");
  }

  @Test
  void shardsAddUpToTheSameHolesAndAnotherModuleCanMakeOneStale() {
    Project project = project(SPEC, TESTS);
    Results whole = project.run().results();
    Results t = project(SPEC, TESTS).run(selectClass("demo.T")).results();
    Results u = project(SPEC, TESTS).run(selectClass("demo.U")).results();
    assertThat(Gate.apply(List.of(t, u), GateOptions.DEFAULTS).results()).containsExactly(whole);

    Results module =
        new Project(folder.resolve("module"))
            .spec(SPEC)
            .source("@SpecSection(\"3\") class W { @Test void w() {} }")
            .run()
            .results();
    assertThat(Gate.apply(List.of(whole, module), GateOptions.DEFAULTS).findings())
        .filteredOn(finding -> finding.fatal())
        .singleElement()
        .asString()
        .contains("uncovered:3 has a test now");
  }

  @Test
  void aTestThatTheCoverageClassRetiresGivesANotice() {
    Run run =
        new Project(folder.resolve("retired"))
            .manifest("own", "- {number: 1, title: Names}")
            .source(
                """
                @SpecCoverage(value = "own.yaml", retiredTests = "Probes#") class Coverage {}
                @SpecSection("1") class T { @Test void passes() {} }
                """)
            .gaps("- reason: Known\n  tests: ['Probes#a[b]']")
            .run();

    assertThat(run.failures()).isEmpty();
    assertThat(run.results().run().notices()).singleElement().asString().contains("no longer in");
  }
}
