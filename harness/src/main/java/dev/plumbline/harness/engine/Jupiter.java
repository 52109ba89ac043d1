package dev.plumbline.harness.engine;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherConstants;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherExecutionRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** One discovery by Jupiter, ready to run. A launcher of our own is the public way to drive it. */
final class Jupiter {
  static final String ENGINE_ID = "junit-jupiter";

  private final Launcher launcher = newLauncher();
  private final TestPlan plan;
  private final TestDescriptor root;

  Jupiter(
      EngineDiscoveryRequest outer,
      List<DiscoverySelector> selectors,
      Collection<TestDescriptor> adopted,
      PostDiscoveryFilter filter) {
    // A plan cannot be changed, but its descriptors can, and only a filter gets to see them.
    AtomicReference<TestDescriptor> seen = new AtomicReference<>();
    PostDiscoveryFilter watcher =
        descriptor -> {
          if (descriptor.isRoot()) {
            seen.set(descriptor);
            adopted.forEach(descriptor::addChild);
            return FilterResult.included(null);
          }
          return filter.apply(descriptor);
        };
    plan =
        launcher.discover(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectors)
                .filters(watcher)
                .enableImplicitConfigurationParameters(false)
                .parentConfigurationParameters(outer.getConfigurationParameters())
                // The outer launcher captures output already.
                .configurationParameter(LauncherConstants.CAPTURE_STDOUT_PROPERTY_NAME, "false")
                .configurationParameter(LauncherConstants.CAPTURE_STDERR_PROPERTY_NAME, "false")
                // So that the tests of a class that Jupiter refuses still reach the results.
                .configurationParameter("junit.platform.discovery.issue.failure.phase", "execution")
                .outputDirectoryCreator(outer.getOutputDirectoryCreator())
                .build());
    root = Objects.requireNonNull(seen.get());
  }

  TestDescriptor root() {
    return root;
  }

  void execute(ExecutionRequest outer, TestExecutionListener listener) {
    if (Junit6.isPresent()) {
      Junit6.execute(launcher, plan, outer, listener);
    } else {
      launcher.execute(plan, listener);
    }
  }

  private static Launcher newLauncher() {
    return LauncherFactory.create(
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(Engine.INSTANCE)
            .build());
  }

  private static final class Engine {
    static final TestEngine INSTANCE =
        ServiceLoader.load(TestEngine.class, Jupiter.class.getClassLoader()).stream()
            .filter(provider -> provider.type().getName().startsWith("org.junit.jupiter."))
            .findFirst()
            .orElseThrow(() -> new JUnitException("Put junit-jupiter-engine on the class path."))
            .get();
  }

  /** JUnit 5 has no cancellation, so these types must not be linked there. */
  private static final class Junit6 {
    static boolean isPresent() {
      return TestEngine.class.getResource("CancellationToken.class") != null;
    }

    static void execute(
        Launcher launcher, TestPlan plan, ExecutionRequest outer, TestExecutionListener listener) {
      launcher.execute(
          LauncherExecutionRequestBuilder.request(plan)
              .listeners(listener)
              .cancellationToken(outer.getCancellationToken())
              .build());
    }
  }
}
