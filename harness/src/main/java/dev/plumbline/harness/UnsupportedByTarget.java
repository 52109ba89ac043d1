package dev.plumbline.harness;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.opentest4j.TestAbortedException;

/** The target has no entry point for what a test asks. The outcome is {@code unsupported}. */
@API(status = STABLE, since = "0.1.0")
public final class UnsupportedByTarget extends TestAbortedException {
  private static final long serialVersionUID = 1L;

  public UnsupportedByTarget(String reason) {
    super(reason);
  }
}
