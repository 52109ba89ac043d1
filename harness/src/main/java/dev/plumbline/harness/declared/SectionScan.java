package dev.plumbline.harness.declared;

import dev.plumbline.harness.SpecSection;
import dev.plumbline.manifest.io.InputException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The section classes that a coverage class covers.
 *
 * @param isReplaced whether another coverage class covers its tests, as an implementer's does for
 *     that of a kit of abstract classes
 */
record SectionScan(List<Class<?>> classes, boolean isReplaced) {
  static SectionScan of(Class<?> coverage) {
    List<String> rivals = CoverageClasses.in(coverage, coverage.getPackageName());
    if (rivals.size() > 1) {
      throw new InputException(
          String.join(" and ", rivals),
          "a package can have only one @SpecCoverage class",
          "Give each spec a package of its own");
    }
    ClassLoader loader = coverage.getClassLoader();
    List<Class<?>> found =
        withSections(ClassPath.classNames(coverage, coverage.getPackageName(), true), loader);
    List<Class<?>> candidates = new ArrayList<>(found);
    candidates.removeIf(type -> !JupiterRules.isTopLevel(type));
    List<Class<?>> unextended = new ArrayList<>(found);
    unextended.removeIf(
        type ->
            !Modifier.isAbstract(type.getModifiers())
                || candidates.stream().anyMatch(type::isAssignableFrom));
    List<Class<?>> implementers = unextended.isEmpty() ? List.of() : subtypes(unextended, loader);
    implementers.stream().filter(type -> !candidates.contains(type)).forEach(candidates::add);

    List<Class<?>> own = new ArrayList<>();
    boolean goesElsewhere = !rivals.isEmpty() && !rivals.contains(coverage.getName());
    for (Class<?> type : candidates) {
      Class<?> owner = CoverageClasses.above(type).orElse(coverage);
      if (owner == coverage) {
        own.add(type);
      } else {
        goesElsewhere |= implementers.contains(type) || coverage.isAssignableFrom(owner);
      }
    }
    return new SectionScan(own, own.isEmpty() && goesElsewhere);
  }

  /** An implementer's classes may be in any package, but they are the project's own. */
  private static List<Class<?>> subtypes(List<Class<?>> supertypes, ClassLoader loader) {
    List<Class<?>> found = new ArrayList<>();
    for (String name : ClassPath.classNamesInFolders(loader)) {
      ClassPath.load(name, loader)
          .filter(type -> supertypes.stream().anyMatch(one -> one.isAssignableFrom(type)))
          .filter(JupiterRules::isTopLevel)
          .ifPresent(found::add);
    }
    return found;
  }

  /** Those that have a section, or a nested class with one. They may be abstract. */
  static List<Class<?>> withSections(Collection<String> names, ClassLoader loader) {
    List<Class<?>> types = new ArrayList<>();
    for (String name : names) {
      try {
        Class<?> type = Class.forName(name, false, loader);
        if (!type.isAnnotation() && ClassReader.hasSections(type)) {
          types.add(type);
        }
      } catch (ClassNotFoundException | LinkageError e) {
        if (ClassPath.mentions(loader, name, SpecSection.class)) {
          throw doesNotLoad(name, e);
        }
      }
    }
    return types;
  }

  static InputException doesNotLoad(String name, Throwable cause) {
    return new InputException(
        name, "the class does not load: " + cause, "Put what it needs on the class path");
  }
}
