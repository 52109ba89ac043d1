package dev.plumbline.harness.driver;

/**
 * The target hung or crashed on one request, did so again, and worked after a restart. That is a
 * finding, so the test fails.
 */
public final class TargetStopped extends AssertionError {
  private static final long serialVersionUID = 1L;

  private final boolean hung;

  TargetStopped(String account, boolean hung) {
    super(account);
    this.hung = hung;
  }

  public boolean hung() {
    return hung;
  }
}
