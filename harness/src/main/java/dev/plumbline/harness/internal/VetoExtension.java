package dev.plumbline.harness.internal;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;

/** Lets the engine stop a test that Jupiter is about to run, which a listener cannot do. */
public final class VetoExtension implements BeforeEachCallback, InvocationInterceptor {
  @Override
  public void beforeEach(ExtensionContext context) {
    RunningTest.throwVeto();
  }

  @Override
  public void interceptDynamicTest(
      Invocation<@Nullable Void> invocation,
      DynamicTestInvocationContext invocationContext,
      ExtensionContext extensionContext)
      throws Throwable {
    RunningTest.throwVeto();
    invocation.proceed();
  }
}
