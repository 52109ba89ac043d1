package dev.plumbline.conformance.expect;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.session.TargetSession;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.conformance.verdict.Answer;
import dev.plumbline.conformance.verdict.TestPlace;
import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.UnsupportedByTarget;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Finds the flaw behind a failure, by asking the target for the smallest case of each feature that
 * the failed request uses. A target is asked each probe once, and only after a test has failed.
 */
@API(status = INTERNAL, since = "0.1.0")
public final class Probes {
  /** A probe comes after those for the features that it uses itself. */
  static final List<Probe> ALL =
      Stream.of(
              TokenProbes.all(),
              LanguageProbes.all(),
              TypeSyntaxProbes.all(),
              SchemaProbes.all(),
              ValidationProbes.all(),
              ExecutionProbes.all())
          .flatMap(List::stream)
          .toList();

  private static final Map<TargetSession, Map<String, Optional<Answer>>> WRONG_ANSWERS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Probes() {}

  /** The probe as a test. It is blocked only by an earlier probe, so every cause is shown. */
  public static void expectToHold(String name) {
    Probe probe =
        ALL.stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("No probe is named " + name));
    Probe.Check check = probe.check();
    Exchange exchange = Exchange.unchecked(check.request());
    if (check.holds().test(exchange.answer())) {
      exchange.held(check::expected);
      return;
    }
    Failure failure = exchange.shortOf(check.expected(), Complaint.WRONG_ANSWER);
    throw exchange.failure(
        explaining(failure, ALL.subList(0, ALL.indexOf(probe)))
            .map(earlier -> Diagnosis.blockedBy(earlier, failure))
            .orElseGet(() -> new Diagnosis(check.expected(), probe.cause(), null)));
  }

  /**
   * For helpers that send their own requests. Records the likely cause of an answer that a test
   * does not accept.
   *
   * @param wantedRefusal whether the request is one that has to be refused
   * @return why the test is blocked, if it is
   */
  public static dev.plumbline.conformance.verdict.Diagnosis diagnose(
      Request request, Map<String, @Nullable Object> answer, boolean wantedRefusal) {
    Answer given = new Answer(request, answer);
    Complaint complaint =
        switch (given.reaction()) {
          case THREW -> Complaint.THROWS;
          case REFUSED_SCHEMA -> Complaint.REFUSES_FIXTURE;
          case REFUSED_DOCUMENT ->
              TestPlace.judgesResponses() ? Complaint.WRONG_ANSWER : Complaint.REFUSES_VALID;
          case ACCEPTED -> wantedRefusal ? Complaint.ACCEPTS_INVALID : Complaint.WRONG_ANSWER;
        };
    Diagnosis diagnosis = Diagnosis.of(new Failure(given, complaint, "", List.of()));
    return diagnosis.shared();
  }

  static Optional<Probe> explaining(Failure failure) {
    return TestPlace.current().isPresent() ? explaining(failure, ALL) : Optional.empty();
  }

  private static Optional<Probe> explaining(Failure failure, List<Probe> probes) {
    Map<String, @Nullable Object> sent = failure.answer().request().members();
    Map<String, Usage> usages = new HashMap<>();
    Map<String, Optional<Answer>> known = wrongAnswers();
    return probes.stream()
        // Looking for a feature takes longer than knowing that the target has it.
        .filter(probe -> !Optional.empty().equals(known.get(probe.name())))
        .filter(probe -> probe.couldExplain(failure))
        .filter(
            probe ->
                probe
                    .suspects(failure)
                    .map(sent::get)
                    .filter(String.class::isInstance)
                    .map(text -> usages.computeIfAbsent((String) text, t -> Usage.of(failure, t)))
                    .anyMatch(probe.usedBy()))
        .filter(
            probe ->
                wrongAnswer(probe)
                    .filter(own -> probe.failsLike(own, failure.answer()))
                    .isPresent())
        .findFirst();
  }

  private static Optional<Answer> wrongAnswer(Probe probe) {
    return wrongAnswers()
        .computeIfAbsent(probe.name(), any -> ask(CurrentTarget.get(), probe.check()));
  }

  /** By the names of the probes that the target has been asked; empty where it was right. */
  private static Map<String, Optional<Answer>> wrongAnswers() {
    return WRONG_ANSWERS.computeIfAbsent(CurrentTarget.get(), any -> new ConcurrentHashMap<>());
  }

  private static Optional<Answer> ask(TargetSession target, Probe.Check check) {
    try {
      return Optional.of(new Answer(check.request(), target.ask(check.request())))
          .filter(check.holds().negate());
    } catch (UnsupportedByTarget | NoAnswerException explainsNothing) {
      // The probe's own test reports it.
      return Optional.empty();
    }
  }
}
