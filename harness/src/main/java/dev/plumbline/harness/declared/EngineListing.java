package dev.plumbline.harness.declared;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClasspathRoots;

import dev.plumbline.harness.SpecCoverage;
import dev.plumbline.harness.declared.classfile.ClassFile;
import dev.plumbline.harness.declared.classfile.ClassRoot;
import dev.plumbline.harness.declared.classfile.MethodInfo;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.citation.Citation;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.ClasspathResourceSource;
import org.junit.platform.engine.support.descriptor.FilePosition;
import org.junit.platform.engine.support.descriptor.FileSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Asks other engines for the tests that no annotation marks, such as the scenarios of a suite. The
 * coverage check must know them whatever is selected, and in whichever fork it runs.
 */
public final class EngineListing {
  private static final Set<String> ENGINES_WITH_KNOWN_RULES =
      Set.of("plumbline", "junit-jupiter", "junit-vintage", "testng");
  private static final ThreadLocal<Boolean> IS_LISTING = ThreadLocal.withInitial(() -> false);

  private final ClassLoader loader;
  private final Map<ClassFile, Set<String>> methodsByClass = new HashMap<>();
  private final Map<String, DeclaredTest> byKey = new LinkedHashMap<>();
  private final Map<String, String> fileLabels = new HashMap<>();
  private final CaseLabels files = new CaseLabels();

  EngineListing(ClassLoader loader) {
    this.loader = loader;
  }

  /**
   * Whether the discovery on this thread is only such a question, which our engine stays out of.
   */
  public static boolean isInProgress() {
    return IS_LISTING.get();
  }

  /** What a unique id is inside any suite and outside all. */
  public static String keyOf(UniqueId id) {
    String text = id.toString();
    return text.substring(Math.max(0, text.lastIndexOf("[engine:")));
  }

  /** Whether a class holds no test itself, but has an engine find some. */
  static boolean isSuite(ClassFile type) {
    return type.standsAlone()
        && type.annotations().has(Framework.TESTABLE)
        && !type.annotations().has(SpecCoverage.class);
  }

  /** Whether some engine takes a method for a test. */
  boolean isTest(ClassFile type, MethodInfo method) {
    return methodsByClass
        .computeIfAbsent(type, this::testMethods)
        .contains(DeclaredTest.nameOf(method));
  }

  /**
   * Those of the suites whose tags cite. If there are none, those that engines find by themselves.
   */
  List<DeclaredTest> taggedTests(
      List<ClassFile> suites, List<ClassRoot> roots, CitationRules rules) {
    for (ClassFile suite : suites) {
      addAll(List.of(selectClass(loader, suite.name())), List.of(suite), rules);
    }
    if (suites.isEmpty()) {
      Set<Path> paths =
          roots.stream().map(root -> root.file().toPath()).collect(Collectors.toSet());
      addAll(selectClasspathRoots(paths), List.of(), rules);
    }
    return List.copyOf(byKey.values());
  }

  private Set<String> testMethods(ClassFile type) {
    return discover(List.of(selectClass(loader, type.name()))).stream()
        .flatMap(
            plan -> plan.getRoots().stream().flatMap(root -> plan.getDescendants(root).stream()))
        .flatMap(node -> node.getSource().stream())
        .filter(MethodSource.class::isInstance)
        .map(source -> ((MethodSource) source).getMethodName())
        .collect(Collectors.toSet());
  }

  private void addAll(
      List<? extends DiscoverySelector> selectors, List<ClassFile> suite, CitationRules rules) {
    discover(selectors)
        .ifPresent(plan -> plan.getRoots().forEach(root -> addBelow(plan, root, "", suite, rules)));
  }

