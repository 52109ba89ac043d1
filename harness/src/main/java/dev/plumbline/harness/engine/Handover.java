package dev.plumbline.harness.engine;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.LauncherDiscoveryListener;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.PostDiscoveryFilter;

/**
 * Takes from Jupiter's own engine the tests that ours has discovered, so that each runs once. It
 * takes no others: where our engine is excluded, they must still run.
 */
public final class Handover implements PostDiscoveryFilter, LauncherDiscoveryListener {
  private static final FilterResult KEEP = FilterResult.included(null);
  private static final FilterResult TAKEN = FilterResult.excluded("The Plumbline engine runs it");

  // The launcher makes engine, filter and listener apart, and calls them in turn on one thread.
  private static final ThreadLocal<Map<List<Object>, SpecClass>> DISCOVERED =
      ThreadLocal.withInitial(HashMap::new);

  static void take(UniqueId engineId, Collection<SpecClass> classes) {
    classes.forEach(taken -> DISCOVERED.get().put(key(engineId, taken.type()), taken));
  }

  @Override
  public void launcherDiscoveryStarted(LauncherDiscoveryRequest request) {
    DISCOVERED.remove();
  }

  @Override
  public void launcherDiscoveryFinished(LauncherDiscoveryRequest request) {
    DISCOVERED.remove();
  }

  @Override
  public FilterResult apply(TestDescriptor descriptor) {
    Map<List<Object>, SpecClass> discovered = DISCOVERED.get();
    if (discovered.isEmpty()
        || descriptor instanceof MirrorNode
        || !(descriptor.getSource().orElse(null) instanceof MethodSource source)) {
      return KEEP;
    }
    UniqueId engineId = engineOf(descriptor).getUniqueId();
    if (!engineId.getLastSegment().getValue().equals(Jupiter.ENGINE_ID)) {
      return KEEP;
    }
    List<Class<?>> path = SpecClass.pathTo(descriptor);
    SpecClass owner = path.isEmpty() ? null : discovered.get(key(engineId, path.get(0)));
    return owner != null && owner.hasTaken(path, source.getJavaMethod()) ? TAKEN : KEEP;
  }

  private static TestDescriptor engineOf(TestDescriptor descriptor) {
    return SpecClass.isEngine(descriptor)
        ? descriptor
        : descriptor.getParent().map(Handover::engineOf).orElse(descriptor);
  }

  /** Inside a suite, the two engines' ids start alike. */
  private static List<Object> key(UniqueId engineId, Class<?> type) {
    List<UniqueId.Segment> segments = engineId.getSegments();
    return List.of(segments.subList(0, segments.size() - 1), type);
  }
}
