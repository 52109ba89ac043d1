package dev.plumbline.conformance.endpoint;

import dev.plumbline.harness.Evidence;
import java.util.function.Predicate;

/** A reply, with the means to judge it. */
public record Exchange(Reply reply, Witness witness) {

  public Exchange require(String expected, Predicate<Reply> check) {
    witness.require(check.test(reply), expected);
    return this;
  }

  public Exchange presume(String expected, Predicate<Reply> check) {
    witness.presume(check.test(reply), expected);
    return this;
  }

  public Exchange judgeOnlyIf(Predicate<Reply> applies, String otherwise) {
    witness.judgeOnlyIf(applies.test(reply), otherwise);
    return this;
  }

  /** Failures with the same likely cause are shown together, under that sentence. */
  public Exchange require(String expected, Predicate<Reply> check, String likelyCause) {
    boolean holds = check.test(reply);
    if (!holds) {
      Evidence.likelyCause(likelyCause);
    }
    witness.require(holds, expected);
    return this;
  }

  public Exchange requireStatus(int status) {
    return require(
        "status " + status,
        reply -> reply.status() == status,
        "Answers with status " + reply.status() + " where " + status + " is asked for.");
  }
}
