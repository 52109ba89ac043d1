package dev.plumbline.harness;

import org.opentest4j.TestAbortedException;

/** The target has no entry point for what a test asks. The outcome is {@code unsupported}. */
public final class UnsupportedByTarget extends TestAbortedException {
  private static final long serialVersionUID = 1L;

  public UnsupportedByTarget(String reason) {
    super(reason);
  }
}