  /**
   * Ids follow the tree below an engine: {@code file#name[name]}.
   *
   * @param id that of the parent, or empty for an engine or a suite
   */
  private void addBelow(
      TestPlan plan, TestIdentifier parent, String id, List<ClassFile> suite, CitationRules rules) {
    CaseLabels labels = new CaseLabels();
    for (TestIdentifier node : plan.getChildren(parent)) {
      if (node.getSource().orElse(null) instanceof MethodSource) {
        continue;
      }
      String type = node.getUniqueIdObject().getLastSegment().getType();
      String label = labels.next(node.getDisplayName());
      String own =
          type.equals("engine") || type.equals("suite")
              ? ""
              : id.isEmpty()
                  ? fileLabel(node) + (node.isTest() ? "#" + label : "")
                  : id.contains("#") ? id + "[" + label + "]" : id + "#" + label;
      List<Citation> citations =
          rules.inTags(node.getTags().stream().map(TestTag::getName).toList());
      if (node.isTest() && !citations.isEmpty()) {
        String key = keyOf(node.getUniqueIdObject());
        String className = suite.isEmpty() ? DeclaredTest.classId(own) : suite.get(0).name();
        String name = nameOf(plan, node, own);
        TestResult.Source source =
            new TestResult.Source(
                className,
                TestResult.methodId(own).replaceFirst(".*#", ""),
                fileOf(node),
                lineOf(node));
        TestCode code = new TestCode.OfEngine(suite, key, name, source);
        byKey.putIfAbsent(
            key,
            new DeclaredTest(own, code, "", List.of(), citations, null, null, false, false, false));
      }
      addBelow(plan, node, own, suite, rules);
    }
  }

  /** An example's own name is only its number. */
  private static String nameOf(TestPlan plan, TestIdentifier node, String id) {
    return id.endsWith("]")
        ? nameOf(plan, plan.getParent(node).orElseThrow(), id.substring(0, id.lastIndexOf('[')))
            + " / "
            + node.getDisplayName()
        : node.getDisplayName();
  }

  private String fileLabel(TestIdentifier node) {
    String path = fileOf(node);
    String name = path.isEmpty() ? node.getDisplayName() : path.replaceFirst(".*[/:]", "");
    return fileLabels.computeIfAbsent(keyOf(node.getUniqueIdObject()), key -> files.next(name));
  }

  /** Results hold no path of the machine. */
  private static String fileOf(TestIdentifier node) {
    TestSource source = node.getSource().orElse(null);
    if (source instanceof ClasspathResourceSource resource) {
      return resource.getClasspathResourceName();
    }
    if (source instanceof FileSource file) {
      Path here = Path.of("").toAbsolutePath();
      Path path = file.getFile().toPath();
      return path.startsWith(here)
          ? here.relativize(path).toString().replace('\\', '/')
          : file.getFile().getName();
    }
    return "";
  }

  private static int lineOf(TestIdentifier node) {
    TestSource source = node.getSource().orElse(null);
    Optional<FilePosition> position =
        source instanceof ClasspathResourceSource resource
            ? resource.getPosition()
            : source instanceof FileSource file ? file.getPosition() : Optional.empty();
    return position.map(FilePosition::getLine).orElse(0);
  }

  /** Empty if there is no engine to ask. */
  private Optional<TestPlan> discover(List<? extends DiscoverySelector> selectors) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    IS_LISTING.set(true);
    try {
      TestEngine[] engines =
          ServiceLoader.load(TestEngine.class, loader).stream()
              .map(ServiceLoader.Provider::get)
              .filter(engine -> !ENGINES_WITH_KNOWN_RULES.contains(engine.getId()))
              .toArray(TestEngine[]::new);
      if (engines.length == 0) {
        return Optional.empty();
      }
      LauncherConfig config =
          LauncherConfig.builder()
              .enableTestEngineAutoRegistration(false)
              .enableLauncherSessionListenerAutoRegistration(false)
              .enableLauncherDiscoveryListenerAutoRegistration(false)
              .enableTestExecutionListenerAutoRegistration(false)
              .enablePostDiscoveryFilterAutoRegistration(false)
              .addTestEngines(engines)
              .build();
      return Optional.of(
          LauncherFactory.create(config)
              .discover(LauncherDiscoveryRequestBuilder.request().selectors(selectors).build()));
    } catch (JUnitException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new InputException(
          "An engine could not list its tests: " + cause + ". Mend what it complains of.");
    } finally {
      IS_LISTING.remove();
      thread.setContextClassLoader(before);
    }
  }
}
