package dev.plumbline.harness.gate;

import static dev.plumbline.harness.gate.GateOptions.STRICT;
import static dev.plumbline.harness.results.Runs.LID;
import static dev.plumbline.harness.results.Runs.STOPS;
import static dev.plumbline.harness.results.Runs.leavingOut;
import static dev.plumbline.harness.results.Runs.test;
import static dev.plumbline.harness.results.Runs.whole;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.Marks;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Results.Verdict;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.Runs;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateTest {
  private static final GateOptions PARTIAL = STRICT.withPartial(true);

  private static String red(GateOptions options, Results... results) {
    Gate gate = Gate.apply(List.of(results), options);
    assertThat(gate.isRed()).as(said(gate)).isTrue();
    return said(gate);
  }

  private static String green(GateOptions options, Results... results) {
    Gate gate = Gate.apply(List.of(results), options);
    assertThat(gate.verdict()).as(said(gate)).isEqualTo(Verdict.AS_EXPECTED);
    return said(gate);
  }

  private static String said(Gate gate) {
    return gate.findings().stream().map(Finding::message).collect(Collectors.joining("\n"));
  }

  @Test
  void aWholeRunWithKnownGapsIsGreenAndSilent() {
    assertThat(green(STRICT, whole(LID, test("T#a", "2", Outcome.GAP, "stops")))).isEmpty();
  }

  @Test
  void noResultsAreRedUnlessTheRunWasNarrowed() {
    assertThat(red(STRICT)).contains("no results");
    assertThat(green(PARTIAL)).contains("no results");
  }

  @ParameterizedTest
  @CsvSource({"FAILED, FAILED", "STALE_GAP, FAILED", "ERROR, NO_ANSWER"})
  void aTestThatWentWrongIsRedEvenInANarrowedRun(Outcome outcome, Verdict verdict) {
    Results results = leavingOut(List.of(LID), test("T#a", "2", outcome, "stops"));

    assertThat(Gate.apply(List.of(results), PARTIAL).verdict()).isEqualTo(verdict);
    assertThat(green(PARTIAL.withIgnoredTestFailures(true), results)).contains("T#a (section 2)");
  }

  @Test
  void aRunThatWasBrokenOffIsRed() {
    Results results = Runs.with(whole(LID, STOPS), new Run(true, List.of(), "It died", List.of()));

    assertThat(red(PARTIAL, results)).contains("It died");
  }

  @Test
  void aSectionWithNoTestIsRedThoughTheCheckNeverRan() {
    Results results = leavingOut(List.of(), LID);

    assertThat(red(STRICT, results)).contains("Section 2 (Boiling) has no test.");
    assertThat(green(PARTIAL, results)).isEmpty();
  }

  @Test
  void reportModeSparesMissingCoverageOnlyWhereItIsHonoured() {
    Results results =
        Runs.with(leavingOut(List.of(), LID), new Run(true, List.of(), "", List.of(), true));

    assertThat(green(STRICT.withReportModeHonoured(true), results)).contains("Section 2");
    assertThat(red(STRICT, results)).contains("Section 2");
  }

  @Test
  void aMissingShardIsRedWithItemTestCauseAndCure() {
    Results first = leavingOut(List.of(STOPS), LID);

    assertThat(red(STRICT, first))
        .contains(
            "Section 2 (Boiling) has no test that was run.",
            "The must 2/stops has no test that was run.",
            "BoilingTests#stops",
            "Likely cause: A filter",
            "Cure: ");
    assertThat(green(PARTIAL, first)).contains("left out 1 test method,");
    assertThat(green(STRICT, first, leavingOut(List.of(LID), STOPS))).isEmpty();
  }

  @Test
  void aMissingShardIsRedThoughAnotherSectionCitesAllItsMusts() {
    TestResult both = test("FillingTests#both", "1", Outcome.PASSED, "lid", "2/stops");

    assertThat(red(STRICT, leavingOut(List.of(STOPS), both))).contains("Section 2 (Boiling)");
  }

  @Test
  void oneCaseOfAMethodDoesNotTestItsItem() {
    TestResult oneCase = test(STOPS.id() + "[hot]", "2", Outcome.PASSED, "stops");

    assertThat(red(STRICT, leavingOut(List.of(STOPS), LID, oneCase))).contains("2/stops");
  }

  @Test
  void aSpareTestThatWasLeftOutIsRedOnlyIfThatLooksLikeAnAccident() {
    TestResult slow = test("SlowTests#stops", "2", Outcome.PASSED, "stops");
    TestResult misnamed = test("BoilingSpec#stops", "2", Outcome.PASSED, "stops");

    assertThat(green(STRICT, leavingOut(List.of(slow), LID, STOPS))).contains("SlowTests#stops");
    assertThat(red(STRICT, leavingOut(List.of(misnamed), LID, STOPS)))
        .contains("BoilingSpec#stops", "ends in Tests");
  }

  @Test
  void ignoringFailuresDoesNotExcuseTestsThatNeverRan() {
    assertThat(red(STRICT.withIgnoredTestFailures(true), leavingOut(List.of(STOPS), LID)))
        .contains("2/stops");
  }

  @Test
  void aRunThatJudgedNothingIsRed() {
    TestResult lid = test(LID.id(), "1", Outcome.UNSUPPORTED, "lid");
    TestResult stops = test(STOPS.id(), "2", Outcome.UNSUPPORTED, "stops");
    TestResult advice = Runs.advice(test("T#advice", "2", Outcome.PASSED));

    assertThat(red(PARTIAL, whole(lid, stops, advice)))
        .contains("Nothing was judged", "BoilingTests#stops: It is cold");
    assertThat(green(PARTIAL, leavingOut(List.of(LID), stops))).doesNotContain("Nothing");
    assertThat(green(STRICT, whole(LID, stops))).contains("not judged").endsWith(": 2, 2/stops");
  }

  @Test
  void atLevelMustAMissedShouldIsAWarning() {
    Results results = whole(LID, STOPS, test("T#quiet", "1", Outcome.FAILED, "quiet"));

    assertThat(red(STRICT, results)).contains("T#quiet");
    assertThat(green(STRICT.withLevel(Level.MUST), results)).contains("below the gated level");
    assertThat(
            red(
                STRICT.withLevel(Level.MUST),
                whole(LID, test("T#a", "2", Outcome.FAILED, "stops"))))
        .contains("T#a");
  }

  @Test
  void anEmptyTestIsAWarning() {
    Results results = whole(LID, STOPS.with(new Marks("", "", false, true)));

    assertThat(green(STRICT, results)).contains("empty body", "BoilingTests#stops");
  }
}
