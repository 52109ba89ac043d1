package dev.plumbline.harness.engine.discovery;

import dev.plumbline.harness.declared.CoverageClasses;
import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.IdleAnnotations;
import dev.plumbline.harness.declared.OwnCopy;
import dev.plumbline.harness.engine.descriptor.CoverageClassDescriptor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.Filter;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.ClasspathRootSelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.discovery.IterationSelector;
import org.junit.platform.engine.discovery.MethodSelector;
import org.junit.platform.engine.discovery.ModuleSelector;
import org.junit.platform.engine.discovery.NestedClassSelector;
import org.junit.platform.engine.discovery.NestedMethodSelector;
import org.junit.platform.engine.discovery.PackageNameFilter;
import org.junit.platform.engine.discovery.PackageSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;

/** Sorts a request's selectors into those to pass to Jupiter, and those of coverage classes. */
final class SelectorResolver {
  private final List<DiscoverySelector> forJupiter = new ArrayList<>();
  private final Set<Class<?>> coverageClasses = new LinkedHashSet<>();
  private final Set<UniqueId> coverageIds = new HashSet<>();
  private final UniqueId engineId;
  private final DiscoveryWarnings warnings;
  private final Predicate<String> names;

  SelectorResolver(EngineDiscoveryRequest request, UniqueId engineId, DiscoveryWarnings warnings) {
    this.engineId = engineId;
    this.warnings = warnings;
    List<Filter<String>> filters = new ArrayList<>(request.getFiltersByType(ClassNameFilter.class));
    filters.addAll(request.getFiltersByType(PackageNameFilter.class));
    names = Filter.composeFilters(filters).toPredicate();
    request.getSelectorsByType(DiscoverySelector.class).forEach(this::add);
  }

  List<DiscoverySelector> forJupiter() {
    return forJupiter;
  }

  Set<Class<?>> coverageClasses() {
    return coverageClasses;
  }

  boolean includes(UniqueId coverageItem) {
    return coverageIds.contains(coverageItem)
        || coverageIds.contains(coverageItem.removeLastSegment());
  }

  private void add(DiscoverySelector selector) {
    // A coverage class is found whatever it is called, if a name in Tests would be.
    Predicate<String> wide = name -> names.test(name) || names.test(name + "Tests");
    if (selector instanceof UniqueIdSelector byId) {
      addUniqueId(byId.getUniqueId());
    } else if (selector instanceof PackageSelector p) {
      addScanned(ReflectionSupport.findAllClassesInPackage(p.getPackageName(), any -> true, wide));
    } else if (selector instanceof ModuleSelector m) {
      addScanned(ReflectionSupport.findAllClassesInModule(m.getModuleName(), any -> true, wide));
    } else if (selector instanceof ClasspathRootSelector r) {
      addScanned(
          ReflectionSupport.findAllClassesInClasspathRoot(r.getClasspathRoot(), any -> true, wide));
    } else {
      unlessBroken(() -> addNamed(selector));
    }
  }

  private void addScanned(List<Class<?>> found) {
    for (Class<?> type : found) {
      if (names.test(type.getName()) && !isInner(type)) {
        unlessBroken(() -> addNamed(DiscoverySelectors.selectClass(type)));
      } else {
        unlessBroken(() -> addIfCoverage(OwnCopy.of(type)));
      }
    }
  }

  private void addNamed(DiscoverySelector selector) {
    Class<?> named = classOf(selector);
    if (named == null) {
      return;
    }
    Class<?> type = OwnCopy.of(named);
    if (selector instanceof ClassSelector) {
      addIfCoverage(type);
    }
    while (isInner(type)) {
      type = type.getDeclaringClass();
    }
    if (Declarations.isSpecClass(type)) {
      forJupiter.add(selector);
    } else {
      for (String warning : IdleAnnotations.in(type)) {
        warnings.warn(type, warning);
      }
    }
  }

  private void addIfCoverage(Class<?> type) {
    if (CoverageClasses.isRunnable(type)) {
      coverageClasses.add(type);
      coverageIds.add(engineId.append(CoverageClassDescriptor.SEGMENT_TYPE, type.getName()));
    }
  }

  private void addUniqueId(UniqueId id) {
    if (!id.hasPrefix(engineId) || id.equals(engineId)) {
      return;
    }
    UniqueId.Segment first = id.getSegments().get(engineId.getSegments().size());
    if (first.getType().equals(CoverageClassDescriptor.SEGMENT_TYPE)) {
      coverageIds.add(id);
      ReflectionSupport.tryToLoadClass(first.getValue())
          .toOptional()
          .map(OwnCopy::of)
          .filter(CoverageClasses::isOne)
          .ifPresent(coverageClasses::add);
    } else {
      forJupiter.add(DiscoverySelectors.selectUniqueId(id));
    }
  }

  private static @Nullable Class<?> classOf(DiscoverySelector selector) {
    if (selector instanceof ClassSelector c) {
      return c.getJavaClass();
    } else if (selector instanceof MethodSelector m) {
      return m.getJavaClass();
    } else if (selector instanceof NestedClassSelector n) {
      return n.getEnclosingClasses().get(0);
    } else if (selector instanceof NestedMethodSelector n) {
      return n.getEnclosingClasses().get(0);
    }
    return selector instanceof IterationSelector i ? classOf(i.getParentSelector()) : null;
  }

  private static boolean isInner(Class<?> type) {
    return !Modifier.isStatic(type.getModifiers()) && type.isMemberClass();
  }

  private static void unlessBroken(Runnable action) {
    try {
      action.run();
    } catch (JUnitException | LinkageError doesNotLoad) {
      // That is Jupiter's to report, since its own engine gets the selector too.
    }
  }
}
