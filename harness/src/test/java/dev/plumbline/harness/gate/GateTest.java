package dev.plumbline.harness.gate;

import static dev.plumbline.harness.gate.GateOptions.DEFAULTS;
import static dev.plumbline.harness.results.Runs.LID;
import static dev.plumbline.harness.results.Runs.STOPS;
import static dev.plumbline.harness.results.Runs.leavingOut;
import static dev.plumbline.harness.results.Runs.test;
import static dev.plumbline.harness.results.Runs.whole;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.Excuse;
import dev.plumbline.harness.results.Marks;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Results.Verdict;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.Runs;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GateTest {
  private static final GateOptions PARTIAL = DEFAULTS.withPartial(true);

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
    return gate.findings().stream()
        .map(each -> (each.message() + "\n" + each.advice()).strip())
        .collect(Collectors.joining("\n"));
  }

  @Test
  void aWholeRunWithKnownGapsIsGreenAndSilent() {
    assertThat(green(DEFAULTS, whole(LID, test("T#a", "2", Outcome.GAP, "stops")))).isEmpty();
  }

  @Test
  void noResultsAreRedUnlessTheRunWasNarrowed() {
    assertThat(red(DEFAULTS)).contains("no results");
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

    assertThat(red(DEFAULTS, results)).contains("Section 2 (Boiling) has no test.");
    assertThat(green(PARTIAL, results)).isEmpty();
  }

  @Test
  void reportModeSparesMissingCoverageOnlyWhereItIsHonoured() {
    Results results =
        Runs.with(leavingOut(List.of(), LID), new Run(true, List.of(), "", List.of(), true));

    assertThat(green(DEFAULTS.withReportModeHonoured(true), results)).contains("Section 2");
    assertThat(red(DEFAULTS, results)).contains("Section 2");
  }

  @Test
  void aMissingShardIsRedWithItemTestCauseAndCure() {
    Results first = leavingOut(List.of(STOPS), LID);

    assertThat(red(DEFAULTS, first))
        .contains(
            "Section 2 (Boiling) has no test that was run.",
            "The must 2/stops has no test that was run.",
            "BoilingTests#stops",
            "Likely cause: A filter",
            "Cure: ");
    assertThat(green(PARTIAL, first)).contains("left out 1 test method,");
    assertThat(green(DEFAULTS, first, leavingOut(List.of(LID), STOPS))).isEmpty();
  }

  @Test
  void aMissingShardIsRedThoughAnotherSectionCitesAllItsMusts() {
    TestResult both = test("FillingTests#both", "1", Outcome.PASSED, "lid", "2/stops");

    assertThat(red(DEFAULTS, leavingOut(List.of(STOPS), both))).contains("Section 2 (Boiling)");
  }

  @Test
  void oneCaseOfAMethodDoesNotTestItsItem() {
    TestResult oneCase = test(STOPS.id() + "[hot]", "2", Outcome.PASSED, "stops");

    assertThat(red(DEFAULTS, leavingOut(List.of(STOPS), LID, oneCase))).contains("2/stops");
  }

  @Test
  void aSpareTestThatDidNotRunIsRedUnlessAFilterLeftItOut() {
    TestResult slow = test("SlowTests#stops", "2", Outcome.PASSED, "stops");
    Results lost = leavingOut(List.of(slow), LID, STOPS);
    Results filtered =
        lost.withExcuses(Map.of(slow.id(), new Excuse(Excuse.Place.BUILD, "the tag slow")));

    assertThat(red(DEFAULTS, lost)).contains("SlowTests#stops");
    assertThat(green(DEFAULTS, filtered)).contains("SlowTests#stops", "left out by the tag slow");
    assertThat(red(DEFAULTS.withStrict(true), filtered)).contains("SlowTests#stops");
  }

  @Test
  void onlyTheCommandLineMayLeaveAMustUntested() {
    Results results = leavingOut(List.of(STOPS), LID);

    assertThat(
            red(
                DEFAULTS,
                results.withExcuses(Map.of(STOPS.id(), new Excuse(Excuse.Place.BUILD, "the pom")))))
        .contains("The must 2/stops has no test that was run.");
    assertThat(
            green(
                DEFAULTS.withStrict(true),
                results.withExcuses(
                    Map.of(STOPS.id(), new Excuse(Excuse.Place.COMMAND_LINE, "-Dgroups=1")))))
        .contains("partial: -Dgroups=1 left out 1 test method");
  }

  @Test
  void aPlannedSectionThatHasItsTestsIsAWarning() {
    Manifest planned =
        Runs.manifest(
            """
            format: 1
            spec: {id: kettle, title: Kettle}
            sections:
              - {number: 1, title: Filling, planned: Soon, requirements: [{id: lid}]}
              - {number: 2, title: Boiling, planned: Soon, requirements: [{id: stops}, {id: hums}]}
            """);
    Results results =
        new Results(planned, Runs.TARGET, whole().run(), List.of(), List.of(LID, STOPS));

    assertThat(green(DEFAULTS, results))
        .contains("still planned", "Section 1")
        .doesNotContain("Section 2");
    assertThat(red(DEFAULTS.withStrict(true), results)).contains("Section 1");
  }

  @Test
  void strictMakesAnEmptyBodyAndAMustThatIsTurnedOffRed() {
    GateOptions strict = DEFAULTS.withStrict(true);

    assertThat(red(strict, whole(LID, STOPS.with(new Marks("", "", false, true)))))
        .contains("empty body");
    assertThat(red(strict, whole(LID, test(STOPS.id(), "2", Outcome.UNSUPPORTED, "stops"))))
        .contains("2/stops");
    assertThat(green(strict, whole(LID, STOPS))).isEmpty();
  }

  @Test
  void aMessageKeepsTheWhiteSpaceThatDiffers() {
    assertThat(
            red(
                DEFAULTS,
                whole(LID, Runs.failure("T#a", "", "expected: <x\ty> but was: <x  y>", ""))))
        .contains("<x\\ty> but was: <x  y>");
  }

  @Test
  void ignoringFailuresDoesNotExcuseTestsThatNeverRan() {
    assertThat(red(DEFAULTS.withIgnoredTestFailures(true), leavingOut(List.of(STOPS), LID)))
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
    assertThat(green(DEFAULTS, whole(LID, stops))).contains("not judged").endsWith(": 2, 2/stops");
  }

  @Test
  void atLevelMustAMissedShouldIsAWarning() {
    Results results = whole(LID, STOPS, test("T#quiet", "1", Outcome.FAILED, "quiet"));

    assertThat(red(DEFAULTS, results)).contains("T#quiet");
    assertThat(green(DEFAULTS.withLevel(Level.MUST), results)).contains("below the gated level");
    assertThat(
            red(
                DEFAULTS.withLevel(Level.MUST),
                whole(LID, test("T#a", "2", Outcome.FAILED, "stops"))))
        .contains("T#a");
  }

  @Test
  void anEmptyTestIsAWarning() {
    Results results = whole(LID, STOPS.with(new Marks("", "", false, true)));

    assertThat(green(DEFAULTS, results)).contains("empty body", "BoilingTests#stops");
  }
}
