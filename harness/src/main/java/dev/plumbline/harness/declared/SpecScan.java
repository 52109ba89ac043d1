package dev.plumbline.harness.declared;

import dev.plumbline.harness.declared.classfile.ClassFile;
import dev.plumbline.harness.declared.classfile.ClassPath;
import dev.plumbline.harness.declared.classfile.ClassRoot;
import dev.plumbline.manifest.io.InputException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The classes that a coverage class covers.
 *
 * @param classes those that stand alone and cite something, in the order of their names
 * @param suites those that have an engine find tests, if tags can cite
 * @param unextended the abstract section classes beside it whose tests no class inherits
 * @param isReplaced whether another coverage class covers its tests, as an implementer's does for
 *     that of a kit of abstract classes
 */
record SpecScan(
    List<ClassFile> classes,
    List<ClassFile> suites,
    List<ClassFile> unextended,
    boolean isReplaced) {
  private static final Pattern TEST_NAME = Pattern.compile(".*\\w(?:Tests?|TestCase|IT)");

  static SpecScan of(ClassFile coverage, CitationRules rules) {
    List<ClassFile> rivals = CoverageClasses.inPackage(coverage.packageName(), coverage);
    if (rivals.size() > 1) {
      throw new InputException(
          rivals.stream().map(ClassFile::name).collect(Collectors.joining(" and ")),
          "a package can have only one @SpecCoverage class",
          "Give each spec a package of its own");
    }
    ClassPath classPath = coverage.classPath();
    List<ClassFile> below = classPath.inPackage(coverage.packageName(), true, coverage);
    List<ClassFile> implementers = implementers(below, classPath);
    Set<ClassFile> candidates = new TreeSet<>(Comparator.comparing(ClassFile::name));
    candidates.addAll(below);
    candidates.addAll(implementers);
    if (CoverageClasses.ofModule(coverage).equals(Optional.of(coverage))) {
      CoverageClasses.moduleOf(coverage).forEach(root -> candidates.addAll(classPath.in(root)));
      jarsOfTests(rules, classPath).forEach(jar -> candidates.addAll(classPath.in(jar)));
    }

    List<ClassFile> own = new ArrayList<>();
    List<ClassFile> suites = new ArrayList<>();
    boolean goesElsewhere = !rivals.isEmpty() && !rivals.contains(coverage);
    for (ClassFile type : candidates) {
      boolean isSuite = rules.readsTags() && EngineListing.isSuite(type);
      boolean cites = type.standsAlone() && Glance.cites(type, rules);
      ClassFile owner = isSuite || cites ? CoverageClasses.of(type).orElse(coverage) : null;
      if (coverage.equals(owner)) {
        (cites ? own : suites).add(type);
      } else if (owner != null) {
        goesElsewhere |= implementers.contains(type) || owner.hierarchy().contains(coverage);
      }
    }
    List<ClassFile> unextended =
        unextended(below, candidates).stream().filter(Glance::hasMarkedTests).toList();
    return new SpecScan(own, suites, unextended, own.isEmpty() && goesElsewhere);
  }

  /** An implementer's classes may be in any package, but they are the project's own. */
  private static List<ClassFile> implementers(List<ClassFile> kit, ClassPath classPath) {
    Set<ClassFile> unextended = unextended(kit, kit);
    return unextended.isEmpty()
        ? List.of()
        : classPath.folders().stream()
            .flatMap(folder -> classPath.in(folder).stream())
            .filter(
                type -> type.standsAlone() && !Collections.disjoint(type.hierarchy(), unextended))
            .toList();
  }

  private static Set<ClassFile> unextended(List<ClassFile> kit, Collection<ClassFile> heirs) {
    Set<ClassFile> unextended = new HashSet<>();
    for (ClassFile type : kit) {
      if (type.is(Modifier.ABSTRACT) && !type.isAnnotation() && Glance.hasSections(type)) {
        unextended.add(type);
      }
    }
    heirs.stream()
        .filter(type -> !unextended.isEmpty() && !type.is(Modifier.ABSTRACT))
        .forEach(type -> type.hierarchy().forEach(unextended::remove));
    return unextended;
  }

  /**
   * The jars whose tests carry a project's own annotation, if that comes from a jar too, as a TCK's
   * does. To spare reading each library, only classes that are named like tests are looked at.
   */
  private static List<ClassRoot> jarsOfTests(CitationRules rules, ClassPath classPath) {
    boolean isPublished =
        rules.annotationTypes(classPath).stream()
            .flatMap(type -> classPath.rootOf(type).stream())
            .anyMatch(root -> !root.isFolder());
    List<ClassRoot> jars = new ArrayList<>();
    for (ClassRoot jar : isPublished ? classPath.jars() : List.<ClassRoot>of()) {
      List<String> names = jar.classNames().stream().filter(TEST_NAME.asMatchPredicate()).toList();
      if (classPath.in(jar, names).stream().anyMatch(type -> Glance.cites(type, rules))) {
        jars.add(jar);
      }
    }
    return jars;
  }
}
