package dev.plumbline.harness.results;

/**
 * How a target does on a requirement, best first. It holds, is not judged or fails, and each of the
 * three has one special case.
 */
public enum Grade {
  HOLDS,
  /** No test fails it and some pass, while others gave no verdict. */
  HOLDS_IN_PART,
  NOT_JUDGED,
  NO_TEST,
  /** Each test that fails it is a known gap. */
  KNOWN_GAP,
  FAILS;

  public boolean holds() {
    return this == HOLDS || this == HOLDS_IN_PART;
  }

  public boolean fails() {
    return this == KNOWN_GAP || this == FAILS;
  }

  public boolean isJudged() {
    return holds() || fails();
  }
}
