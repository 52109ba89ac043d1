package dev.plumbline.harness.declared;

import dev.plumbline.harness.SpecCoverage;
import dev.plumbline.harness.SpecSection;
import dev.plumbline.harness.declared.classfile.AnnotationInfo;
import dev.plumbline.harness.declared.classfile.ClassFile;
import dev.plumbline.harness.declared.classfile.ClassPath;
import dev.plumbline.harness.declared.classfile.ClassRoot;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the {@code @SpecCoverage} class that a class answers to. */
public final class CoverageClasses {
  private CoverageClasses() {}

  /** Whether a launcher that selects this class runs a coverage check. */
  public static boolean isRunnable(Class<?> type) {
    return type.isAnnotationPresent(SpecCoverage.class)
        && ClassPath.fileOf(type).filter(CoverageClasses::isRunnable).isPresent();
  }

  /** The loaded form of {@link #of(ClassFile)}. No code of the class is run. */
  public static Optional<Class<?>> of(Class<?> type) {
    return ClassPath.fileOf(type)
        .flatMap(CoverageClasses::of)
        .flatMap(coverage -> OwnCopy.load(coverage.name(), type.getClassLoader()));
  }

  /** Those in the folders of a class path. */
  public static List<Class<?>> inFolders(ClassLoader loader) {
    ClassPath classPath = ClassPath.of(loader);
    return in(classPath, classPath.folders()).stream()
        .flatMap(coverage -> OwnCopy.load(coverage.name(), loader).stream())
        .toList();
  }

  /** Whether a class has the annotation, or inherits it and has no tests of its own. */
  static boolean isOne(ClassFile type) {
    return !type.isAnnotation()
        && (type.declares(SpecCoverage.class)
            || (type.standsAlone() && annotationOf(type).isPresent() && !Glance.hasTests(type)));
  }

  static boolean isRunnable(ClassFile type) {
    return !type.is(Modifier.ABSTRACT) && isOne(type);
  }

  static Optional<AnnotationInfo> annotationOf(ClassFile type) {
    return type.hierarchy().stream()
        .filter(one -> !one.is(Modifier.INTERFACE) && one.declares(SpecCoverage.class))
        .findFirst()
        .map(one -> one.annotations().find(SpecCoverage.class));
  }

  /**
   * The one in the class's own package, or else in the nearest package above it. If there is none,
   * a class that inherits its section answers to the coverage class of the type that it comes from,
   * and any other to that of its module, if there is only one.
   */
  static Optional<ClassFile> of(ClassFile type) {
    return byPackage(type).or(() -> ofModule(type));
  }

  static Optional<ClassFile> byPackage(ClassFile type) {
    String name = type.packageName();
    while (true) {
      List<ClassFile> found = inPackage(name, type);
      if (!found.isEmpty()) {
        return Optional.of(found.get(0));
      }
      if (name.isEmpty()) {
        return type.supertypes().stream()
            .filter(supertype -> supertype.annotations().has(SpecSection.class))
            .findFirst()
            .flatMap(CoverageClasses::byPackage);
      }
      name = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }
  }

  /** A jar of tests that names no manifest is run by the project that has it on its class path. */
  static Optional<ClassFile> ofModule(ClassFile type) {
    ClassPath classPath = type.classPath();
    List<ClassRoot> module = moduleOf(type);
    List<ClassFile> found = in(classPath, module);
    if (found.isEmpty() && module.stream().anyMatch(root -> !root.isFolder())) {
      found = in(classPath, classPath.folders());
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /**
   * The folder or jar of a class. Gradle has a folder for each language, such as {@code java/test}
   * and {@code kotlin/test}. A jar that bundles Plumbline holds much else, and is no module.
   */
  static List<ClassRoot> moduleOf(ClassFile type) {
    ClassPath classPath = type.classPath();
    ClassRoot own = classPath.rootOf(type).orElse(null);
    if (own == null || !own.isFolder()) {
      Optional<ClassRoot> ours =
          classPath.find(SpecCoverage.class.getName()).flatMap(classPath::rootOf);
      return own == null || ours.equals(Optional.of(own)) ? List.of() : List.of(own);
    }
    Set<ClassRoot> roots = new LinkedHashSet<>(List.of(own));
    Path path = own.file().toPath();
    Path classes = path.resolve("../..").normalize();
    if (classes.endsWith("classes")) {
      classPath.folders().stream()
          .filter(other -> other.file().toPath().startsWith(classes))
          .filter(other -> other.file().getName().equals(own.file().getName()))
          .forEach(roots::add);
    }
    return List.copyOf(roots);
  }

  static List<ClassFile> inPackage(String packageName, ClassFile beside) {
    return unextended(
        beside.classPath().annotatedInPackage(SpecCoverage.class, packageName, beside));
  }

  private static List<ClassFile> in(ClassPath classPath, List<ClassRoot> roots) {
    return roots.stream()
        .flatMap(root -> unextended(classPath.annotatedIn(SpecCoverage.class, root)).stream())
        .filter(CoverageClasses::isRunnable)
        .toList();
  }

  /** A subclass stands in for the class that it extends. */
  private static List<ClassFile> unextended(List<ClassFile> annotated) {
    List<ClassFile> found = annotated.stream().filter(CoverageClasses::isOne).toList();
    return found.stream()
        .filter(type -> found.stream().noneMatch(o -> o != type && o.hierarchy().contains(type)))
        .toList();
  }
}
