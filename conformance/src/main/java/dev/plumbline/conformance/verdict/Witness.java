package dev.plumbline.conformance.verdict;

import dev.plumbline.harness.BlockedException;
import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.UnsupportedByTarget;
import dev.plumbline.harness.internal.RunningTest;
import dev.plumbline.harness.results.Observation.Harm;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.opentest4j.AssertionFailedError;

/**
 * A request and its answer as they are shown. Every verdict on a library or an endpoint goes
 * through here, and so leaves evidence and a cause.
 *
 * @param hideSecrets for any further text that comes from the target
 * @param diagnosis is asked when a test is about to fail. It throws if the target is in no state to
 *     be judged.
 */
public record Witness(
    String request,
    String response,
    UnaryOperator<String> hideSecrets,
    Function<Due, Diagnosis> diagnosis) {

  public void require(boolean holds, Due due) {
    if (!holds) {
      throw failure(due.words(), diagnosis.apply(due));
    }
    held(due.words());
  }

  /** For what a test only builds on. A failure then accuses none of the test's requirements. */
  public void presume(boolean holds, Due due) {
    if (!holds) {
      String why = "It builds on an answer that the target does not give: " + due.words() + ".";
      throw failure(due.words(), diagnosis.apply(due).blockedAs(why));
    }
  }

  /** For a test whose question this target does not raise. */
  public void judgeOnlyIf(boolean applies, String otherwise) {
    if (!applies) {
      Evidence.record(request, "", response);
      throw new UnsupportedByTarget(otherwise);
    }
  }

  /** The same request, with an extract in place of a response that is not to be published. */
  public Witness showing(String extract) {
    return new Witness(request, hideSecrets.apply(extract), hideSecrets, diagnosis);
  }

  /** Puts another diagnosis in place of this one's, unless that finds a crash or throws. */
  public Witness diagnosedBy(Function<Due, Diagnosis> other) {
    return new Witness(
        request,
        response,
        hideSecrets,
        due -> {
          Diagnosis own = diagnosis.apply(due);
          return own.seen().harm() == Harm.CRASH ? own : other.apply(due);
        });
  }

  public void held(String expected) {
    Evidence.record(request, expected, response);
  }

  public AssertionError failure(String expected, Diagnosis found) {
    Evidence.record(request, expected, response);
    RunningTest.setLikelyCause(
        hideSecrets.apply(found.title()), found.seen().withTexts(hideSecrets).texts());
    String message =
        "Input:\n%sExpected:\n%sActual:\n%s"
            .formatted(request.indent(2), expected.indent(2), response.indent(2));
    AssertionError failed = new AssertionFailedError(message.stripTrailing(), expected, response);
    String blocked = found.blocked();
    return blocked == null ? failed : new BlockedException(blocked, failed);
  }
}
