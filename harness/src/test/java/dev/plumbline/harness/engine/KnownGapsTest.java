package dev.plumbline.harness.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectIteration;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.gaps.GapsUpdate;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.support.Project;
import dev.plumbline.harness.support.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KnownGapsTest {
  @TempDir Path folder;

  private Project project;

  @BeforeEach
  void writeProject() {
    project =
        new Project(folder)
            .smallSpec()
            .source(
                """
                @SpecSection("1") class T {
                  @Test void passes() {}
                  @Test void fails() { fail("wrong"); }
                  @ParameterizedTest @ValueSource(strings = {"good", "bad"})
                  void cases(String s) { assertEquals("good", s); }
                }
                @SpecSection("1") class Dying {
                  @Test void dies() { throw new NoAnswerException("died"); }
                }
                """);
  }

  private Run runWith(String ids) {
    return project
        .gaps("- reason: Known\n  tests: [" + ids + "]")
        .run(selectClass("demo.T"), selectClass("demo.Coverage"));
  }

  @Test
  void listedFailuresAreSkippedWithTheirReason() {
    Run run = runWith("'T#fails', 'T#cases[bad]'");

    assertThat(run.failures()).isEmpty();
    assertThat(run.abortions()).containsExactly("Known gap: Known", "Known gap: Known");
    assertThat(run.outcomes())
        .containsExactly(
            "T#cases[bad] gap", "T#cases[good] passed", "T#fails gap", "T#passes passed");
  }

  @Test
  void aListedTestThatPassesFailsAndNamesTheLine() {
    assertThat(runWith("'T#passes'").test("T#passes").message())
        .endsWith("Remove it from gaps.yaml:5.");
  }

  @Test
  void entriesThatNameNoTestFail() {
    Run run =
        runWith("'T#fails', 'T#cases[bad]', 'T#passess', 'T#cases', 'T#cases[god]', 'T#fails[x]'");

    assertThat(run.results().problems())
        .allMatch(Problem::fatal)
        .map(problem -> problem.message().replace("gaps.yaml:5: ", ""))
        .containsExactly(
            "T#cases names no test. It has cases: list each as T#cases[case].",
            "T#cases[god] names no test. Did you mean \"T#cases[good]\"?",
            "T#fails[x] names no test. Did you mean \"T#fails\"?",
            "T#passess names no test. Did you mean \"T#passes\"?");
    assertThat(run.failures()).hasSize(2);
  }

  @Test
  void aFilteredRunAccusesNoEntryThatItDidNotRun() {
    project.gaps("- reason: Known\n  tests: ['T#fails', 'T#cases[bad]']");

    Run run =
        project.run(
            selectIteration(selectMethod("demo.T#cases(java.lang.String)"), 0),
            selectClass("demo.Coverage"));

    assertThat(run.failures()).isEmpty();
    assertThat(run.results().problems()).isEmpty();
  }

  @Test
  void reportingCoverageDoesNotExcuseTheGapsFile() {
    project.setting("plumbline.coverage", "report");

    assertThat(runWith("'T#fails', 'T#cases[bad]', 'Gone#test'").failures())
        .singleElement()
        .asString()
        .contains("Gone#test names no test");
  }

  @Test
  void aFileForAnotherVersionGetsANotice() {
    project
        .resource("g.yaml", "{format: 1, target: {name: implementation, version: 1.10}, gaps: []}")
        .setting("plumbline.gaps", project.classes().resolve("g.yaml").toString())
        .setting("plumbline.target.version", "1.1");

    assertThat(project.run().results().run().notices())
        .containsExactly(
            "g.yaml was made for implementation 1.10, and this run is of implementation 1.1.");
  }

  @Test
  void aSpecNeedHaveNoFileWhereAPatternNamesOneForEach() {
    Run run = project.setting("plumbline.gaps", "gaps/{spec}.yaml").run(selectClass("demo.T"));

    assertThat(run.outcomes()).contains("T#fails failed", "T#passes passed");
  }

  @Test
  void aMissingFileIsRefused() {
    assertThat(project.setting("plumbline.gaps", "absent.yaml").run().failures())
        .singleElement()
        .asString()
        .startsWith("absent.yaml: there is no such file");
  }

  @Test
  void anUpdateKeepsReasonsDropsStaleEntriesAndNeverListsAnError() {
    project.gaps("- reason: Known\n  tests: ['T#fails', 'T#passes', 'Gone#test', 'T#cases[gone]']");
    Path file = project.classes().resolve("gaps.yaml");

    GapsUpdate.apply(file, List.of(project.run().results()));

    assertThat(GapsFile.read(file).gaps())
        .map(gap -> gap.test() + " " + gap.reason().substring(0, 5))
        .containsExactly("T#fails Known", "T#cases[bad] TODO:");
  }

  @Test
  void anUpdateFromAFilteredRunKeepsWhatDidNotRun() {
    project.gaps("- reason: Known\n  tests: ['T#passes', 'T#cases[bad]', 'Dying#dies']");
    Path file = project.classes().resolve("gaps.yaml");
    Results results =
        project.setting("plumbline.target.version", "2").run(selectClass("demo.Dying")).results();

    GapsUpdate.apply(file, List.of(results));
    GapsFile updated = GapsFile.read(file);

    assertThat(updated.gaps()).hasSize(3);
    assertThat(updated.targetVersion()).isEmpty();
  }

  @Test
  void aPlaceholderFailsUntilSomeoneWritesAReason() throws IOException {
    Path file = folder.resolve("new gaps.yaml");
    GapsUpdate.apply(file, List.of(project.run().results()));
    project.setting("plumbline.gaps", file.toString());

    Run unexplained = project.run(selectMethod("demo.T#fails"));
    assertThat(unexplained.outcomes()).containsExactly("T#fails failed");
    String place = unexplained.failures().get(0).split(": this reason is still", -1)[0];
    int line = Integer.parseInt(place.replace("new gaps.yaml:", ""));
    assertThat(Files.readAllLines(file).get(line - 1)).contains("reason: \"TODO");

    Files.writeString(file, Files.readString(file).replaceAll("\"TODO.*", "Accepts bad names"));
    assertThat(project.run(selectClass("demo.T"), selectClass("demo.Coverage")).failures())
        .isEmpty();
  }

  @Test
  void theSecondCaseOfOneNameKeepsItsGapWhenItIsRunAlone() {
    project
        .source(
            """
            @SpecSection("1") class Twins {
              @ParameterizedTest(name = "same") @ValueSource(ints = {1, 2})
              void a(int n) { assertEquals(1, n); }
            }
            """)
        .gaps("- reason: Known\n  tests: ['Twins#a[same~2]']");
    var second = project.run(selectClass("demo.Twins")).junit().testEvents().aborted().list();

    Run again = project.run(selectUniqueId(second.get(0).getTestDescriptor().getUniqueId()));

    assertThat(again.outcomes()).containsExactly("Twins#a[same~2] gap");
  }
}
