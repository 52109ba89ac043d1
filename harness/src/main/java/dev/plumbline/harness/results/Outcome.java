package dev.plumbline.harness.results;

/** What became of one test. */
public enum Outcome {
  PASSED("passed"),
  /** The target's answer breaks the spec, and is not a known gap. */
  FAILED("failed"),
  /** Ran, failed, and is listed as known. */
  GAP("gap"),
  /** Listed as known, but passes. */
  STALE_GAP("stale-gap"),
  /**
   * The target has no such entry point, or an assumption or condition kept the test from running.
   */
  UNSUPPORTED("unsupported"),
  /** The manifest demands a test and there is none, or the test is {@code @Disabled}. */
  UNCOVERED("uncovered"),
  /** No answer from the target, or the test could not be set up. */
  ERROR("error"),
  /** The target does not follow a piece of advice, which the spec does not demand. */
  ADVICE("advice");

  private final String label;

  Outcome(String label) {
    this.label = label;
  }

  /** The name in files and on screen. */
  public String label() {
    return label;
  }

  public boolean failsTheBuild() {
    return this == FAILED || this == STALE_GAP || this == ERROR;
  }
}
