package dev.plumbline.harness.declared;

import dev.plumbline.harness.declared.classfile.ClassFile;
import dev.plumbline.harness.declared.classfile.ClassPath;
import dev.plumbline.harness.declared.classfile.ClassRoot;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.UniqueId;

/** A set of spec tests, in the order of the names of their classes. */
public final class Declarations {
  private final List<DeclaredClass> classes = new ArrayList<>();
  private final List<DeclaredTest> cited = new ArrayList<>();
  private final Map<String, DeclaredTest> tests = new LinkedHashMap<>();
  private final Map<String, List<DeclaredTest>> byClassName = new HashMap<>();
  private final Map<String, DeclaredTest> byEngineKey = new HashMap<>();
  private final Map<String, List<String>> warnings = new TreeMap<>();
  private final Map<String, String> problems = new LinkedHashMap<>();
  private final boolean isReplaced;

  private Declarations(boolean isReplaced) {
    this.isReplaced = isReplaced;
  }

  /** All that a {@code @SpecCoverage} class covers. This lists cases, and may ask other engines. */
  public static Declarations of(Class<?> coverageClass, Supplier<CitationRules> ofManifest) {
    ClassFile coverage =
        ClassPath.fileOf(coverageClass)
            .orElseThrow(
                () ->
                    new InputException(
                        coverageClass.getName(),
                        "its class file is not found",
                        "Put it in a folder or jar on the class path"));
    // The classes come first, since another thread may still be reading the manifest.
    coverage.classPath().inPackage(coverage.packageName(), true, coverage);
    CitationRules rules = ofManifest.get();
    ClassLoader loader = coverageClass.getClassLoader();
    SpecScan scan = SpecScan.of(coverage, rules);
    Declarations all = read(scan.classes(), rules, loader, scan.isReplaced());
    if (rules.readsTags()) {
      new EngineListing(loader)
          .taggedTests(scan.suites(), CoverageClasses.moduleOf(coverage), rules)
          .forEach(all::addCited);
    }
    all.problems.putAll(rules.problems(coverage.classPath()));
    for (ClassFile type : scan.unextended()) {
      String warning = "The tests of %s never run, since it is abstract and no class extends it.";
      all.warnings.put(type.name(), List.of(warning.formatted(shortName(type))));
    }
    return all;
  }

  /** Just one class that stands alone, and what is nested in it. */
  public static Declarations ofClass(Class<?> type) {
    return read(
        ClassPath.fileOf(type).filter(ClassFile::standsAlone).stream().toList(),
        CitationRules.NONE,
        type.getClassLoader(),
        false);
  }

  /**
   * All in a folder or jar of compiled classes, of any spec. No class is loaded.
   *
   * @param classPath where the classes that they extend are
   */
  public static Declarations scan(Path root, List<Path> classPath, CitationRules rules) {
    if (!Files.exists(root)) {
      throw new InputException(
          root.toString(), "there is no such folder or jar", "Compile the tests first");
    }
    return ClassPath.within(
        Stream.concat(Stream.of(root), classPath.stream()).toList(),
        files ->
            read(
                files.in(new ClassRoot(root.toFile())).stream()
                    .filter(type -> type.standsAlone() && Glance.cites(type, rules))
                    .toList(),
                rules,
                null,
                false));
  }

  /** As a manifest without {@code citations} would have it. */
  public static Declarations scan(Path root, List<Path> classPath) {
    return scan(root, classPath, CitationRules.NONE);
  }

  /**
   * Classes of one name get their package in front. Gaps files hold the ids of section classes, so
   * these keep their short names beside other classes.
   */
  static Declarations read(
      List<ClassFile> types,
      CitationRules rules,
      @Nullable ClassLoader loader,
      boolean isReplaced) {
    Declarations all = new Declarations(isReplaced);
    Map<String, List<ClassFile>> namesakes =
        types.stream().collect(Collectors.groupingBy(Declarations::shortName));
    for (ClassFile type : types) {
      boolean clashes =
          namesakes.getOrDefault(shortName(type), List.of()).stream()
              .anyMatch(other -> other != type && (isSettled(other) || !isSettled(type)));
      String id = clashes ? type.name().replace('$', '.') : shortName(type);
      ClassReader reader = new ClassReader(type, id, rules, loader);
      reader.sections().forEach(all::add);
      reader.cited().forEach(all::addCited);
      all.warnings.put(type.name(), reader.warnings());
      all.problems.putAll(reader.unrunnable());
    }
    return all;
  }

  /** With other tests in place of these, such as those of one edition. */
  public Declarations with(List<DeclaredClass> otherClasses, List<DeclaredTest> otherCited) {
    Declarations changed = new Declarations(isReplaced);
    changed.warnings.putAll(warnings);
    changed.problems.putAll(problems);
    otherClasses.forEach(changed::add);
    otherCited.forEach(changed::addCited);
    return changed;
  }

  /** Whether another coverage class has taken the place of this one, which then checks nothing. */
  public boolean isReplaced() {
    return isReplaced;
  }

  /** A sentence for each annotation that has no effect, so that none is ignored in silence. */
  public List<String> warnings() {
    return warnings.values().stream().flatMap(List::stream).toList();
  }

  /** Null if the class is not among those that were read. */
  public @Nullable List<String> warningsAbout(Class<?> topLevelClass) {
    return warnings.get(topLevelClass.getName());
  }

  /**
   * Tests that cannot run and faults in the manifest's {@code citations}, by what they are about.
   */
  public Map<String, String> problems() {
    return Collections.unmodifiableMap(problems);
  }

  /** The classes and methods that have a {@code @SpecSection}. */
  public List<DeclaredClass> classes() {
    return Collections.unmodifiableList(classes);
  }

  /** The tests that are in none of {@link #classes}. */
  public List<DeclaredTest> cited() {
    return Collections.unmodifiableList(cited);
  }

  public Collection<DeclaredTest> tests() {
    return Collections.unmodifiableCollection(tests.values());
  }

  public List<DeclaredTest> testsIn(Class<?> topLevelClass) {
    return byClassName.getOrDefault(topLevelClass.getName(), List.of());
  }

  /** The test with this id, or else the method of the case that it names. */
  public Optional<DeclaredTest> test(String id) {
    DeclaredTest exact = tests.get(id);
    return Optional.ofNullable(exact != null ? exact : tests.get(TestResult.methodId(id)));
  }

  /** The test that only its engine can list, and that has this id there. */
  public Optional<DeclaredTest> test(UniqueId id) {
    return byEngineKey.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(byEngineKey.get(EngineListing.keyOf(id)));
  }

  private void add(DeclaredClass declared) {
    classes.add(declared);
    declared.tests().forEach(this::index);
  }

  private void addCited(DeclaredTest test) {
    cited.add(test);
    index(test);
  }

  private void index(DeclaredTest test) {
    tests.put(test.id(), test);
    if (test.code() instanceof TestCode.OfEngine listed) {
      byEngineKey.put(listed.key(), test);
    } else {
      byClassName.computeIfAbsent(test.className(), name -> new ArrayList<>()).add(test);
    }
  }

  private static boolean isSettled(ClassFile type) {
    return Glance.hasSections(type) && CoverageClasses.byPackage(type).isPresent();
  }

  private static String shortName(ClassFile type) {
    return type.name().substring(type.name().lastIndexOf('.') + 1).replace('$', '.');
  }
}
