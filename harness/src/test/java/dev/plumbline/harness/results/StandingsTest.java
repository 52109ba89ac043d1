package dev.plumbline.harness.results;

import static dev.plumbline.harness.results.Runs.LID;
import static dev.plumbline.harness.results.Runs.STOPS;
import static dev.plumbline.harness.results.Runs.blocked;
import static dev.plumbline.harness.results.Runs.failure;
import static dev.plumbline.harness.results.Runs.test;
import static dev.plumbline.harness.results.Runs.whole;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StandingsTest {
  private static Standings of(Results results) {
    Figures total = Scoreboard.of(results).total();
    assertThat(total.conformance())
        .isEqualTo(new Ratio(total.standings().passed(), total.standings().total()));
    return total.standings();
  }

  private static Headline headline(Results results) {
    return Headline.of(results, Scoreboard.of(results));
  }

  @ParameterizedTest
  @EnumSource(names = {"FAILED", "GAP"})
  void aFailureAccusesUnlessItIsBlocked(Outcome outcome) {
    TestResult wrong = test("T#wrong", "2", outcome, "stops");

    assertThat(of(whole(LID, STOPS, wrong))).isEqualTo(new Standings(1, 0, 1, 0));
    assertThat(of(whole(LID, STOPS, blocked(wrong)))).isEqualTo(new Standings(1, 1, 0, 0));
    assertThat(of(whole(LID, blocked(wrong)))).isEqualTo(new Standings(1, 0, 0, 1));
  }

  @ParameterizedTest
  @EnumSource(names = {"UNSUPPORTED", "ERROR", "UNCOVERED"})
  void aTestWithNoVerdictNeitherPassesNorAccuses(Outcome outcome) {
    TestResult silent = test("T#silent", "2", outcome, "stops");

    assertThat(of(whole(LID, STOPS, silent))).isEqualTo(new Standings(1, 1, 0, 0));
    assertThat(of(whole(LID, silent))).isEqualTo(new Standings(1, 0, 0, 1));
  }

  @ParameterizedTest
  @EnumSource(names = {"PASSED", "ADVICE"})
  void adviceCountsForNothing(Outcome outcome) {
    TestResult advice = Runs.advice(test("T#advice", "2", outcome));

    assertThat(of(whole(LID, STOPS, advice))).isEqualTo(new Standings(2, 0, 0, 0));
    assertThat(Scoreboard.of(whole(LID, advice)).total().coverage()).isEqualTo(new Ratio(2, 4));
  }

  @Test
  void aTestThatCitesAnotherSectionCoversIt() {
    Results results = whole(test("T#both", "1", Outcome.PASSED, "lid", "2/stops"));

    assertThat(results.problems()).isEmpty();
    assertThat(Scoreboard.of(results).total().coverage()).isEqualTo(new Ratio(4, 4));
  }

  @Test
  void aRuleThatIsStatedTwiceCountsOnce() {
    Manifest manifest =
        Runs.manifest(
            """
            format: 1
            spec: {id: kettle, title: Kettle}
            sections:
              - {number: 1, title: Filling, requirements: [{id: lid}]}
              - {number: 2, title: Boiling, requirements: [{id: stops, same-as: 1/lid}]}
            """);
    List<TestResult> tests = List.of(LID, failure("T#a", "", "", ""));

    assertThat(of(new Results(manifest, Runs.TARGET, whole().run(), List.of(), tests)))
        .isEqualTo(new Standings(0, 0, 1, 0));
  }

  @Test
  void theHeadlineCountsRequirementsAndTestsOfEveryLevel() {
    Results results =
        whole(
            LID,
            test("T#quiet", "1", Outcome.GAP, "quiet"),
            failure("T#a", "Stays on", "", "x"),
            failure("T#b", "Stays on", "", "y"),
            blocked(failure("T#c", "Leaks", "", "z")));

    assertThat(headline(results).requirements().text())
        .isEqualTo("1 of 3 judged requirements holds; 2 fail, 1 of them as a known gap.");
    assertThat(headline(results).tests().text())
        .isEqualTo("1 of 5 tests passes; 4 fail, 1 of them as a known gap, from 3 causes.");
    assertThat(headline(results).unjudged().text()).isEmpty();
  }

  @Test
  void theHeadlineSaysWhyItemsWereNotJudged() {
    Results results =
        Runs.leavingOut(List.of(LID), test("T#cold", "2", Outcome.UNSUPPORTED, "stops"));

    assertThat(headline(results).verdict()).isEqualTo("No requirement was judged.");
    assertThat(headline(results).notJudged())
        .map(each -> each.items() + " " + each.reason())
        .containsExactly(
            "1 This run left the tests out.", "1 There is no test yet.", "1 It is cold");
    assertThat(headline(results).unjudged().text())
        .isEqualTo("3 requirements and 1 test were not judged.");
  }

  @Test
  void anItemIsNotJudgedForItsMostSpecificReason() {
    TestResult specific =
        new TestResult(
            "T#wet",
            "T#wet",
            "2",
            List.of("stops"),
            Level.MUST,
            Outcome.UNSUPPORTED,
            "It is wet",
            "",
            List.of(),
            null);
    Results results =
        whole(
            LID,
            test("T#cold", "2", Outcome.UNSUPPORTED, "stops"),
            test("T#colder", "2", Outcome.UNSUPPORTED, "stops"),
            specific);

    assertThat(headline(results).notJudged())
        .map(Headline.Unjudged::reason)
        .contains("It is wet")
        .doesNotContain("It is cold");
  }
}
