package dev.plumbline.harness.engine.descriptor;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.discovery.IterationSelector;
import org.junit.platform.engine.discovery.MethodSelector;
import org.junit.platform.engine.discovery.NestedMethodSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;
import org.junit.platform.engine.support.descriptor.MethodSource;

/**
 * The single cases that selectors ask for. A case's id depends on the names of the cases before it,
 * which Jupiter does not tell if it picks the case itself. So it is given the whole method, and the
 * engine holds back the other cases.
 */
public final class CaseSelection {
  private static final Pattern INDEX = Pattern.compile("#\\d+");

  private final List<UniqueId> ids = new ArrayList<>();
  private final List<IterationSelector> iterations = new ArrayList<>();
  private final List<DiscoverySelector> forJupiter;

  /** Beside a class or method selector, which may want all cases, Jupiter picks them itself. */
  private final boolean holdsBack;

  public CaseSelection(List<DiscoverySelector> selectors) {
    boolean onlyCases = true;
    for (DiscoverySelector selector : selectors) {
      if (selector instanceof UniqueIdSelector byId) {
        ids.add(byId.getUniqueId());
      } else if (selector instanceof IterationSelector iteration) {
        iterations.add(iteration);
        onlyCases &= methodOf(iteration) != null;
      } else {
        onlyCases = false;
      }
    }
    holdsBack = onlyCases;
    forJupiter = holdsBack ? selectors.stream().map(CaseSelection::widened).toList() : selectors;
  }

  public List<DiscoverySelector> selectorsForJupiter() {
    return forJupiter;
  }

  /** Whether only some of the cases below a discovered leaf may be selected. */
  public boolean isPartial(UniqueId leaf) {
    return (!iterations.isEmpty() || ids.stream().anyMatch(id -> id.hasPrefix(leaf)))
        && ids.stream().noneMatch(leaf::hasPrefix);
  }

  /** Whether a descriptor that was registered at execution is selected, or holds one that is. */
  public boolean includes(TestDescriptor dynamic) {
    UniqueId own = dynamic.getUniqueId();
    return !holdsBack
        || ids.stream().anyMatch(id -> id.hasPrefix(own) || own.hasPrefix(id))
        || iterations.stream().anyMatch(iteration -> includes(iteration, dynamic));
  }

  private static boolean includes(IterationSelector iteration, TestDescriptor dynamic) {
    TestDescriptor method = null;
    for (TestDescriptor node = dynamic; node != null; node = node.getParent().orElse(null)) {
      method = node.getSource().orElse(null) instanceof MethodSource ? node : method;
    }
    if (method == null) {
      return true;
    }
    MethodSource source = (MethodSource) method.getSource().orElseThrow();
    if (!source.getJavaMethod().equals(methodOf(iteration))) {
      return false;
    }
    List<UniqueId.Segment> segments = dynamic.getUniqueId().getSegments();
    int depth = method.getUniqueId().getSegments().size();
    return segments.size() == depth
        || iteration.getIterationIndices().stream()
            .anyMatch(index -> segments.get(depth).getValue().equals("#" + (index + 1)));
  }

  private static @Nullable Method methodOf(IterationSelector iteration) {
    if (iteration.getParentSelector() instanceof NestedMethodSelector nested) {
      return nested.getMethod();
    }
    return iteration.getParentSelector() instanceof MethodSelector m ? m.getJavaMethod() : null;
  }

  private static DiscoverySelector widened(DiscoverySelector selector) {
    if (selector instanceof IterationSelector iteration) {
      return iteration.getParentSelector();
    }
    UniqueId id = ((UniqueIdSelector) selector).getUniqueId();
    while (id.getSegments().stream().anyMatch(s -> INDEX.matcher(s.getValue()).matches())) {
      id = id.removeLastSegment();
    }
    return DiscoverySelectors.selectUniqueId(id);
  }
}
