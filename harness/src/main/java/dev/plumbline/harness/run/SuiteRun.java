package dev.plumbline.harness.run;

import dev.plumbline.harness.engine.PlumblineEngine;
import dev.plumbline.harness.engine.discovery.SpecTestFilter;
import dev.plumbline.harness.engine.execution.CitedTestListener;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.io.InputException;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Runs the selected tests on one target, and returns their results. It writes no file, and several
 * may go on at once.
 *
 * @param parameters the configuration parameters, which name the target among other things
 * @param readsPropertiesFile whether {@code junit-platform.properties} and system properties count
 * @param threads how many test classes run at once
 */
public record SuiteRun(
    Selection selection, Map<String, String> parameters, boolean readsPropertiesFile, int threads) {
  private static final String PARALLEL = "junit.jupiter.execution.parallel.";

  /**
   * Returns when the target has been stopped.
   *
   * @throws InputException if the manifest, the gaps file or a setting is bad
   */
  public Results execute(TestExecutionListener listener) {
    List<Results> results = new CopyOnWriteArrayList<>();
    EngineFailure failure = new EngineFailure();
    LauncherConfig.Builder config =
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .addTestEngines(new PlumblineEngine(results::add));
    if (selection.needsOtherEngines()) {
      config
          .addPostDiscoveryFilters(new SpecTestFilter(false))
          .addTestExecutionListeners(new CitedTestListener(results::add));
      ServiceLoader.load(TestEngine.class).stream()
          .filter(provider -> provider.type() != PlumblineEngine.class)
          .forEach(provider -> config.addTestEngines(provider.get()));
    }
    LauncherFactory.create(config.build()).execute(request().build(), listener, failure);
    if (failure.thrown != null || results.size() != 1) {
      throw new IllegalStateException("The engine could not finish", failure.thrown);
    }
    return results.get(0);
  }

  private LauncherDiscoveryRequestBuilder request() {
    LauncherDiscoveryRequestBuilder request =
        selection
            .request()
            .enableImplicitConfigurationParameters(readsPropertiesFile)
            // No listener here looks at a stack trace.
            .configurationParameter("junit.platform.stacktrace.pruning.enabled", "false")
            .configurationParameters(parameters);
    return threads == 1
        ? request
        : request
            .configurationParameter(PARALLEL + "enabled", "true")
            .configurationParameter(PARALLEL + "mode.default", "same_thread")
            .configurationParameter(PARALLEL + "mode.classes.default", "concurrent")
            .configurationParameter(PARALLEL + "config.executor-service", "fork_join_pool")
            .configurationParameter(PARALLEL + "config.strategy", "fixed")
            .configurationParameter(PARALLEL + "config.fixed.parallelism", "" + threads)
            .configurationParameter(PARALLEL + "config.fixed.max-pool-size", "" + threads);
  }

  /** Catches what kept the engine from giving results, which the launcher would swallow. */
  private static final class EngineFailure implements TestExecutionListener {
    volatile @Nullable Throwable thrown;

    @Override
    public void executionFinished(TestIdentifier node, TestExecutionResult result) {
      result
          .getThrowable()
          .filter(cause -> cause instanceof InputException || node.getParentId().isEmpty())
          .ifPresent(cause -> thrown = cause);
    }
  }
}
