package dev.plumbline.harness.engine.discovery;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.Framework;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.descriptor.Tags;
import dev.plumbline.harness.engine.spec.Specification;
import dev.plumbline.harness.engine.spec.TestFinder;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.ClasspathRootSelector;
import org.junit.platform.engine.discovery.IterationSelector;
import org.junit.platform.engine.discovery.ModuleSelector;
import org.junit.platform.engine.discovery.PackageSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.PostDiscoveryFilter;

/**
 * What our engine, filter and listeners share of one launcher's discovery. The launcher makes them
 * apart, so the thread is all that they have in common.
 */
public final class Discovery {
  private static final ThreadLocal<Deque<Discovery>> OPEN =
      ThreadLocal.withInitial(ArrayDeque::new);
  private static final ThreadLocal<Selected> LAST =
      ThreadLocal.withInitial(() -> new Selected(0, false, true, List.of()));

  /**
   * What a request has selected, which a plan does not show.
   *
   * @param classes how many classes it named
   * @param picksCases whether it may want only some cases of a method
   * @param isBroad whether it named several classes, a package or more
   * @param filtered the spec tests of other engines that a filter dropped
   */
  public record Selected(
      int classes, boolean picksCases, boolean isBroad, List<DeclaredTest> filtered) {}

  /** What the launcher's filters would make of a test if its engine gave it our tags. */
  enum TagEffect {
    NONE,
    INCLUDES,
    EXCLUDES
  }

  final Narrowing narrowing;
  final TestFinder finder;
  final boolean isInsideContainer;

  private final List<PostDiscoveryFilter> filters;
  private final List<DeclaredTest> filtered = new ArrayList<>();
  private final Map<TestDescriptor, DeclaredTest> mayBeFiltered = new HashMap<>();
  private final Tags tags = new Tags();
  private final Map<List<Set<TestTag>>, TagEffect> effects = new HashMap<>();

  /** The ids that our engine has taken, without their engine. */
  private final Set<List<UniqueId.Segment>> taken = new HashSet<>();

  private Discovery(LauncherDiscoveryRequest request) {
    Settings settings = new Settings(request.getConfigurationParameters());
    this.narrowing = Narrowing.of(settings);
    this.finder = new TestFinder(settings);
    this.isInsideContainer = settings.isInsideContainer();
    this.filters = request.getPostDiscoveryFilters();
  }

  static void open(LauncherDiscoveryRequest request) {
    OPEN.get().push(new Discovery(request));
  }

  static void close(LauncherDiscoveryRequest request) {
    Discovery ended = OPEN.get().poll();
    int classes = request.getSelectorsByType(ClassSelector.class).size();
    boolean scans =
        Stream.of(PackageSelector.class, ClasspathRootSelector.class, ModuleSelector.class)
            .anyMatch(kind -> !request.getSelectorsByType(kind).isEmpty());
    LAST.set(
        new Selected(
            classes,
            !request.getSelectorsByType(UniqueIdSelector.class).isEmpty()
                || !request.getSelectorsByType(IterationSelector.class).isEmpty(),
            scans || classes > 1,
            ended == null ? List.of() : ended.filtered()));
  }

  /** Null if the launcher calls no discovery listeners. */
  static @Nullable Discovery current() {
    return OPEN.get().peek();
  }

  /** Of the discovery that ended last on this thread, whose plan is the next to run. */
  public static Selected last() {
    return LAST.get();
  }

  void take(UniqueId engineId, Collection<UniqueId> ids) {
    int engine = engineId.getSegments().size() - 1;
    ids.forEach(id -> taken.add(without(id.getSegments(), engine)));
  }

  /** Whether our engine has taken the test that Jupiter's own has with this id. */
  boolean isTaken(UniqueId id, int engine) {
    return !taken.isEmpty() && taken.contains(without(id.getSegments(), engine));
  }

  /**
   * The request's own filters come after ours. One may count its calls, so the tree is to tell what
   * they did. Only a parameterized class loses its methods in any case.
   */
  void noteIfFiltered(DeclaredTest test, TestDescriptor node, TagEffect effect) {
    if (filters.isEmpty() || effect == TagEffect.INCLUDES) {
      return;
    }
    if (test.classes().stream().noneMatch(Framework::isTemplate)) {
      mayBeFiltered.put(node, test);
    } else if (effect == TagEffect.EXCLUDES
        || filters.stream().anyMatch(filter -> filter.apply(node).excluded())) {
      filtered.add(test);
    }
  }

  private List<DeclaredTest> filtered() {
    mayBeFiltered.keySet().removeIf(node -> node.getParent().isPresent());
    return Stream.concat(filtered.stream(), mayBeFiltered.values().stream()).toList();
  }

  boolean hasFilters() {
    return !filters.isEmpty();
  }

  TagEffect effectOfOurTags(@Nullable Specification spec, DeclaredTest test, Set<TestTag> own) {
    return filters.isEmpty()
        ? TagEffect.NONE
        : effects.computeIfAbsent(List.of(own, tags.of(spec, test, own)), this::effect);
  }

  private TagEffect effect(List<Set<TestTag>> withoutAndWith) {
    TagEffect effect = TagEffect.NONE;
    for (PostDiscoveryFilter filter : filters) {
      boolean before = includes(filter, withoutAndWith.get(0));
      boolean after = includes(filter, withoutAndWith.get(1));
      if (before && !after) {
        return TagEffect.EXCLUDES;
      }
      effect = after && !before ? TagEffect.INCLUDES : effect;
    }
    return effect;
  }

  private static boolean includes(PostDiscoveryFilter filter, Set<TestTag> tags) {
    try {
      return filter.apply(new StandIn(tags)).included();
    } catch (RuntimeException wantsMoreThanTags) {
      return true;
    }
  }

  private static List<UniqueId.Segment> without(List<UniqueId.Segment> segments, int index) {
    List<UniqueId.Segment> rest = new ArrayList<>(segments);
    rest.remove(index);
    return rest;
  }

  /** A test of which only the tags are known. */
  private static final class StandIn extends AbstractTestDescriptor {
    private final Set<TestTag> tags;

    StandIn(Set<TestTag> tags) {
      super(UniqueId.root("tags", "any"), "tags");
      this.tags = tags;
    }

    @Override
    public Type getType() {
      return Type.TEST;
    }

    @Override
    public Set<TestTag> getTags() {
      return tags;
    }
  }
}
