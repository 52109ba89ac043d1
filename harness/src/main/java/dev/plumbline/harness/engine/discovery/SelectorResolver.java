package dev.plumbline.harness.engine.discovery;

import dev.plumbline.harness.declared.CoverageClasses;
import dev.plumbline.harness.declared.Framework;
import dev.plumbline.harness.declared.OwnCopy;
import dev.plumbline.harness.declared.classfile.ClassPath;
import dev.plumbline.harness.engine.descriptor.CasesDescriptor;
import dev.plumbline.harness.engine.descriptor.CoverageClassDescriptor;
import dev.plumbline.harness.engine.descriptor.MissingEngineDescriptor;
import dev.plumbline.harness.engine.spec.ClassTests;
import dev.plumbline.harness.engine.spec.TestFinder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.Filter;
import org.junit.platform.engine.TestDescriptor;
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
  private final TestFinder finder;
  private final Claims claims;
  private final CasesResolver cases;
  private final Set<Class<?>> seen = new HashSet<>();
  private final List<TestDescriptor> missingEngines = new ArrayList<>();
  private final Predicate<String> names;

  SelectorResolver(
      EngineDiscoveryRequest request,
      UniqueId engineId,
      TestFinder finder,
      Claims claims,
      Narrowing narrowing) {
    this.engineId = engineId;
    this.warnings = new DiscoveryWarnings(request.getDiscoveryListener(), engineId);
    this.finder = finder;
    this.claims = claims;
    this.cases = new CasesResolver(engineId, narrowing);
    List<Filter<String>> filters = new ArrayList<>(request.getFiltersByType(ClassNameFilter.class));
    filters.addAll(request.getFiltersByType(PackageNameFilter.class));
    names = Filter.composeFilters(filters).toPredicate();
    request.getSelectorsByType(DiscoverySelector.class).forEach(this::add);
  }

  List<DiscoverySelector> forJupiter() {
    return forJupiter;
  }

  /** The classes that our engine runs without Jupiter, but for the coverage classes. */
  List<TestDescriptor> ownNodes() {
    return Stream.concat(cases.classes().stream(), missingEngines.stream()).toList();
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
      if (names.test(type.getName()) && !TestFinder.isInner(type)) {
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
    while (TestFinder.isInner(type)) {
      type = type.getDeclaringClass();
    }
    ClassTests tests = finder.in(type);
    if (seen.add(type)) {
      tests.warnings().forEach(warning -> warnings.warn(tests.type(), warning));
      addIfEngineIsMissing(type);
    }
    if (!OwnCopy.seesAnotherPlumbline(type)) {
      cases.add(tests, selector);
      if (tests.written().stream().anyMatch(test -> claims.takes(test, tests))) {
        forJupiter.add(selector);
      }
    }
  }

  private void addIfEngineIsMissing(Class<?> type) {
    ClassPath.fileOf(type)
        .flatMap(Framework::missingEngine)
        .ifPresent(why -> missingEngines.add(new MissingEngineDescriptor(engineId, type, why)));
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
      classIn(first).filter(CoverageClasses::isRunnable).ifPresent(coverageClasses::add);
    } else if (first.getType().equals(CasesDescriptor.SEGMENT_TYPE)) {
      classIn(first)
          .ifPresent(type -> cases.add(finder.in(type), DiscoverySelectors.selectUniqueId(id)));
    } else if (first.getType().equals(MissingEngineDescriptor.SEGMENT_TYPE)) {
      classIn(first).ifPresent(this::addIfEngineIsMissing);
    } else {
      forJupiter.add(DiscoverySelectors.selectUniqueId(id));
    }
  }

  private static Optional<Class<?>> classIn(UniqueId.Segment segment) {
    return ReflectionSupport.tryToLoadClass(segment.getValue()).toOptional().map(OwnCopy::of);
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

  private static void unlessBroken(Runnable action) {
    try {
      action.run();
    } catch (JUnitException | LinkageError doesNotLoad) {
      // That is Jupiter's to report, since its own engine gets the selector too.
    }
  }
}
