package dev.plumbline.harness.engine.discovery;

import dev.plumbline.harness.declared.CoverageClasses;
import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.engine.descriptor.MirrorDescriptor;
import dev.plumbline.harness.engine.descriptor.Tags;
import dev.plumbline.harness.engine.spec.Specification;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** Mirrors what Jupiter has found in a section class, matching it with what is declared there. */
final class SectionClassResolver {
  private final Settings settings;
  private final @Nullable String onlyTest;
  private final DiscoveryWarnings warnings;
  private final Tags tags = new Tags();
  private final Set<UniqueId> taken = new HashSet<>();

  /** What is declared in one top-level class, by the names of the methods. */
  private record Declared(@Nullable Specification spec, Map<String, List<DeclaredTest>> tests) {}

  SectionClassResolver(Settings settings, DiscoveryWarnings warnings) {
    this.settings = settings;
    this.onlyTest = settings.onlyTest().orElse(null);
    this.warnings = warnings;
  }

  /** The methods, and the containers of nothing else, that Jupiter's own engine must not run. */
  Set<UniqueId> taken() {
    return taken;
  }

  Optional<MirrorDescriptor> resolve(TestDescriptor topLevelClass) {
    Class<?> type = MirrorDescriptor.classOf(topLevelClass);
    Class<?> coverageClass = CoverageClasses.above(type).orElse(null);
    Specification spec = coverageClass == null ? null : Specification.find(coverageClass, settings);
    Declarations declarations =
        spec == null || spec.edition().written().testsIn(type).isEmpty()
            ? Declarations.ofClass(type)
            : spec.edition().written();
    declarations.warningsAbout(type).forEach(warning -> warnings.warn(type, warning));
    if (coverageClass == null) {
      warnings.warn(
          type,
          type.getName()
              + " has @SpecSection, but no @SpecCoverage class stands in its package or above it,"
              + " so coverage is not checked and no results are written.");
    }
    Declared declared = new Declared(spec, new HashMap<>());
    for (DeclaredTest test : declarations.testsIn(type)) {
      declared.tests.computeIfAbsent(test.method().getName(), n -> new ArrayList<>(1)).add(test);
    }
    return Optional.ofNullable(mirrorContainer(topLevelClass, List.of(), declared));
  }

  private @Nullable MirrorDescriptor mirrorContainer(
      TestDescriptor original, List<String> outerClasses, Declared declared) {
    List<String> classes = MirrorDescriptor.classNames(outerClasses, original);
    MirrorDescriptor mirror = new MirrorDescriptor(original);
    boolean allTaken = true;
    for (TestDescriptor child : original.getChildren()) {
      MirrorDescriptor found =
          child.getSource().orElse(null) instanceof MethodSource method
              ? mirrorMethod(child, method, classes, declared)
              : mirrorContainer(child, classes, declared);
      if (found != null) {
        mirror.addChild(found);
      }
      allTaken &= taken.contains(child.getUniqueId());
    }
    if (allTaken) {
      taken.add(original.getUniqueId());
    }
    return mirror.getChildren().isEmpty() ? null : mirror;
  }

  /** Null for a test outside any section, which stays with Jupiter's own engine. */
  private @Nullable MirrorDescriptor mirrorMethod(
      TestDescriptor original, MethodSource source, List<String> classes, Declared declared) {
    for (DeclaredTest written : declared.tests.getOrDefault(source.getMethodName(), List.of())) {
      if (written.standsIn(classes) && written.isFor(source.getJavaMethod())) {
        taken.add(original.getUniqueId());
        DeclaredTest test =
            declared.spec == null ? written : declared.spec.edition().here(written).orElse(null);
        return test == null || (onlyTest != null && !test.isSelectedBy(onlyTest))
            ? null
            : new MirrorDescriptor(
                original, tags.of(declared.spec, test, original.getTags()), test);
      }
    }
    return null;
  }
}
