package dev.plumbline.harness.engine;

import java.util.Optional;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.UniqueId;

/**
 * Runs {@code @SpecSection} classes. An extension can neither add tags nor turn a failure into a
 * skip after the fact, so this engine has Jupiter discover and run them, and mirrors its tree.
 */
public final class PlumblineEngine implements TestEngine {
  @Override
  public String getId() {
    return "plumbline";
  }

  @Override
  public Optional<String> getGroupId() {
    return Optional.of("dev.plumbline");
  }

  @Override
  public Optional<String> getArtifactId() {
    return Optional.of("plumbline-harness");
  }

  @Override
  public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId uniqueId) {
    return new Discovery(request, uniqueId).discover();
  }

  @Override
  public void execute(ExecutionRequest request) {
    new Execution(request).execute();
  }
}
