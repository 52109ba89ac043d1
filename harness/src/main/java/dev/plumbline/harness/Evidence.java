package dev.plumbline.harness;

import static org.apiguardian.api.API.Status.STABLE;

import dev.plumbline.harness.internal.RunningTest;
import org.apiguardian.api.API;

/** What a test gave the target, what it wanted back and what it got. Any part may be empty. */
@API(status = STABLE, since = "0.1.0")
public record Evidence(String input, String expected, String actual) {
  /**
   * Adds to the results of the test that runs on this thread, whether it passes or fails. Does
   * nothing outside a spec test.
   */
  public static void record(String input, String expected, String actual) {
    RunningTest.addEvidence(input, expected, actual);
  }

  /**
   * Says in a few words what is probably wrong with the target, should the test on this thread
   * fail. Failures with the same words are reported together. The last call counts.
   */
  public static void likelyCause(String cause) {
    RunningTest.setLikelyCause(cause);
  }
}
