package dev.plumbline.harness.engine;

import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

final class RootNode extends EngineDescriptor {
  /** Null if no section class is selected. */
  final @Nullable Jupiter jupiter;

  RootNode(UniqueId uniqueId, @Nullable Jupiter jupiter) {
    super(uniqueId, "Plumbline");
    this.jupiter = jupiter;
  }
}
