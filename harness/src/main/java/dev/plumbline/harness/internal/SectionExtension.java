package dev.plumbline.harness.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/**
 * Does for the engine what a listener cannot: it stops a test that Jupiter is about to run, tells
 * set-up from the test itself, and follows a test to another thread, such as that of a timeout. For
 * a test that stays with Jupiter's own engine, it also turns a known gap into a skip.
 */
public final class SectionExtension
    implements BeforeAllCallback,
        BeforeEachCallback,
        AfterTestExecutionCallback,
        TestExecutionExceptionHandler,
        LifecycleMethodExecutionExceptionHandler,
        InvocationInterceptor {
  private static final Namespace NAMESPACE = Namespace.create(SectionExtension.class);
  private static final String STATE = "state";

  @Override
  public void beforeAll(ExtensionContext context) {
    remember(context);
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    RunningTest.throwVeto();
    remember(context);
  }

  // Another interceptor, such as that of Quarkus, may call the test itself and skip ours.
  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable thrown)
      throws Throwable {
    RunningTest.markSetUp();
    throw Objects.requireNonNullElse(RunningTest.review(thrown), thrown);
  }

  @Override
  public void afterTestExecution(ExtensionContext context) {
    if (context.getExecutionException().isEmpty()) {
      reviewPass();
    }
  }

  @Override
  public void handleAfterEachMethodExecutionException(ExtensionContext context, Throwable thrown)
      throws Throwable {
    RunningTest.markTearDownFailure(thrown);
    throw thrown;
  }

  // Jupiter makes the instance before the test starts, maybe on a worker that is in another class.
  @Override
  public <T> T interceptTestClassConstructor(
      Invocation<T> invocation,
      ReflectiveInvocationContext<Constructor<T>> constructor,
      ExtensionContext context)
      throws Throwable {
    return resumed(invocation, context);
  }

  @Override
  public void interceptBeforeAllMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    follow(invocation, context);
  }

  @Override
  public void interceptBeforeEachMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    follow(invocation, context);
  }

  @Override
  public void interceptTestMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    runBody(invocation, context);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    runBody(invocation, context);
  }

  @Override
  public void interceptDynamicTest(
      Invocation<@Nullable Void> invocation,
      DynamicTestInvocationContext dynamicTest,
      ExtensionContext context)
      throws Throwable {
    RunningTest.throwVeto();
    RunningTest.markSetUp();
    try {
      invocation.proceed();
    } catch (Throwable thrown) {
      throw Objects.requireNonNullElse(RunningTest.review(thrown), thrown);
    }
    reviewPass();
  }

  private static void reviewPass() {
    if (RunningTest.review(null) instanceof AssertionError staleGap) {
      throw staleGap;
    }
  }

  private static void runBody(Invocation<@Nullable Void> invocation, ExtensionContext context)
      throws Throwable {
    follow(
        () -> {
          RunningTest.markSetUp();
          return invocation.proceed();
        },
        context);
  }

  private static void remember(ExtensionContext context) {
    Map<String, Object> state = RunningTest.state();
    if (state != null) {
      context.getStore(NAMESPACE).put(STATE, state);
    }
  }

  private static void follow(Invocation<@Nullable Void> invocation, ExtensionContext context)
      throws Throwable {
    if (RunningTest.state() == null) {
      resumed(invocation, context);
    } else {
      invocation.proceed();
    }
  }

  @SuppressWarnings("unchecked") // Only remember() writes it.
  private static <T extends @Nullable Object> T resumed(
      Invocation<T> invocation, ExtensionContext context) throws Throwable {
    Map<String, Object> state = (Map<String, Object>) context.getStore(NAMESPACE).get(STATE);
    if (state == null) {
      return invocation.proceed();
    }
    RunningTest test = RunningTest.resume(state);
    try {
      return invocation.proceed();
    } finally {
      test.end();
    }
  }
}
