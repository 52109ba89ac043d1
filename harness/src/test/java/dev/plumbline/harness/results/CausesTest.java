package dev.plumbline.harness.results;

import static dev.plumbline.harness.results.Runs.failure;
import static dev.plumbline.harness.results.Runs.whole;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
  void withNoHintExceptionsGroupByTheirWordsAndWrongValuesByMethod() {
    List<Cause> causes =
        Causes.of(
            whole(
                failure("T#a", "", "java.lang.IllegalStateException: no valve 'in' at 3", ""),
                failure("T#b", "", "java.lang.IllegalStateException: no valve 'out' at 41", ""),
                failure("T#c[1]", "", "expected: <1> but was: <2>", ""),
                failure("T#c[2]", "", "expected: <2> but was: <3>", ""),
                failure("T#d", "", "expected: <1> but was: <2>", "")));

    assertThat(causes)
        .map(cause -> cause.title() + " " + cause.tests().size())
        .containsExactly(
            "java.lang.IllegalStateException: no valve … at … 2", "T#c fails 2", "T#d fails 1");
  }

  @Test
  void knownGapsGroupByReasonAndApartFromNewFailures() {
    Results results =
        whole(Runs.test("T#a", "2", Outcome.GAP), failure("T#b", "It is cold", "", ""));

    assertThat(Causes.of(results)).map(Cause::isKnown).containsExactly(true, false);
    assertThat(Causes.unknown(results)).hasSize(1);
  }
}
