package dev.plumbline.harness.declared;

import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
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

/** A set of {@code @SpecSection} classes and their tests, in the order of their names. */
public final class Declarations {
  private static final ClassValue<Declarations> BY_COVERAGE_CLASS =
      new ClassValue<>() {
        @Override
        protected Declarations computeValue(Class<?> coverage) {
          SectionScan scan = SectionScan.of(coverage);
          return new Declarations(scan.classes(), scan.isReplaced());
        }
      };

  private final List<DeclaredClass> classes = new ArrayList<>();
  private final Map<String, DeclaredTest> tests = new LinkedHashMap<>();
  private final Map<Class<?>, List<DeclaredTest>> byTopLevelClass = new HashMap<>();

  private final Map<Class<?>, List<String>> warnings = new HashMap<>();
  private final boolean isReplaced;

  private Declarations(List<Class<?>> types, boolean isReplaced) {
    this.isReplaced = isReplaced;
    Map<String, Integer> namesakes = new HashMap<>();
    types.forEach(type -> namesakes.merge(shortName(type), 1, Integer::sum));
    for (Class<?> type : types) {
      boolean clashes = namesakes.getOrDefault(shortName(type), 0) > 1;
      try {
        add(type, clashes ? type.getName().replace('$', '.') : shortName(type));
      } catch (LinkageError e) {
        throw SectionScan.doesNotLoad(type.getName(), e);
      }
    }
  }

  /** All that a {@code @SpecCoverage} class covers. The class path is scanned once. */
  public static Declarations of(Class<?> coverageClass) {
    return BY_COVERAGE_CLASS.get(coverageClass);
  }

  /** Just one top-level class and what is nested in it. */
  public static Declarations ofClass(Class<?> type) {
    return new Declarations(List.of(type), false);
  }

  /**
   * All in a folder or jar of compiled classes, of any spec. No code of theirs is run.
   *
   * @param classPath where the classes that they extend or name in signatures are
   */
  public static Declarations scan(Path root, List<Path> classPath) {
    if (!Files.exists(root)) {
      throw new InputException(
          root.toString(), "there is no such folder or jar", "Compile the tests first");
    }
    try {
      List<URL> urls = new ArrayList<>(List.of(root.toUri().toURL()));
      for (Path entry : classPath) {
        urls.add(entry.toUri().toURL());
      }
      try (URLClassLoader loader =
          new URLClassLoader(urls.toArray(URL[]::new), Declarations.class.getClassLoader())) {
        List<Class<?>> types =
            SectionScan.withSections(ClassPath.classNames(root.toFile()), loader);
        return new Declarations(types.stream().filter(JupiterRules::isTopLevel).toList(), false);
      }
    } catch (IOException e) {
      throw InputException.cannot("read", root, e);
    }
  }

  /** Whether Jupiter would run this class on its own, and it or one nested in it has a section. */
  public static boolean isSpecClass(Class<?> type) {
    return JupiterRules.isTopLevel(type) && ClassReader.hasSections(type);
  }

  /** With other classes in place of these, such as those of one edition. */
  public Declarations with(List<DeclaredClass> others) {
    Declarations changed = new Declarations(List.of(), isReplaced);
    changed.warnings.putAll(warnings);
    changed.classes.addAll(others);
    for (DeclaredClass declared : others) {
      for (DeclaredTest test : declared.tests()) {
        changed.tests.put(test.id(), test);
        changed
            .byTopLevelClass
            .computeIfAbsent(test.classes().get(0), t -> new ArrayList<>())
            .add(test);
      }
    }
    return changed;
  }

  /** Whether another coverage class has taken the place of this one, which then checks nothing. */
  public boolean isReplaced() {
    return isReplaced;
  }

  /** What {@link IdleAnnotations} would say of one of these classes, without reading it again. */
  public List<String> warningsAbout(Class<?> topLevelClass) {
    return warnings.getOrDefault(topLevelClass, List.of());
  }

  public List<DeclaredClass> classes() {
    return Collections.unmodifiableList(classes);
  }

  public Collection<DeclaredTest> tests() {
    return Collections.unmodifiableCollection(tests.values());
  }

  public List<DeclaredTest> testsIn(Class<?> topLevelClass) {
    return byTopLevelClass.getOrDefault(topLevelClass, List.of());
  }

  /** The method that the id of a test or case names. */
  public Optional<DeclaredTest> test(String id) {
    return Optional.ofNullable(tests.get(TestResult.methodId(id)));
  }

  /** The top-level class to select in order to run the test, case or class with this id. */
  public Optional<Class<?>> classOf(String id) {
    return tests.values().stream()
        .filter(test -> test.isSelectedBy(id))
        .findFirst()
        .map(test -> test.classes().get(0));
  }

  private void add(Class<?> type, String id) {
    List<DeclaredTest> own = new ArrayList<>();
    ClassReader reader = ClassReader.read(type, id);
    warnings.put(type, reader.warnings());
    for (DeclaredClass declared : reader.classes()) {
      classes.add(declared);
      own.addAll(declared.tests());
    }
    own.forEach(test -> tests.put(test.id(), test));
    byTopLevelClass.put(type, List.copyOf(own));
  }

  private static String shortName(Class<?> type) {
    return type.getName().substring(type.getName().lastIndexOf('.') + 1).replace('$', '.');
  }
}
