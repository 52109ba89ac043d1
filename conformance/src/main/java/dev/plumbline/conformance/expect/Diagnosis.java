package dev.plumbline.conformance.expect;

import dev.plumbline.conformance.verdict.TestPlace;
import dev.plumbline.harness.results.Observation.Harm;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a failure is put down to, and whether the running test is the one to charge with it.
 *
 * @param cause the same words for all failures that one flaw is likely to be behind
 * @param blocked why the test accuses none of its requirements, or null if it does accuse them
 */
record Diagnosis(String expected, String cause, @Nullable String blocked) {
  private static final String PARSER = "2";
  private static final String TYPE_SYSTEM = "3";

  static Diagnosis of(Failure failure) {
    Optional<TestPlace> place = TestPlace.current();
    if (place.isEmpty()) {
      boolean fixture = failure.complaint() == Complaint.REFUSES_FIXTURE;
      return new Diagnosis(
          failure.expected(), Signature.of(failure, null), fixture ? fixtureRefused() : null);
    }
    return Probes.explaining(failure)
        .map(probe -> explained(failure, probe, place.get()))
        .orElseGet(() -> unexplained(failure, place.get()));
  }

  /** For a failure that a test at another place is there to show. */
  static Diagnosis presumed(Failure failure, TestPlace judge) {
    return Probes.explaining(failure)
        .map(probe -> blockedBy(probe, failure))
        .orElseGet(
            () ->
                new Diagnosis(
                    failure.expected(),
                    Signature.of(failure, judge),
                    "It needs a refusal that section " + judge.section() + " judges."));
  }

  static Diagnosis blockedBy(Probe probe, Failure failure) {
    return new Diagnosis(
        failure.expected(),
        probe.cause(),
        "It runs into a flaw that section %s judges. %s."
            .formatted(probe.section(), probe.cause()));
  }

  /** The probe has a test of its own, so the cause is shown even if every other test is blocked. */
  private static Diagnosis explained(Failure failure, Probe probe, TestPlace place) {
    boolean inPassing =
        failure.complaint() == Complaint.REFUSES_FIXTURE
            || failure.complaint() == Complaint.REFUSES_TWIN
            || !place.judgesAnyOf(probe.homes())
            || place.citesBeyond(probe.homes());
    return inPassing
        ? blockedBy(probe, failure)
        : new Diagnosis(failure.expected(), probe.cause(), null);
  }

  /** Without a probe, only what cannot be the fault of the rule under test is blocked. */
  private static Diagnosis unexplained(Failure failure, TestPlace place) {
    String blocked = null;
    if (failure.complaint() == Complaint.REFUSES_FIXTURE && !place.isInChapter(TYPE_SYSTEM)) {
      blocked = fixtureRefused();
    } else if (failure.complaint() == Complaint.REFUSES_TWIN && isOtherRule(failure, place)) {
      blocked = "Its valid twin is refused by a rule that another section judges.";
    }
    return new Diagnosis(failure.expected(), Signature.of(failure, place), blocked);
  }

  private static boolean isOtherRule(Failure failure, TestPlace place) {
    List<String> fired = failure.answer().rules();
    boolean knowsItsRule = !failure.ownRules().isEmpty() || fired.equals(List.of(PARSER));
    return knowsItsRule
        && !fired.isEmpty()
        && fired.stream()
            .noneMatch(rule -> place.isInChapter(rule) || failure.ownRules().contains(rule));
  }

  dev.plumbline.conformance.verdict.Diagnosis shared() {
    var titled = dev.plumbline.conformance.verdict.Diagnosis.titled("", cause, Harm.OTHER);
    return blocked == null ? titled : titled.blockedAs(blocked);
  }

  private static String fixtureRefused() {
    return "The valid schema that it needs is refused.";
  }
}
