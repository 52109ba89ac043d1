package dev.plumbline.conformance.endpoint;

import dev.plumbline.harness.BlockedException;
import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.UnsupportedByTarget;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.opentest4j.AssertionFailedError;

/**
 * A request and its response as they are shown. Every verdict goes through here, and so leaves
 * evidence.
 *
 * @param hideSecrets for any further text that comes from the server
 * @param diagnosis is told what was expected when a test is about to fail, and says why the test is
 *     blocked, if it is. It throws if the target is in no state to be judged.
 */
public record Witness(
    String request,
    String response,
    UnaryOperator<String> hideSecrets,
    Function<String, Optional<String>> diagnosis) {

  public void require(boolean holds, String expected) {
    if (!holds) {
      Optional<String> blocked = diagnosis.apply(expected);
      AssertionFailedError failure = failure(expected);
      throw blocked.isPresent() ? new BlockedException(blocked.get(), failure) : failure;
    }
    Evidence.record(request, expected, response);
  }

  /** For what a test only builds on. A failure then accuses none of the test's requirements. */
  public void presume(boolean holds, String expected) {
    if (!holds) {
      String why =
          diagnosis
              .apply(expected)
              .orElse("Does not first give what the test needs: " + expected + ".");
      throw new BlockedException(why, failure(expected));
    }
  }

  /** For a test whose question this server does not raise. */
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

  private AssertionFailedError failure(String expected) {
    Evidence.record(request, expected, response);
    String message =
        "Input:\n%sExpected:\n%sActual:\n%s"
            .formatted(request.indent(2), expected.indent(2), response.indent(2));
    return new AssertionFailedError(message.stripTrailing(), expected, response);
  }
}
