package dev.plumbline.conformance.endpoint;

import dev.plumbline.conformance.verdict.Diagnosis;
import dev.plumbline.conformance.verdict.Due;
import dev.plumbline.conformance.verdict.Witness;
import dev.plumbline.harness.results.Observation;
import dev.plumbline.harness.results.Observation.Harm;
import java.util.List;
import java.util.function.Predicate;

/** A reply, with the means to judge it. */
public record Exchange(Reply reply, Witness witness) {
  private static final String STAGE = "transport";

  /** What can be said of a reply that falls short, when nothing is known of the request. */
  static Diagnosis diagnose(Reply reply, Due due) {
    String body =
        reply.hasData() ? "data" : reply.looksLikeGraphQl() ? "no data" : "no GraphQL response";
    String came = "status " + reply.status() + " and " + body;
    Harm harm =
        switch (due.kind()) {
          case ACCEPTANCE -> reply.hasData() ? Harm.WRONG_DATA : Harm.REFUSES_VALID;
          case REFUSAL -> reply.hasData() ? Harm.ACCEPTS_INVALID : Harm.OTHER;
          default -> Harm.OTHER;
        };
    boolean crashed = reply.statusIn(5) && !reply.looksLikeGraphQl();
    return new Diagnosis(
        "Answers with " + came,
        new Observation(STAGE, "", came, "", List.of(), crashed ? Harm.CRASH : harm),
        null);
  }

  public Exchange require(String expected, Predicate<Reply> check) {
    return require(Due.Kind.OTHER, expected, check);
  }

  /** The kind says what harm a failure does. */
  public Exchange require(Due.Kind kind, String expected, Predicate<Reply> check) {
    witness.require(check.test(reply), Due.of(kind, expected, other -> false));
    return this;
  }

  /** Failures with the same title are shown together. */
  public Exchange require(String expected, Predicate<Reply> check, String title) {
    witness
        .diagnosedBy(due -> Diagnosis.titled(STAGE, title, Harm.OTHER))
        .require(check.test(reply), Due.inWords(expected));
    return this;
  }

  public Exchange presume(String expected, Predicate<Reply> check) {
    return presume(expected, check, "Falls short of what other tests build on: " + expected + ".");
  }

  /** With the title of the test that judges this, the two share one cause. */
  public Exchange presume(String expected, Predicate<Reply> check, String title) {
    witness
        .diagnosedBy(due -> Diagnosis.titled(STAGE, title, Harm.OTHER))
        .presume(check.test(reply), Due.inWords(expected));
    return this;
  }

  public Exchange judgeOnlyIf(Predicate<Reply> applies, String otherwise) {
    witness.judgeOnlyIf(applies.test(reply), otherwise);
    return this;
  }

  public Exchange requireStatus(int status) {
    return require(
        "status " + status,
        reply -> reply.status() == status,
        "Answers with status " + reply.status() + " where " + status + " is asked for.");
  }
}
