package dev.plumbline.harness.results;

import static dev.plumbline.harness.results.Outcome.FAILED;
import static dev.plumbline.harness.results.Outcome.PASSED;
import static dev.plumbline.harness.support.Samples.test;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.support.Samples;
import dev.plumbline.manifest.SectionNumber;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScoreboardTest {
  private static final SectionNumber NAMES = SectionNumber.parse("2.1");

  private static Scoreboard score(TestResult... tests) {
    return Scoreboard.of(Samples.results(List.of(), tests));
  }

  @Test
  void coverageAndConformanceAreCountedApart() {
    Scoreboard board =
        score(
            test("1", "2.1", PASSED, "a"),
            test("2", "2.1", Outcome.GAP, "b"),
            test("3", "2.10", PASSED));

    assertThat(board.total().sectionsCovered()).isEqualTo(new Ratio(2, 3));
    assertThat(board.total().must().covered()).isEqualTo(new Ratio(2, 2));
    assertThat(board.total().must().untestable()).isOne();
    assertThat(board.total().coverage()).isEqualTo(new Ratio(4, 5));
    assertThat(board.total().conformance()).isEqualTo(new Ratio(2, 4));
    assertThat(board.subtree(SectionNumber.parse("2")).conformance()).isEqualTo(new Ratio(2, 3));
    assertThat(board.subtree(NAMES).tests()).isEqualTo(2);
    assertThat(board.alone(SectionNumber.parse("2")).tests()).isZero();
    assertThat(board.standing(NAMES, "hidden").status()).isEqualTo(Status.UNTESTABLE);
    assertThat(board.standing(NAMES, "short").status()).isEqualTo(Status.UNCOVERED);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"PASSED", "ADVICE"})
  void oneTestThatDidNotPassKeepsItsRequirementFromPassing(Outcome outcome) {
    Scoreboard board = score(test("1", "2.1", PASSED, "a"), test("2", "2.10", outcome, "2.1/a"));

    assertThat(board.total().conformance().count()).isZero();
    assertThat(board.standing(NAMES, "a").status().label()).isEqualTo(outcome.label());
  }

  @Test
  void aTestThatDidNotRunCoversAndDoesNotPass() {
    var notRun = List.of(new Run.NotRun("2", "2.1", List.of("a", "b")));

    Scoreboard board = Scoreboard.of(Samples.results(notRun, test("1", "2.1", PASSED, "a")));

    assertThat(board.total().must().covered()).isEqualTo(new Ratio(2, 2));
    assertThat(board.total().must().passed()).isEqualTo(new Ratio(0, 2));
    assertThat(board.standing(NAMES, "a").status()).isEqualTo(Status.NOT_RUN);
  }

  @Test
  void aTestThatCitesTwoSectionsJudgesBothAndCountsOnce() {
    Scoreboard board = score(test("1", "2.1", PASSED, "a", "2.10/"));

    assertThat(board.total().plainSectionsPassed().count()).isOne();
    assertThat(board.total().tests()).isOne();
  }

  @Test
  void aMissedShouldIsShownApart() {
    Figures names =
        score(test("1", "2.1", PASSED, "a", "b"), test("2", "2.1", FAILED, "short")).alone(NAMES);

    assertThat(names.conformance().percent()).isEqualTo("100%");
    assertThat(names.should().passed()).isEqualTo(new Ratio(0, 1));
    assertThat(names.should().tests(FAILED)).isOne();
    assertThat(names.must().tests(FAILED)).isZero();
  }

  @Test
  void aFailureThatCitesNoTestableRequirementCountsAgainstItsSection() {
    for (String[] cited : new String[][] {{}, {"hidden"}, {"unknown"}}) {
      Scoreboard board = score(test("1", "2.1", PASSED, "a", "b"), test("2", "2.1", FAILED, cited));

      assertThat(board.alone(NAMES).conformance()).isEqualTo(new Ratio(2, 3));
    }
  }

  @Test
  void aRunWithNoTestIsNeverGreen() {
    assertThat(Samples.results(List.of()).verdict()).isEqualTo(Results.Verdict.FAILED);
  }

  @ParameterizedTest
  @CsvSource({"0,0,n/a", "0,5,0%", "2,3,66.6%", "99999,100000,99.9%", "7,7,100%"})
  void percentagesRoundDown(int count, int total, String expected) {
    assertThat(new Ratio(count, total).percent()).isEqualTo(expected);
  }
}
