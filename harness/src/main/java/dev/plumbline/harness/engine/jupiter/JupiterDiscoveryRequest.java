package dev.plumbline.harness.engine.jupiter;

import java.util.List;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.DiscoveryFilter;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.EngineDiscoveryListener;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.OutputDirectoryCreator;

/**
 * The launcher's request with other selectors. A method that an older JUnit lacks is never called
 * there, and so is never linked.
 */
final class JupiterDiscoveryRequest implements EngineDiscoveryRequest {
  private final EngineDiscoveryRequest outer;
  private final List<DiscoverySelector> selectors;
  private final EngineDiscoveryListener listener;

  JupiterDiscoveryRequest(
      EngineDiscoveryRequest outer,
      List<DiscoverySelector> selectors,
      EngineDiscoveryListener listener) {
    this.outer = outer;
    this.selectors = selectors;
    this.listener = listener;
  }

  @Override
  public <T extends DiscoverySelector> List<T> getSelectorsByType(Class<T> type) {
    return selectors.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** None, since the filters on names have been applied to what was scanned. */
  @Override
  public <T extends DiscoveryFilter<?>> List<T> getFiltersByType(Class<T> type) {
    return List.of();
  }

  @Override
  public ConfigurationParameters getConfigurationParameters() {
    return outer.getConfigurationParameters();
  }

  @Override
  public EngineDiscoveryListener getDiscoveryListener() {
    return listener;
  }

  @Override
  @SuppressWarnings({"removal", "deprecation"}) // JUnit 5.12 and 5.13 ask for it.
  public org.junit.platform.engine.reporting.OutputDirectoryProvider getOutputDirectoryProvider() {
    return outer.getOutputDirectoryProvider();
  }

  @Override
  public OutputDirectoryCreator getOutputDirectoryCreator() {
    return outer.getOutputDirectoryCreator();
  }
}
