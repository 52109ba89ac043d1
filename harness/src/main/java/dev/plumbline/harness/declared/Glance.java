package dev.plumbline.harness.declared;

import dev.plumbline.harness.Advice;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecCases;
import dev.plumbline.harness.SpecGap;
import dev.plumbline.harness.SpecSection;
import dev.plumbline.harness.declared.classfile.Annotations;
import dev.plumbline.harness.declared.classfile.ClassFile;
import dev.plumbline.harness.declared.classfile.MethodInfo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What can be told of a class, and those nested in it, without reading its tests. */
final class Glance {
  private Glance() {}

  static boolean hasTests(ClassFile type) {
    return type.annotations().has(SpecSection.class) || hasMarkedTests(type);
  }

  static boolean hasMarkedTests(ClassFile type) {
    return !Framework.nestedIn(type).isEmpty()
        || type.methods().stream().anyMatch(method -> Framework.of(method, type) != null);
  }

  /** Whether it, or a class that is nested in it, has a {@code @SpecSection}. */
  static boolean hasSections(ClassFile type) {
    return anyNested(type, one -> one.annotations().has(SpecSection.class), new HashSet<>());
  }

  /** Whether {@link ClassReader} would find anything in it. */
  static boolean cites(ClassFile type, CitationRules rules) {
    Predicate<Annotations> cites =
        annotations ->
            annotations.has(SpecSection.class)
                || annotations.has(SpecCases.class)
                || !testAnnotations(annotations).isEmpty()
                || !rules.in(annotations, type.classPath()).isEmpty();
    return anyNested(
        type,
        one ->
            one.hierarchy().stream().map(ClassFile::annotations).anyMatch(cites)
                || Stream.concat(Stream.of(one), Framework.innerClassesOf(one).stream())
                    .flatMap(any -> any.methods().stream())
                    .map(MethodInfo::annotations)
                    .anyMatch(cites),
        new HashSet<>());
  }

  private static boolean anyNested(
      ClassFile type, Predicate<ClassFile> wanted, Set<ClassFile> seen) {
    return seen.add(type)
        && (wanted.test(type)
            || Framework.nestedIn(type).stream().anyMatch(inner -> anyNested(inner, wanted, seen)));
  }

  /** The names of those of ours that speak of one test. */
  static List<String> testAnnotations(Annotations annotations) {
    List<String> names = new ArrayList<>(0);
    for (Class<?> type : List.of(Requirement.class, SpecGap.class, Advice.class)) {
      if (annotations.has(type)) {
        names.add("@" + type.getSimpleName());
      }
    }
    return names;
  }

  static boolean staysWithJupiter(ClassFile type) {
    return type.classPath().find("org.jboss.arquillian.junit5.ArquillianExtension").isPresent()
        && anyNested(type, Framework::needsJupitersIds, new HashSet<>());
  }
}
