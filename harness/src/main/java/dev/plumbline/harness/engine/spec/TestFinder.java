package dev.plumbline.harness.engine.spec;

import dev.plumbline.harness.declared.CoverageClasses;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.OwnCopy;
import dev.plumbline.harness.engine.config.Settings;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** Tells which spec test, if any, an engine's node stands for. It serves one discovery or run. */
public final class TestFinder {
  private final Settings settings;
  private final Map<Class<?>, ClassTests> classes = new ConcurrentHashMap<>();
  private final Map<Class<?>, Optional<Specification>> specs = new ConcurrentHashMap<>();
  private final Map<Optional<Class<?>>, List<Class<?>>> coverageOfSuites =
      new ConcurrentHashMap<>();

  /**
   * A spec test and its spec.
   *
   * @param test as the edition of the run has it, or null if only others do
   */
  public record Found(
      Class<?> coverageClass, @Nullable Specification spec, @Nullable DeclaredTest test) {}

  /**
   * The classes around a node.
   *
   * @param names from the nearest top-level class down
   * @param suite the outermost class of all
   */
  public record Around(@Nullable ClassTests tests, List<String> names, @Nullable Class<?> suite) {
    public static final Around NOTHING = new Around(null, List.of(), null);

    public boolean hasSpecTests() {
      return tests != null && tests.coverageClass() != null && !tests.written().isEmpty();
    }
  }

  public TestFinder(Settings settings) {
    this.settings = settings;
  }

  public ClassTests in(Class<?> topLevelClass) {
    ClassTests known = classes.get(topLevelClass);
    if (known == null) {
      Class<?> type = OwnCopy.of(topLevelClass);
      Class<?> coverage =
          OwnCopy.seesAnotherPlumbline(type) ? null : CoverageClasses.of(type).orElse(null);
      known = new ClassTests(type, coverage, coverage == null ? null : spec(coverage));
      classes.put(topLevelClass, known);
    }
    return known;
  }

  /** Null if it cannot be read. */
  public @Nullable Specification spec(Class<?> coverageClass) {
    return specs
        .computeIfAbsent(coverageClass, c -> Optional.ofNullable(Specification.find(c, settings)))
        .orElse(null);
  }

  /** What is around the children of a node with this source. */
  public Around below(Around outer, @Nullable TestSource source) {
    if (!(source instanceof ClassSource named) || outer.names.contains(named.getClassName())) {
      return outer;
    }
    try {
      Class<?> type = named.getJavaClass();
      if (outer.tests != null && isInner(type)) {
        List<String> names = new ArrayList<>(outer.names);
        names.add(type.getName());
        return new Around(outer.tests, names, outer.suite);
      }
      return new Around(
          in(type), List.of(type.getName()), Objects.requireNonNullElse(outer.suite, type));
    } catch (JUnitException | LinkageError doesNotLoad) {
      return Around.NOTHING;
    }
  }

  /** Null for a method that is no spec test. */
  public @Nullable Found method(Around around, MethodSource source) {
    // An engine need not have a node for the class.
    Around own =
        around.tests == null ? below(around, ClassSource.from(source.getClassName())) : around;
    ClassTests tests = own.tests;
    Class<?> coverage = tests == null ? null : tests.coverageClass();
    if (tests == null || coverage == null) {
      return null;
    }
    DeclaredTest written = tests.find(own.names, source);
    return written == null ? null : new Found(coverage, tests.spec(), tests.here(written));
  }

  /** Null unless the node is a spec test that only its engine can list. */
  public @Nullable Found listed(Around around, UniqueId id) {
    for (Class<?> coverage :
        coverageOfSuites.computeIfAbsent(Optional.ofNullable(around.suite), this::coverageOf)) {
      Specification spec = spec(coverage);
      DeclaredTest written = spec == null ? null : spec.edition().written().test(id).orElse(null);
      if (spec != null && written != null) {
        return new Found(coverage, spec, spec.edition().here(written).orElse(null));
      }
    }
    return null;
  }

  public static boolean isInner(Class<?> type) {
    return !Modifier.isStatic(type.getModifiers()) && type.isMemberClass();
  }

  private List<Class<?>> coverageOf(Optional<Class<?>> suite) {
    return suite.isPresent()
        ? Stream.<Class<?>>ofNullable(in(suite.get()).coverageClass()).toList()
        : CoverageClasses.inFolders(Thread.currentThread().getContextClassLoader());
  }
}
