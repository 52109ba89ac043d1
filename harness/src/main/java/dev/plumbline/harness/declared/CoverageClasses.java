package dev.plumbline.harness.declared;

import dev.plumbline.harness.SpecCoverage;
import dev.plumbline.harness.SpecSection;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.junit.platform.commons.support.AnnotationSupport;

/** Finds the {@code @SpecCoverage} class that a class answers to. */
public final class CoverageClasses {
  // Names and not classes, which would keep their loader from being collected.
  private static final Map<ClassLoader, Map<String, List<String>>> BY_PACKAGE = new WeakHashMap<>();

  private CoverageClasses() {}

  /** Whether a class has the annotation, or inherits it and has no tests of its own. */
  public static boolean isOne(Class<?> type) {
    return !type.isAnnotation()
        && type.isAnnotationPresent(SpecCoverage.class)
        && (type.getDeclaredAnnotation(SpecCoverage.class) != null
            || (JupiterRules.isTopLevel(type) && !ClassReader.hasTests(type)));
  }

  /** Whether a launcher that selects this class runs a coverage check. */
  public static boolean isRunnable(Class<?> type) {
    return isOne(type) && !Modifier.isAbstract(type.getModifiers());
  }

  /** Those in a folder or jar that can be run. The loader must be able to load them. */
  public static List<Class<?>> under(Path root, ClassLoader loader) {
    try {
      return load(ClassPath.classNames(root.toFile()), loader).stream()
          .filter(CoverageClasses::isRunnable)
          .toList();
    } catch (IOException e) {
      throw InputException.cannot("read", root, e);
    }
  }

  /**
   * The one in the class's own package, or else in the nearest package above it. If there is none,
   * a class that inherits its section answers to the coverage class of the type that it comes from.
   */
  public static Optional<Class<?>> above(Class<?> type) {
    String name = type.getPackageName();
    while (true) {
      List<String> found = in(type, name);
      if (!found.isEmpty()) {
        return ClassPath.load(found.get(0), type.getClassLoader());
      }
      if (name.isEmpty()) {
        return sectionSupertype(type).flatMap(CoverageClasses::above);
      }
      name = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }
  }

  private static Optional<Class<?>> sectionSupertype(Class<?> type) {
    List<Class<?>> supertypes = new ArrayList<>(List.of(type.getInterfaces()));
    if (type.getSuperclass() != null) {
      supertypes.add(0, type.getSuperclass());
    }
    return supertypes.stream()
        .filter(supertype -> AnnotationSupport.isAnnotated(supertype, SpecSection.class))
        .findFirst();
  }

  /** The names of those in one package, as the loader of {@code anchor} sees it. */
  static synchronized List<String> in(Class<?> anchor, String packageName) {
    return BY_PACKAGE
        .computeIfAbsent(anchor.getClassLoader(), loader -> new HashMap<>())
        .computeIfAbsent(packageName, name -> search(anchor, name));
  }

  private static List<String> search(Class<?> anchor, String packageName) {
    List<Class<?>> found =
        load(ClassPath.classNames(anchor, packageName, false), anchor.getClassLoader());
    List<String> names = new ArrayList<>();
    for (Class<?> type : found) {
      // A subclass stands in for the class that it extends.
      if (found.stream().noneMatch(other -> other != type && type.isAssignableFrom(other))) {
        names.add(type.getName());
      }
    }
    return List.copyOf(names);
  }

  private static List<Class<?>> load(Collection<String> names, ClassLoader loader) {
    List<Class<?>> found = new ArrayList<>();
    for (String name : names) {
      ClassPath.load(name, loader).filter(CoverageClasses::isOne).ifPresent(found::add);
    }
    return found;
  }
}
