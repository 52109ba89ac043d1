package dev.plumbline.harness.engine;

import dev.plumbline.harness.declared.EngineListing;
import dev.plumbline.harness.engine.config.Versions;
import dev.plumbline.harness.engine.descriptor.PlumblineEngineDescriptor;
import dev.plumbline.harness.engine.discovery.EngineDiscoverer;
import dev.plumbline.harness.engine.execution.EngineExecutor;
import dev.plumbline.harness.results.Results;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

/**
 * Runs {@code @SpecSection} classes, cases and the coverage check. An extension can neither add
 * tags nor turn a failure into a skip after the fact, so this engine has Jupiter discover and run
 * them, and mirrors its tree.
 */
@API(status = API.Status.STABLE, since = "0.1.0")
public final class PlumblineEngine implements TestEngine {
  private final @Nullable Consumer<Results> receiver;

  /** Writes results files, and tells the console of gaps and warnings. */
  public PlumblineEngine() {
    this.receiver = null;
  }

  /** Hands each spec's results to the caller as an execution ends. Writes and prints nothing. */
  public PlumblineEngine(Consumer<Results> receiver) {
    this.receiver = receiver;
  }

  @Override
  public String getId() {
    return PlumblineEngineDescriptor.ENGINE_ID;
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
    Versions.check();
    return EngineListing.isInProgress()
        ? new EngineDescriptor(uniqueId, getId())
        : new EngineDiscoverer(request, uniqueId).discover();
  }

  @Override
  public void execute(ExecutionRequest request) {
    new EngineExecutor(request, receiver).execute();
  }
}
