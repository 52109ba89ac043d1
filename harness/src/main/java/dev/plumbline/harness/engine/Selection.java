package dev.plumbline.harness.engine;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectUniqueId;

import dev.plumbline.harness.SpecSection;
import dev.plumbline.harness.declared.CoverageClasses;
import dev.plumbline.harness.declared.Declarations;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.Filter;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.ClasspathRootSelector;
import org.junit.platform.engine.discovery.IterationSelector;
import org.junit.platform.engine.discovery.MethodSelector;
import org.junit.platform.engine.discovery.ModuleSelector;
import org.junit.platform.engine.discovery.NestedClassSelector;
import org.junit.platform.engine.discovery.NestedMethodSelector;
import org.junit.platform.engine.discovery.PackageNameFilter;
import org.junit.platform.engine.discovery.PackageSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;

/** Sorts a request's selectors into those to pass to Jupiter, and those of coverage classes. */
final class Selection {
  final List<DiscoverySelector> forJupiter = new ArrayList<>();
  final Set<Class<?>> coverageClasses = new LinkedHashSet<>();

  private final UniqueId engineId;
  private final Predicate<String> names;
  private final Set<UniqueId> coverageIds = new HashSet<>();
  private final Set<UniqueId> partlySelected = new HashSet<>();
  private boolean hasIterations;

  Selection(EngineDiscoveryRequest request, UniqueId engineId) {
    this.engineId = engineId;
    List<Filter<String>> filters = new ArrayList<>(request.getFiltersByType(ClassNameFilter.class));
    filters.addAll(request.getFiltersByType(PackageNameFilter.class));
    names = Filter.composeFilters(filters).toPredicate();
    request.getSelectorsByType(DiscoverySelector.class).forEach(this::add);
  }

  /**
   * The selected classes if all are selected whole, hold nothing but section tests and need no
   * warning. Otherwise none.
   */
  Set<Class<?>> wholeClasses() {
    Set<Class<?>> whole = new HashSet<>();
    for (DiscoverySelector selector : forJupiter) {
      if (!(selector instanceof ClassSelector c)
          || !c.getJavaClass().isAnnotationPresent(SpecSection.class)
          || !Declarations.isSpecClass(c.getJavaClass())
          || CoverageClasses.above(c.getJavaClass()).isEmpty()) {
        return Set.of();
      }
      whole.add(c.getJavaClass());
    }
    return whole;
  }

  boolean includes(UniqueId coverageItem) {
    return coverageIds.contains(coverageItem)
        || coverageIds.contains(coverageItem.removeLastSegment());
  }

  /** Whether a selector may have picked single cases of the leaf with this id of Jupiter's. */
  boolean isPartial(UniqueId leaf) {
    return hasIterations || (!partlySelected.isEmpty() && partlySelected.contains(leaf));
  }

  private void add(DiscoverySelector selector) {
    if (selector instanceof UniqueIdSelector byId) {
      addUniqueId(byId.getUniqueId());
    } else if (selector instanceof PackageSelector p) {
      addAll(
          ReflectionSupport.findAllClassesInPackage(p.getPackageName(), Selection::isOurs, names));
    } else if (selector instanceof ModuleSelector m) {
      addAll(ReflectionSupport.findAllClassesInModule(m.getModuleName(), Selection::isOurs, names));
    } else if (selector instanceof ClasspathRootSelector r) {
      addAll(
          ReflectionSupport.findAllClassesInClasspathRoot(
              r.getClasspathRoot(), Selection::isOurs, names));
    } else if (namesSpecClass(selector)) {
      forJupiter.add(selector);
      hasIterations |= selector instanceof IterationSelector;
    }
    if (selector instanceof ClassSelector c && loads(c::getJavaClass, CoverageClasses::isOne)) {
      addCoverage(c.getJavaClass());
    }
  }

  private void addAll(List<Class<?>> found) {
    for (Class<?> type : found) {
      add(selectClass(type));
    }
  }

  private void addCoverage(Class<?> type) {
    coverageClasses.add(type);
    coverageIds.add(engineId.append(CoverageNode.SEGMENT, type.getName()));
  }

  private void addUniqueId(UniqueId id) {
    if (!id.hasPrefix(engineId) || id.equals(engineId)) {
      return;
    }
    List<UniqueId.Segment> segments =
        id.getSegments().subList(engineId.getSegments().size(), id.getSegments().size());
    if (segments.get(0).getType().equals(CoverageNode.SEGMENT)) {
      coverageIds.add(id);
      ReflectionSupport.tryToLoadClass(segments.get(0).getValue())
          .toOptional()
          .filter(CoverageClasses::isOne)
          .ifPresent(coverageClasses::add);
      return;
    }
    UniqueId translated = UniqueId.forEngine(Jupiter.ENGINE_ID);
    for (UniqueId.Segment segment : segments) {
      partlySelected.add(translated);
      translated = translated.append(segment);
    }
    forJupiter.add(selectUniqueId(translated));
  }

  private static boolean isOurs(Class<?> type) {
    return loads(() -> type, t -> CoverageClasses.isOne(t) || Declarations.isSpecClass(t));
  }

  private static boolean namesSpecClass(DiscoverySelector selector) {
    if (selector instanceof IterationSelector iteration) {
      return namesSpecClass(iteration.getParentSelector());
    } else if (selector instanceof ClassSelector c) {
      return loads(c::getJavaClass, Selection::isInSpecClass);
    } else if (selector instanceof MethodSelector m) {
      return loads(m::getJavaClass, Selection::isInSpecClass);
    } else if (selector instanceof NestedClassSelector n) {
      return loads(() -> n.getEnclosingClasses().get(0), Selection::isInSpecClass);
    } else if (selector instanceof NestedMethodSelector n) {
      return loads(() -> n.getEnclosingClasses().get(0), Selection::isInSpecClass);
    }
    return false;
  }

  private static boolean isInSpecClass(Class<?> type) {
    return (type.isMemberClass() && !Modifier.isStatic(type.getModifiers()))
        ? isInSpecClass(type.getDeclaringClass())
        : Declarations.isSpecClass(type);
  }

  // A class that does not load is Jupiter's to report, since its own engine gets the selector too.
  private static boolean loads(Supplier<Class<?>> type, Predicate<Class<?>> test) {
    try {
      return test.test(type.get());
    } catch (JUnitException | LinkageError e) {
      return false;
    }
  }
}
