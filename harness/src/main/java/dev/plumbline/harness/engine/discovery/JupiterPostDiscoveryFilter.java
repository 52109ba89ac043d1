package dev.plumbline.harness.engine.discovery;

import dev.plumbline.harness.engine.jupiter.JupiterEngine;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.launcher.LauncherDiscoveryListener;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.PostDiscoveryFilter;

/**
 * Excludes from Jupiter's own engine the tests that ours has discovered, so that each runs once. It
 * excludes no others: where our engine is left out, they must still run.
 */
public final class JupiterPostDiscoveryFilter
    implements PostDiscoveryFilter, LauncherDiscoveryListener {
  private static final FilterResult INCLUDED = FilterResult.included(null);
  private static final FilterResult EXCLUDED =
      FilterResult.excluded("The Plumbline engine runs it");

  /**
   * For each discovery in progress, the ids that our engine has taken, without their engine. The
   * launcher makes engine, filter and listener apart, so the thread is all that they have in
   * common.
   */
  private static final ThreadLocal<Deque<Set<List<UniqueId.Segment>>>> TAKEN =
      ThreadLocal.withInitial(ArrayDeque::new);

  static void exclude(UniqueId engineId, Collection<UniqueId> ids) {
    Set<List<UniqueId.Segment>> taken = TAKEN.get().peek();
    if (taken != null) {
      int engine = engineId.getSegments().size() - 1;
      for (UniqueId id : ids) {
        taken.add(without(id.getSegments(), engine));
      }
    }
  }

  @Override
  public void launcherDiscoveryStarted(LauncherDiscoveryRequest request) {
    TAKEN.get().push(new HashSet<>());
  }

  @Override
  public void launcherDiscoveryFinished(LauncherDiscoveryRequest request) {
    TAKEN.get().poll();
  }

  @Override
  public FilterResult apply(TestDescriptor descriptor) {
    Set<List<UniqueId.Segment>> taken = TAKEN.get().peek();
    if (taken == null || taken.isEmpty()) {
      return INCLUDED;
    }
    // Inside a suite an id names two engines, and the last is the one that runs the test.
    List<UniqueId.Segment> segments = descriptor.getUniqueId().getSegments();
    int engine = segments.size() - 1;
    while (engine > 0 && !segments.get(engine).getType().equals("engine")) {
      engine--;
    }
    boolean isJupiters = segments.get(engine).getValue().equals(JupiterEngine.ID);
    return isJupiters && taken.contains(without(segments, engine)) ? EXCLUDED : INCLUDED;
  }

  private static List<UniqueId.Segment> without(List<UniqueId.Segment> segments, int index) {
    List<UniqueId.Segment> rest = new ArrayList<>(segments);
    rest.remove(index);
    return rest;
  }
}
