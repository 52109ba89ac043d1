package dev.plumbline.harness.declared;

import dev.plumbline.harness.SpecCoverage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;

/** Finds the {@code @SpecCoverage} class that a class answers to. */
public final class CoverageClasses {
  // Names and not classes, which would keep their loader from being collected.
  private static final Map<ClassLoader, Map<String, List<String>>> BY_PACKAGE = new WeakHashMap<>();

  private CoverageClasses() {}

  public static boolean isOne(Class<?> type) {
    return !type.isAnnotation() && type.isAnnotationPresent(SpecCoverage.class);
  }

  /** The one in the class's own package, or else in the nearest package above it. */
  public static Optional<Class<?>> above(Class<?> type) {
    String name = type.getPackageName();
    while (true) {
      List<String> found = in(type, name);
      if (!found.isEmpty()) {
        return ClassPath.load(found.get(0), type.getClassLoader());
      }
      if (name.isEmpty()) {
        return Optional.empty();
      }
      name = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }
  }

  /** The names of those in one package, as the loader of {@code anchor} sees it. */
  static synchronized List<String> in(Class<?> anchor, String packageName) {
    return BY_PACKAGE
        .computeIfAbsent(anchor.getClassLoader(), loader -> new HashMap<>())
        .computeIfAbsent(packageName, name -> search(anchor, name));
  }

  private static List<String> search(Class<?> anchor, String packageName) {
    List<String> found = new ArrayList<>();
    for (String name : ClassPath.classNames(anchor, packageName, false)) {
      if (ClassPath.load(name, anchor.getClassLoader())
          .filter(CoverageClasses::isOne)
          .isPresent()) {
        found.add(name);
      }
    }
    return List.copyOf(found);
  }
}
