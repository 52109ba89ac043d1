package dev.plumbline.harness.support;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.engine.support.hierarchical.ThrowableCollector;

/** An engine that Plumbline cannot know: its tests are the methods whose names start with check. */
public final class ByNameEngine implements TestEngine {
  @Override
  public String getId() {
    return "by-name";
  }

  @Override
  public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
    EngineDescriptor root = new EngineDescriptor(id, "By name");
    for (ClassSelector selector : request.getSelectorsByType(ClassSelector.class)) {
      for (Method method : selector.getJavaClass().getDeclaredMethods()) {
        if (method.getName().startsWith("check")) {
          root.addChild(
              new AbstractTestDescriptor(
                  id.append("test", method.toString()),
                  method.getName(),
                  MethodSource.from(method)) {
                @Override
                public Type getType() {
                  return Type.TEST;
                }
              });
        }
      }
    }
    return root;
  }

  @Override
  public void execute(ExecutionRequest request) {
    EngineExecutionListener listener = request.getEngineExecutionListener();
    listener.executionStarted(request.getRootTestDescriptor());
    for (TestDescriptor test : request.getRootTestDescriptor().getChildren()) {
      MethodSource source = (MethodSource) test.getSource().orElseThrow();
      listener.executionStarted(test);
      ThrowableCollector collector = new ThrowableCollector(thrown -> false);
      collector.execute(
          () ->
              ReflectionSupport.invokeMethod(
                  source.getJavaMethod(), ReflectionSupport.newInstance(source.getJavaClass())));
      listener.executionFinished(test, collector.toTestExecutionResult());
    }
    listener.executionFinished(request.getRootTestDescriptor(), TestExecutionResult.successful());
  }
}
