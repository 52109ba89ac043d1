package dev.plumbline.site.internal.maven;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.plugin.MojoExecution;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Hears each event just before the listener that prints Maven's log. An extension's own {@code
 * afterSessionEnd} comes too late, when BUILD SUCCESS has been printed.
 */
record BuildListener(GatedBuild build, BuildGate gate, @Nullable ExecutionListener next)
    implements InvocationHandler {
  static void install(GatedBuild build, BuildGate gate) {
    MavenExecutionRequest request = build.session.getRequest();
    request.setExecutionListener(
        (ExecutionListener)
            Proxy.newProxyInstance(
                ExecutionListener.class.getClassLoader(),
                new Class<?>[] {ExecutionListener.class},
                new BuildListener(build, gate, request.getExecutionListener())));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return method.invoke(this, arguments);
    }
    if (arguments[0] instanceof ExecutionEvent event) {
      switch (event.getType()) {
        case MojoStarted -> beforeGoal(event);
        case MojoSucceeded, MojoFailed -> afterGoal(event);
        case SessionEnded -> gate.atEnd();
        default -> {}
      }
    }
    try {
      return next == null ? null : method.invoke(next, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private void beforeGoal(ExecutionEvent event) {
    MojoExecution execution = event.getMojoExecution();
    GatedModule module = build.module(event.getProject()).orElse(null);
    if (module != null) {
      module.isBuilt |= execution.getGoal().equals("testCompile");
      if (TestRun.runsTests(execution)) {
        TestRun run = TestRun.of(event.getSession(), module.project, execution);
        hand(module.starting(run, build.runId), execution);
      }
    }
  }

  private void afterGoal(ExecutionEvent event) {
    if (TestRun.runsTests(event.getMojoExecution())) {
      build.module(event.getProject()).ifPresent(GatedModule::ended);
    }
  }

  private static void hand(Map<String, String> properties, MojoExecution execution) {
    Xpp3Dom configuration = new Xpp3Dom(execution.getConfiguration());
    if (configuration.getChild("systemPropertyVariables") == null) {
      configuration.addChild(new Xpp3Dom("systemPropertyVariables"));
    }
    properties.forEach(
        (name, value) -> {
          Xpp3Dom property = new Xpp3Dom(name);
          // Maven evaluates the value as an expression.
          property.setValue(value.replace("$", "$$"));
          configuration.getChild("systemPropertyVariables").addChild(property);
        });
    execution.setConfiguration(configuration);
  }
}
