package dev.plumbline.harness.engine.jupiter;

import org.junit.platform.engine.CancellationToken;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.OutputDirectoryCreator;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.store.Namespace;
import org.junit.platform.engine.support.store.NamespacedHierarchicalStore;

/**
 * The launcher's request with another tree and listener, so that a section class has the stores,
 * output folder and cancellation of a plain one. The factory that takes all of these is internal to
 * JUnit, and differs between its versions.
 */
final class JupiterExecutionRequest extends ExecutionRequest {
  private final ExecutionRequest outer;

  @SuppressWarnings("deprecation") // It is the only public constructor.
  JupiterExecutionRequest(
      ExecutionRequest outer, TestDescriptor root, EngineExecutionListener listener) {
    super(root, listener, outer.getConfigurationParameters());
    this.outer = outer;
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

  @Override
  public NamespacedHierarchicalStore<Namespace> getStore() {
    return outer.getStore();
  }

  @Override
  public CancellationToken getCancellationToken() {
    return outer.getCancellationToken();
  }
}
