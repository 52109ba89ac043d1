package dev.plumbline.harness;

import dev.plumbline.harness.internal.RunningTest;

/** What a test gave the target, what it wanted back and what it got. Any part may be empty. */
public record Evidence(String input, String expected, String actual) {
  /**
   * Adds to the results of the test that runs on this thread, whether it passes or fails. Does
   * nothing outside a {@link SpecSection} test.
   */
  public static void record(String input, String expected, String actual) {
    RunningTest.addEvidence(input, expected, actual);
  }
}
