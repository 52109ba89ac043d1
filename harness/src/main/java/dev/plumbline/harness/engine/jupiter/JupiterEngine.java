package dev.plumbline.harness.engine.jupiter;

import java.util.List;
import java.util.ServiceLoader;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.UniqueId;

/** One discovery by Jupiter's engine, ready to run. Its descriptors are ours alone. */
public final class JupiterEngine {
  public static final String ID = "junit-jupiter";

  private final TestEngine engine = load();
  private final JupiterDiscoveryListener listener;
  private final TestDescriptor root;

  /** The descriptors get ids below {@code engineId}, the very ones that a launcher sees. */
  public JupiterEngine(
      EngineDiscoveryRequest outer, UniqueId engineId, List<DiscoverySelector> selectors) {
    listener = new JupiterDiscoveryListener(outer.getDiscoveryListener());
    root = engine.discover(new JupiterDiscoveryRequest(outer, selectors, listener), engineId);
  }

  public TestDescriptor root() {
    return root;
  }

  /** Why Jupiter refuses to run what it found, such as a {@code @BeforeAll} that is not static. */
  public List<String> errors() {
    return listener.errors();
  }

  public void execute(ExecutionRequest outer, EngineExecutionListener executionListener) {
    engine.execute(new JupiterExecutionRequest(outer, root, executionListener));
  }

  private static TestEngine load() {
    for (TestEngine candidate : Loader.ENGINES) {
      if (candidate.getId().equals(ID)) {
        return candidate;
      }
    }
    throw new JUnitException("Put junit-jupiter-engine on the class path.");
  }

  private static final class Loader {
    static final List<TestEngine> ENGINES =
        ServiceLoader.load(TestEngine.class, JupiterEngine.class.getClassLoader()).stream()
            .filter(provider -> provider.type().getName().startsWith("org.junit.jupiter."))
            .map(ServiceLoader.Provider::get)
            .toList();
  }
}
