package dev.plumbline.harness.engine.spec;

import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.OwnCopy;
import dev.plumbline.harness.declared.TestCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** The spec tests of one top-level class and of those nested in it, as they are written. */
public final class ClassTests {
  private static final ClassValue<Declarations> ALONE =
      new ClassValue<>() {
        @Override
        protected Declarations computeValue(Class<?> type) {
          return Declarations.ofClass(type);
        }
      };

  private final Class<?> type;
  private final @Nullable Class<?> coverageClass;
  private final @Nullable Specification spec;
  private final List<DeclaredTest> written;
  private final List<String> warnings;
  private final Map<String, List<DeclaredTest>> byMethodName = new HashMap<>();

  /**
   * Looks the class up in its spec, or else reads it alone.
   *
   * @param spec null if there is no coverage class, or its manifest cannot be read
   */
  ClassTests(Class<?> type, @Nullable Class<?> coverageClass, @Nullable Specification spec) {
    boolean isListed = spec != null && spec.edition().written().warningsAbout(type) != null;
    Declarations declarations =
        spec != null && isListed ? spec.edition().written() : ALONE.get(type);
    this.type = type;
    this.written = declarations.testsIn(type);
    this.warnings = Objects.requireNonNullElse(declarations.warningsAbout(type), List.of());
    // Only a section class says all about its tests without a manifest.
    boolean belongs =
        isListed || spec == null || written.stream().allMatch(DeclaredTest::isMirrored);
    this.coverageClass = belongs ? coverageClass : null;
    this.spec = belongs ? spec : null;
    for (DeclaredTest test : written) {
      String name = DeclaredTest.nameOf(Objects.requireNonNull(test.code().method()));
      byMethodName.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(test);
    }
  }

  public Class<?> type() {
    return type;
  }

  public @Nullable Class<?> coverageClass() {
    return coverageClass;
  }

  public @Nullable Specification spec() {
    return spec;
  }

  public List<DeclaredTest> written() {
    return written;
  }

  /** The test method that an engine names, inside these classes. */
  public @Nullable DeclaredTest find(List<String> classNames, MethodSource source) {
    for (DeclaredTest test : byMethodName.getOrDefault(source.getMethodName(), List.of())) {
      if (test.code() instanceof TestCode.OfMethod
          && test.standsIn(classNames)
          && test.isFor(source)) {
        return test;
      }
    }
    return null;
  }

  /** A written test as the edition of the run has it. Null if only others do. */
  public @Nullable DeclaredTest here(DeclaredTest test) {
    return spec == null ? test : spec.edition().here(test).orElse(null);
  }

  /** A sentence for each annotation that has less effect than it seems to. */
  public List<String> warnings() {
    if (written.isEmpty()) {
      return warnings;
    }
    List<String> all = new ArrayList<>(warnings);
    if (OwnCopy.seesAnotherPlumbline(type)) {
      all.add(
          type.getName()
              + " runs as a plain test, since its class loader has a second copy of Plumbline."
              + " Put the class on the engine's class path as well.");
    } else if (coverageClass == null) {
      all.add(
          type.getName()
              + " has spec tests, but no @SpecCoverage class stands in its package or above it,"
              + " so coverage is not checked and no results are written.");
    }
    return all;
  }
}
