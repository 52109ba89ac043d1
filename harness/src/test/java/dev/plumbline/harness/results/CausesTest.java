package dev.plumbline.harness.results;

import static dev.plumbline.harness.results.Runs.failure;
import static dev.plumbline.harness.results.Runs.whole;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.Observation.Harm;
import dev.plumbline.manifest.Level;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CausesTest {
  @Test
  void theLargestCauseComesFirstWithItsSmallestCaseThatIsNotBlocked() {
    List<Cause> causes =
        Causes.of(
            whole(
                failure("T#a", "Leaks", "", "x"),
                failure("T#b", "Stays on", "", "a long input"),
                failure("T#c", "Stays on", "", "short"),
                Runs.blocked(failure("T#d", "Stays on", "", "x"))));

    assertThat(causes).map(Cause::title).containsExactly("Stays on", "Leaks");
    assertThat(causes.get(0).tests()).map(TestResult::id).containsExactly("T#c", "T#b", "T#d");
  }

  @Test
  void withNoHintExceptionsGroupByTheirWordsAndWrongValuesByRequirement() {
    List<Cause> causes =
        Causes.of(
            whole(
                failure("T#a", "", "java.lang.IllegalStateException: no valve 'in' at 3", ""),
                failure(
                    "T#b",
                    "",
                    "java.lang.IllegalStateException: no valve '%s' at 41"
                        .formatted("out".repeat(60)),
                    ""),
                failure("T#c[1]", "", "expected: <1> but was: <2>", ""),
                failure("T#c[2]", "", "expected: <2> but was: <3>", ""),
                failure("T#d", "", "expected: <1> but was: <2>", "")));

    assertThat(causes)
        .map(cause -> cause.title() + " " + cause.tests().size())
        .containsExactly(
            "Fails the requirement 2/stops 3",
            "java.lang.IllegalStateException: no valve … at … 2");
  }

  @Test
  void aTitleHoldsNoPartOfTheValuesThatWereCompared() {
    TestResult[] tests =
        Stream.of("expected: <<b>a  b</b>> but was: <<b>a b</b>>", "expected: <1\n2> but was: <>")
            .map(
                message ->
                    new TestResult(
                        "T#a[" + message.length() + "]",
                        "a",
                        "2",
                        List.of(),
                        Level.MUST,
                        Outcome.FAILED,
                        "",
                        message,
                        List.of(),
                        Runs.source("demo.T")))
            .toArray(TestResult[]::new);

    assertThat(Causes.of(whole(tests)))
        .map(Cause::title)
        .containsExactly("Fails in section 2 (Boiling): expected: <…> but was: <…>");
  }

  private static TestResult seen(
      String id, String title, String where, Harm harm, String... needs) {
    TestResult test = failure(id, title, "", id);
    return test.with(
        test.marks().seeing(new Observation("boiling", "off", "on", where, List.of(needs), harm)));
  }

  @Test
  void failuresThatWereSeenAlikeShareTheTitleOfTheOneThatNeedsLeastInAnyOrder() {
    List<TestResult> tests =
        new ArrayList<>(
            List.of(
                seen("T#a", "Leaks when full and hot", "spout", Harm.OTHER, "full", "hot"),
                seen("T#b", "Leaks when hot", "spout", Harm.OTHER, "hot"),
                seen("T#c", "Leaks when tilted", "spout", Harm.OTHER, "tilted"),
                seen("T#d", "Leaks at the lid", "lid", Harm.OTHER, "hot")));
    for (int turn = 0; turn < tests.size(); turn++) {
      Collections.rotate(tests, 1);
      assertThat(Causes.of(whole(tests.toArray(TestResult[]::new))))
          .map(cause -> cause.title() + " " + cause.tests().size())
          .containsExactly("Leaks when hot 2", "Leaks at the lid 1", "Leaks when tilted 1");
    }
  }

  @Test
  void aFailureWithNoKnownPlaceIsToldApartByItsRequirement() {
    assertThat(Causes.of(whole(seen("T#a", "Stays on", "", Harm.OTHER))))
        .map(Cause::title)
        .containsExactly("Stays on, against the requirement 2/stops");
  }

  @Test
  void causesAreOrderedByLevelThenByHarmThenBySize() {
    TestResult should = Runs.test("T#s", "2", Outcome.FAILED, "quiet");
    Results results =
        whole(
            should.with(seen("T#s", "Crashes, against a should", "s", Harm.CRASH).marks()),
            seen("T#a1", "Accepts", "a", Harm.ACCEPTS_INVALID),
            seen("T#a2", "Accepts", "a", Harm.ACCEPTS_INVALID),
            seen("T#r", "Refuses", "r", Harm.REFUSES_VALID),
            seen("T#w", "Wrong data", "w", Harm.WRONG_DATA),
            seen("T#c", "Crashes", "c", Harm.CRASH));

    assertThat(Causes.of(results))
        .map(Cause::title)
        .containsExactly(
            "Crashes", "Wrong data", "Refuses", "Accepts", "Crashes, against a should");
  }

  @Test
  void knownGapsGroupByReasonAndApartFromNewFailures() {
    Results results =
        whole(Runs.test("T#a", "2", Outcome.GAP), failure("T#b", "It is cold", "", ""));

    assertThat(Causes.of(results)).map(Cause::isKnown).containsExactly(true, false);
    assertThat(Causes.unknown(results)).hasSize(1);
  }
}
