package dev.plumbline.harness.engine;

import dev.plumbline.harness.declared.CoverageClasses;
import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredTest;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;

/** Matches what Jupiter finds in one top-level class with what is declared there. */
final class SpecClass {
  private final Class<?> type;
  private final @Nullable Class<?> coverageClass;
  private final @Nullable Specification spec;
  private final Map<Method, List<DeclaredTest>> declared = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  private SpecClass(Class<?> type) {
    this.type = type;
    coverageClass = CoverageClasses.above(type).orElse(null);
    spec = coverageClass == null ? null : Specification.find(coverageClass);
    List<DeclaredTest> tests = spec == null ? List.of() : spec.declarations().testsIn(type);
    for (DeclaredTest test : tests.isEmpty() ? Declarations.ofClass(type).tests() : tests) {
      declared.computeIfAbsent(test.method(), method -> new ArrayList<>(1)).add(test);
    }
  }

  static SpecClass of(Class<?> type) {
    return new SpecClass(type);
  }

  /** The classes from the top-level one down to a descriptor of Jupiter's. */
  static List<Class<?>> pathTo(TestDescriptor descriptor) {
    List<Class<?>> path = new ArrayList<>(2);
    for (TestDescriptor node = descriptor;
        node != null && !isEngine(node);
        node = node.getParent().orElse(null)) {
      if (node.getSource().orElse(null) instanceof ClassSource source
          && !path.contains(source.getJavaClass())) {
        path.add(0, source.getJavaClass());
      }
    }
    return path;
  }

  static boolean isEngine(TestDescriptor descriptor) {
    return descriptor.getUniqueId().getLastSegment().getType().equals("engine");
  }

  Class<?> type() {
    return type;
  }

  @Nullable Class<?> coverageClass() {
    return coverageClass;
  }

  @Nullable Specification spec() {
    return spec;
  }

  /** Null for a test outside any section, which stays with Jupiter's own engine. */
  @Nullable DeclaredTest take(List<Class<?>> path, Method method) {
    DeclaredTest test = find(path, method);
    if (test != null) {
      taken.add(test.id());
    }
    return test;
  }

  boolean hasTaken(List<Class<?>> path, Method method) {
    DeclaredTest test = find(path, method);
    return test != null && taken.contains(test.id());
  }

  private @Nullable DeclaredTest find(List<Class<?>> path, Method method) {
    for (DeclaredTest test : declared.getOrDefault(method, List.of())) {
      if (test.classes().equals(path)) {
        return test;
      }
    }
    return null;
  }
}
