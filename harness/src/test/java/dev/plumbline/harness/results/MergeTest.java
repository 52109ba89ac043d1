package dev.plumbline.harness.results;

import static dev.plumbline.harness.results.Runs.LID;
import static dev.plumbline.harness.results.Runs.STOPS;
import static dev.plumbline.harness.results.Runs.leavingOut;
import static dev.plumbline.harness.results.Runs.test;
import static dev.plumbline.harness.results.Runs.whole;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Origin;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MergeTest {
  private static Results merged(Results one, Results other) {
    List<Results> merged = Merge.byTarget(List.of(one, other));
    assertThat(merged).hasSize(1).isEqualTo(Merge.byTarget(List.of(other, one)));
    return merged.get(0);
  }

  @Test
  void jobsSplitBySectionAddUpToTheWholeRun() {
    assertThat(merged(leavingOut(List.of(STOPS), LID), leavingOut(List.of(LID), STOPS)))
        .isEqualTo(whole(LID, STOPS));
  }

  @Test
  void modulesCoverEachOthersSections() {
    assertThat(whole(LID).problems()).isNotEmpty();
    assertThat(merged(whole(LID), whole(STOPS))).isEqualTo(whole(LID, STOPS));
  }

  @Test
  void aMustThatNoModuleCitesIsStillAProblem() {
    Results sum = merged(whole(LID), whole(test("BoilingTests#plain", "2", Outcome.PASSED)));

    assertThat(sum.problems()).map(Problem::subject).containsExactly("2/stops");
    assertThat(sum.tests())
        .map(TestResult::id)
        .contains("uncovered:2/stops")
        .doesNotContain("uncovered:2");
    assertThat(sum.verdict()).isEqualTo(Results.Verdict.FAILED);
  }

  @Test
  void aModuleThatKnowsNothingOfATestHasNotRunIt() {
    Results sum = merged(whole(LID), leavingOut(List.of(STOPS)));

    assertThat(sum.run().notRun()).map(Run.NotRun::id).containsExactly(STOPS.id());
  }

  @Test
  void oneCaseDoesNotStandForItsMethod() {
    TestResult oneCase = test(STOPS.id() + "[hot]", "2", Outcome.PASSED, "stops");

    Results sum = merged(leavingOut(List.of(STOPS), LID), leavingOut(List.of(LID, STOPS), oneCase));

    assertThat(sum.run().notRun()).map(Run.NotRun::id).containsExactly(STOPS.id());
  }

  @ParameterizedTest
  @EnumSource(names = {"FAILED", "ERROR", "STALE_GAP", "GAP"})
  void aTestThatRanTwiceKeepsItsWorseOutcome(Outcome outcome) {
    TestResult worse = test(STOPS.id(), "2", outcome, "stops");

    assertThat(merged(whole(LID, STOPS), leavingOut(List.of(LID), worse)).tests())
        .containsExactly(LID, worse);
  }

  @Test
  void classesOfOneNameInTwoModulesAreBothKept() {
    TestResult twin =
        new TestResult(
            LID.id(),
            "",
            "2",
            List.of("stops"),
            Level.MUST,
            Outcome.PASSED,
            "",
            "",
            List.of(),
            Runs.source("other.T"));

    assertThat(merged(whole(LID), whole(twin)).tests())
        .map(TestResult::id)
        .containsExactly("demo." + LID.id(), "other." + LID.id());
  }

  @Test
  void aPartThatWasBrokenOffBreaksOffTheSum() {
    Results dead =
        Runs.with(
            Runs.with(whole(STOPS), new Run(false, List.of(), "It died", List.of())),
            new Target("mine", "", Map.of(), ""));

    Results sum = merged(whole(LID), dead);

    assertThat(sum.run().brokenOff()).isEqualTo("It died");
    assertThat(sum.target()).isEqualTo(Runs.TARGET);
  }

  @Test
  void aTestThatOneExecutionSkipsIsJudgedByAnother() {
    TestResult skipped = test(STOPS.id(), "2", Outcome.UNSUPPORTED, "stops");

    assertThat(merged(whole(LID, skipped), whole(LID, STOPS)).tests()).containsExactly(LID, STOPS);
  }

  @Test
  void aTestThatOnePartLostHasNoExcuseInTheSum() {
    Results lost = leavingOut(List.of(STOPS), LID);
    Results notAsked =
        lost.withExcuses(Map.of(STOPS.id(), new Excuse(Excuse.Place.COMMAND_LINE, "-Dgroups=1")));

    assertThat(merged(notAsked, notAsked).run().excuses()).containsOnlyKeys(STOPS.id());
    assertThat(merged(notAsked, lost).run().excuses()).isEmpty();
  }

  @Test
  void partsThatDeclareOtherTestsAreRefusedThoughTheyDoNotSayWhatTheyWereMadeFrom(
      @TempDir Path folder) {
    ResultsFile.write(leavingOut(List.of(), LID), folder.resolve("new.json"));
    ResultsFile.write(leavingOut(List.of(LID), STOPS), folder.resolve("old.json"));

    assertThatThrownBy(() -> ResultsFiles.read(List.of(folder)))
        .hasMessageContainingAll("new.json", "old.json", "other tests");
  }

  @ParameterizedTest
  @CsvSource({
    "demo.A, 17, same, true",
    "demo.A, 17, edited, false",
    "demo.A, 25, recompiled, true",
    "other.A, 17, its own, true"
  })
  void partsOfOneModuleMergeOnlyIfItsCodeIsTheSame(
      String type, int java, String code, boolean merges, @TempDir Path folder) {
    Results one = madeFrom(leavingOut(List.of(STOPS), LID), "demo.A", 17, "same");
    Results other = madeFrom(leavingOut(List.of(LID), STOPS), type, java, code);
    ResultsFile.write(one, folder.resolve("a.json"));
    ResultsFile.write(other, folder.resolve("b.json"));

    if (merges) {
      assertThat(ResultsFiles.read(List.of(folder)).values()).containsExactly(one, other);
    } else {
      assertThatThrownBy(() -> ResultsFiles.read(List.of(folder)))
          .hasMessageContaining("other tests");
    }
  }

  private static Results madeFrom(Results results, String type, int java, String code) {
    MadeFrom source =
        new MadeFrom(Origin.NONE, List.of(new MadeFrom.Tests(List.of(type), java, code)));
    return Runs.with(results, results.run().with(Map.of(), source));
  }

  @Test
  void casesThatAreDeclaredByThemselvesAddUp() {
    TestResult hot = test(STOPS.id() + "[hot]", "2", Outcome.PASSED, "stops");
    TestResult cold = test(STOPS.id() + "[cold]", "2", Outcome.PASSED, "stops");
    Results one = leavingOut(List.of(cold), LID, hot);

    assertThat(merged(one, leavingOut(List.of(LID, hot), cold)).run().notRun()).isEmpty();
    assertThat(merged(one, one).run().notRun()).map(Run.NotRun::id).containsExactly(cold.id());
  }

  @Test
  void targetsStayApart() {
    Results yours = Runs.with(whole(STOPS), new Target("yours", "1.0", Map.of(), ""));

    assertThat(Merge.byTarget(List.of(whole(LID), yours))).containsExactly(whole(LID), yours);
  }

  @Test
  void versionsStayApart() {
    Results newer = Runs.with(whole(STOPS), new Target("mine", "2.0", Map.of(), ""));

    assertThat(Merge.byTarget(List.of(whole(LID), newer))).containsExactly(whole(LID), newer);
  }

  @Test
  void partsOfTwoManifestsAreRefusedWithBothFiles(@TempDir Path folder) {
    Manifest shorter = new Manifest(Runs.MANIFEST.spec(), Runs.MANIFEST.sections().subList(1, 2));
    Results other = new Results(shorter, Runs.TARGET, whole().run(), List.of(), List.of(STOPS));
    ResultsFile.write(whole(LID), folder.resolve("a.json"));
    ResultsFile.write(other, folder.resolve("b.json"));

    assertThatThrownBy(() -> ResultsFiles.read(List.of(folder)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.json", "b.json", "another manifest");
    assertThatThrownBy(() -> Merge.byTarget(List.of(whole(LID), other)))
        .hasMessageContaining("another manifest");
  }

  @Test
  void marksSurviveBeingReadWithOtherFiles(@TempDir Path folder) {
    Results marked = whole(Runs.blocked(Runs.failure("T#a", "Stays on", "", "x")));
    ResultsFile.write(marked, folder.resolve("job-1/results/mine.json"));
    ResultsFile.write(whole(LID), folder.resolve("job-2/results/mine.json"));

    assertThat(ResultsFiles.read(List.of(folder)).values()).containsExactly(marked, whole(LID));
  }
}
