package dev.plumbline.harness.engine;

import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;

final class RootNode extends EngineDescriptor {
  /** Null if no section class is selected. */
  @Nullable Jupiter jupiter;

  private @Nullable Runnable filling;

  RootNode(UniqueId uniqueId) {
    super(uniqueId, "Plumbline");
  }

  /**
   * Puts off adding the children until the launcher first walks the tree, to filter or prune it.
   */
  void fillLater(Runnable action) {
    filling = action;
  }

  @Override
  public void accept(Visitor visitor) {
    Runnable action = filling;
    filling = null;
    if (action != null) {
      action.run();
    }
    super.accept(visitor);
  }
}
