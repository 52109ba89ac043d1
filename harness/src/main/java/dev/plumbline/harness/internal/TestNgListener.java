package dev.plumbline.harness.internal;

import java.util.Objects;
import org.testng.IInvokedMethod;
import org.testng.IInvokedMethodListener;
import org.testng.ITestResult;
import org.testng.SkipException;

/** Shows a known gap to TestNG as a skip. Only TestNG loads this class, as a service. */
public final class TestNgListener implements IInvokedMethodListener {
  /** TestNG 6 has no default for this. */
  @Override
  public void beforeInvocation(IInvokedMethod method, ITestResult result) {}

  @Override
  public void afterInvocation(IInvokedMethod method, ITestResult result) {
    boolean failed = result.getStatus() == ITestResult.FAILURE;
    if (!method.isTestMethod() || !(failed || result.getStatus() == ITestResult.SUCCESS)) {
      return;
    }
    RunningTest.markSetUp();
    Throwable thrown =
        failed ? Objects.requireNonNullElseGet(result.getThrowable(), AssertionError::new) : null;
    Throwable shown = RunningTest.review(thrown);
    if (shown != null && !shown.equals(thrown)) {
      result.setStatus(failed ? ITestResult.SKIP : ITestResult.FAILURE);
      result.setThrowable(failed ? new SkipException(shown.getMessage()) : shown);
    }
  }
}
