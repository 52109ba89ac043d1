package dev.plumbline.harness.gate;

/**
 * One thing that the gate found.
 *
 * @param fatal whether it makes the gate red; otherwise it is a warning
 * @param message fit to print, with the cure; it may have several lines
 */
public record Finding(Kind kind, boolean fatal, String message) {
  public enum Kind {
    NO_RESULTS,
    /** The run was broken off, or a test gave an error. */
    NO_ANSWER,
    TEST_FAILED,
    /** The coverage check found a problem. */
    PROBLEM,
    NOT_RUN,
    NOTHING_JUDGED,
    EMPTY_TEST
  }
}
