package dev.plumbline.harness.engine;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.EngineDiscoveryResult;
import org.junit.platform.launcher.LauncherDiscoveryListener;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.PostDiscoveryFilter;

/**
 * Takes from Jupiter's own engine the tests that ours runs, so that each runs once. It takes no
 * others: where our engine is excluded, they must still run. A whole class is moved over as Jupiter
 * found it. Of any other we drop the tests that our engine has discovered for itself.
 */
public final class Handover implements PostDiscoveryFilter, LauncherDiscoveryListener {
  private static final UniqueId JUPITER = UniqueId.forEngine(Jupiter.ENGINE_ID);
  private static final FilterResult KEEP = FilterResult.included(null);
  private static final FilterResult TAKEN = FilterResult.excluded("The Plumbline engine runs it");

  // The launcher makes engine, filter and listener apart, and calls them in turn on one thread.
  private static final ThreadLocal<State> STATE = ThreadLocal.withInitial(State::new);

  private record Order(Set<Class<?>> wanted, Map<Class<?>, TestDescriptor> into) {}

  private static final class State {
    final Map<List<Object>, SpecClass> discovered = new HashMap<>();
    boolean jupiterIsDone;
    @Nullable Order order;
  }

  /** Asks for Jupiter's descriptors of whole classes. False if they cannot come in time. */
  static boolean willOffer(
      UniqueId engineId, Set<Class<?>> wanted, Map<Class<?>, TestDescriptor> into) {
    State state = STATE.get();
    if (!state.jupiterIsDone || isInSuite(engineId)) {
      return false;
    }
    state.order = new Order(wanted, into);
    return true;
  }

  /** What has not come by now, as when this filter is turned off, stays where it is. */
  static void withdraw(UniqueId engineId) {
    if (!isInSuite(engineId)) {
      STATE.get().order = null;
    }
  }

  static void take(UniqueId engineId, Collection<SpecClass> classes) {
    classes.forEach(taken -> STATE.get().discovered.put(key(engineId, taken.type()), taken));
  }

  @Override
  public void launcherDiscoveryStarted(LauncherDiscoveryRequest request) {
    STATE.remove();
  }

  @Override
  public void engineDiscoveryFinished(UniqueId engineId, EngineDiscoveryResult result) {
    STATE.get().jupiterIsDone |= engineId.equals(JUPITER);
  }

  @Override
  public void launcherDiscoveryFinished(LauncherDiscoveryRequest request) {
    STATE.remove();
  }

  @Override
  public FilterResult apply(TestDescriptor descriptor) {
    State state = STATE.get();
    if (state.order != null && descriptor.getUniqueId().equals(JUPITER)) {
      moveClasses(descriptor, state.order);
    }
    return !state.discovered.isEmpty() && isTaken(descriptor, state) ? TAKEN : KEEP;
  }

  private static void moveClasses(TestDescriptor jupiter, Order order) {
    for (TestDescriptor child : List.copyOf(jupiter.getChildren())) {
      if (child.getSource().orElse(null) instanceof ClassSource source
          && order.wanted.contains(source.getJavaClass())) {
        jupiter.removeChild(child);
        order.into.put(source.getJavaClass(), child);
      }
    }
  }

  private static boolean isTaken(TestDescriptor descriptor, State state) {
    if (descriptor instanceof MirrorNode
        || !(descriptor.getSource().orElse(null) instanceof MethodSource source)) {
      return false;
    }
    UniqueId engineId = engineOf(descriptor).getUniqueId();
    if (!engineId.getLastSegment().equals(JUPITER.getLastSegment())) {
      return false;
    }
    List<Class<?>> path = SpecClass.pathTo(descriptor);
    SpecClass owner = path.isEmpty() ? null : state.discovered.get(key(engineId, path.get(0)));
    return owner != null && owner.hasTaken(path, source.getJavaMethod());
  }

  private static TestDescriptor engineOf(TestDescriptor descriptor) {
    return SpecClass.isEngine(descriptor)
        ? descriptor
        : descriptor.getParent().map(Handover::engineOf).orElse(descriptor);
  }

  private static boolean isInSuite(UniqueId engineId) {
    return engineId.getSegments().size() > 1;
  }

  /** Inside a suite, the two engines' ids start alike. */
  private static List<Object> key(UniqueId engineId, Class<?> type) {
    List<UniqueId.Segment> segments = engineId.getSegments();
    return List.of(segments.subList(0, segments.size() - 1), type);
  }
}
