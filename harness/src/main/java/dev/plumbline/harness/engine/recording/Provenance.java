package dev.plumbline.harness.engine.recording;

import dev.plumbline.harness.declared.classfile.ClassFile;
import dev.plumbline.harness.engine.spec.Specification;
import dev.plumbline.harness.results.MadeFrom;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Says which tests and which import a spec's results are made from. */
final class Provenance {
  private Provenance() {}

  static MadeFrom of(Specification spec) {
    Set<ClassFile> outermost = new HashSet<>();
    spec.declarations()
        .tests()
        .forEach(test -> test.classes().stream().limit(1).forEach(outermost::add));
    Collection<List<ClassFile>> byRoot =
        outermost.stream()
            .collect(Collectors.groupingBy(type -> type.classPath().rootOf(type)))
            .values();
    return new MadeFrom(
        spec.origin().withoutSource(), byRoot.stream().map(Provenance::module).toList());
  }

  private static MadeFrom.Tests module(List<ClassFile> classes) {
    Set<ClassFile> code = new HashSet<>();
    classes.forEach(type -> addWithItsParts(type, code));
    long sum = code.stream().mapToLong(ClassFile::checksum).sum();
    return new MadeFrom.Tests(
        classes.stream().map(ClassFile::name).toList(),
        Runtime.version().feature(),
        Long.toHexString(sum));
  }

  private static void addWithItsParts(ClassFile type, Set<ClassFile> code) {
    if (code.add(type)) {
      type.supertypes().forEach(above -> addWithItsParts(above, code));
      type.memberClasses().forEach(inner -> addWithItsParts(inner, code));
    }
  }
}
