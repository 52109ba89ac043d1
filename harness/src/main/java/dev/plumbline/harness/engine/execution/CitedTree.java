package dev.plumbline.harness.engine.execution;

import dev.plumbline.harness.declared.CoverageClasses;
import dev.plumbline.harness.declared.OwnCopy;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.descriptor.MissingEngineDescriptor;
import dev.plumbline.harness.engine.descriptor.PlumblineEngineDescriptor;
import dev.plumbline.harness.engine.spec.TestFinder;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** The part of a launcher's plan that other engines run and that matters to a spec. */
final class CitedTree {
  private final TestFinder finder;
  private final Map<UniqueId, CitedNode> nodes = new ConcurrentHashMap<>();
  private final Set<Class<?>> coverageClasses = new HashSet<>();
  private final Set<Class<?>> classesOfOurEngine = new HashSet<>();

  CitedTree(TestPlan plan, Settings settings) {
    finder = new TestFinder(settings);
    plan.getRoots().forEach(root -> addAll(plan, root, null));
  }

  static boolean isEngine(TestIdentifier id) {
    return id.getUniqueIdObject().getLastSegment().getType().equals("engine");
  }

  static boolean isEngine(TestIdentifier id, String engineId) {
    return isEngine(id) && id.getUniqueIdObject().getLastSegment().getValue().equals(engineId);
  }

  boolean hasSpecTests() {
    return !coverageClasses.isEmpty();
  }

  /** Of all specs that the plan has tests of, also under our own engine. */
  List<Class<?>> coverageClasses() {
    Set<Class<?>> all = new TreeSet<>(Execution.ORDER);
    all.addAll(coverageClasses);
    for (Class<?> type : classesOfOurEngine) {
      Class<?> own = OwnCopy.of(type);
      Optional.ofNullable(CoverageClasses.isRunnable(own) ? own : finder.in(own).coverageClass())
          .ifPresent(all::add);
    }
    return List.copyOf(all);
  }

  Collection<CitedNode> nodes() {
    return nodes.values();
  }

  @Nullable CitedNode node(TestIdentifier id) {
    return nodes.get(id.getUniqueIdObject());
  }

  /** Whether no judge hears how this node ends. */
  boolean isOfNoSpec(TestIdentifier id) {
    CitedNode node = node(id);
    return node == null
        ? !id.getUniqueId().contains("[engine:" + PlumblineEngineDescriptor.ENGINE_ID + "]")
        : !node.holdsSpecTests() && node.coverageClass == null;
  }

  /** Takes in a node that an engine has made while running. */
  void register(TestIdentifier id) {
    id.getParentIdObject().map(nodes::get).ifPresent(parent -> add(id, parent));
  }

  private void addAll(TestPlan plan, TestIdentifier id, @Nullable CitedNode parent) {
    if (isEngine(id, PlumblineEngineDescriptor.ENGINE_ID)) {
      for (TestIdentifier child :
          parent == null ? plan.getChildren(id) : Set.<TestIdentifier>of()) {
        if (child.getSource().orElse(null) instanceof ClassSource source
            && !child
                .getUniqueIdObject()
                .getLastSegment()
                .getType()
                .equals(MissingEngineDescriptor.SEGMENT_TYPE)) {
          classesOfOurEngine.add(source.getJavaClass());
        }
      }
      return;
    }
    CitedNode node = add(id, parent);
    if (node == null) {
      return;
    }
    Set<TestIdentifier> children = id.isContainer() ? plan.getChildren(id) : Set.of();
    // A parameterized class has no methods until it runs.
    if (node.coverageClass != null && (node.test != null || children.isEmpty())) {
      coverageClasses.add(node.coverageClass);
    }
    children.forEach(child -> addAll(plan, child, node));
  }

  private @Nullable CitedNode add(TestIdentifier id, @Nullable CitedNode parent) {
    CitedNode node =
        parent == null ? new CitedNode(id, TestFinder.Around.NOTHING, null) : below(parent, id);
    if (node != null) {
      nodes.put(id.getUniqueIdObject(), node);
      if (parent != null) {
        parent.add(node);
      }
    }
    return node;
  }

  private @Nullable CitedNode below(CitedNode parent, TestIdentifier id) {
    if (parent.test != null) {
      return new CitedNode(id, parent);
    }
    TestSource source = id.getSource().orElse(null);
    if (source instanceof MethodSource method) {
      return ofTest(id, parent, finder.method(parent.around, method));
    }
    if (id.isTest()) {
      return id.getTags().isEmpty()
          ? null
          : ofTest(id, parent, finder.listed(parent.around, id.getUniqueIdObject()));
    }
    TestFinder.Around around = finder.below(parent.around, source);
    return around.equals(parent.around) && around.hasSpecTests() && !isEngine(id)
        ? new CitedNode(id, parent)
        : new CitedNode(id, around, parent);
  }

  private static @Nullable CitedNode ofTest(
      TestIdentifier id, CitedNode parent, TestFinder.@Nullable Found found) {
    return found == null || found.test() == null
        ? null
        : new CitedNode(id, parent, found.test(), found.coverageClass());
  }
}
