package dev.plumbline.site.internal.build;

import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.declared.Framework;
import dev.plumbline.harness.declared.Inventory;
import dev.plumbline.harness.declared.TestCode;
import dev.plumbline.harness.gate.Expected;
import dev.plumbline.harness.results.Run;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Spec;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The spec tests that a module declares, as its class files and sources show them. */
final class ExpectedTests {
  private static final Map<Framework, String> ENGINES =
      Map.of(
          Framework.JUPITER,
          "junit-jupiter",
          Framework.TESTNG,
          "testng",
          Framework.JUNIT4,
          "junit-vintage");
  private static final Manifest NO_MANIFEST =
      new Manifest(new Spec("unknown", "Unknown", null, null), List.of());

  private final BuildModule.Layout layout;
  private final Inventory inventory;
  private final Map<String, DeclaredTest> byId = new HashMap<>();

  /**
   * The tests of one coverage class.
   *
   * @param isOwn false if they are all in a dependency, of whose specs a module may pick some
   * @param tests with the coverage check
   */
  record OfSpec(String id, boolean isOwn, List<Expected> tests) {}

  ExpectedTests(BuildModule.Layout layout) {
    this.layout = layout;
    this.inventory =
        Inventory.of(
            Stream.concat(layout.classes().stream(), layout.scanned().stream()).toList(),
            layout.classPath());
    inventory
        .specs()
        .forEach(
            spec -> spec.tests().forEach(test -> byId.put(key(test.className(), test.id()), test)));
  }

  List<OfSpec> specs() {
    List<OfSpec> specs = new ArrayList<>();
    for (Inventory.OfSpec spec : inventory.specs()) {
      Manifest manifest = spec.document() == null ? NO_MANIFEST : spec.document().manifest();
      List<Expected> tests = new ArrayList<>();
      spec.tests().stream()
          .filter(DeclaredTest::covers)
          .forEach(test -> tests.add(describe(test, manifest)));
      spec.suites().forEach(suite -> tests.add(ofClass(suite)));
      if (spec.isOwn()) {
        tests.add(Expected.ofCheck(spec.coverageClass(), manifest));
      }
      boolean isOwn = tests.stream().map(Expected::className).distinct().anyMatch(this::isOwn);
      specs.add(
          new OfSpec(
              spec.document() == null ? spec.resource() : manifest.spec().id(), isOwn, tests));
    }
    return specs;
  }

  /** The module's own tests that no coverage class answers for, and that so give no results. */
  List<Expected> strays() {
    return inventory.strays().stream()
        .filter(test -> isOwn(test.className()))
        .map(test -> describe(test, NO_MANIFEST))
        .toList();
  }

  List<Expected> uncompiled() {
    return UncompiledTests.in(layout).stream().map(ExpectedTests::ofClass).toList();
  }

  Expected check(Manifest manifest) {
    return Expected.ofCheck(
        inventory.specs().stream()
            .filter(
                spec ->
                    spec.document() != null
                        && spec.document().manifest().spec().id().equals(manifest.spec().id()))
            .map(Inventory.OfSpec::coverageClass)
            .findFirst()
            .orElse("SpecCoverageTests"),
        manifest);
  }

  /** Results know more than class files do, such as the cases and the numbers of an edition. */
  Expected describe(Run.NotRun test, Manifest manifest) {
    DeclaredTest declared = byId.get(key(test.className(), test.id()));
    return declared == null
        ? Expected.of(test, manifest, Set.of(), "")
        : Expected.of(test, manifest, declared.tags(), engineOf(declared));
  }

  private Expected describe(DeclaredTest test, Manifest manifest) {
    return describe(
        new Run.NotRun(test.id(), test.section(), test.requirements(), test.className()), manifest);
  }

  private boolean isOwn(String className) {
    return layout.classes().stream()
        .anyMatch(root -> Files.exists(root.resolve(className.replace('.', '/') + ".class")));
  }

  private static String engineOf(DeclaredTest test) {
    return test.code() instanceof TestCode.OfMethod method && !method.isMirrored()
        ? ENGINES.getOrDefault(method.framework(), "")
        : Expected.OWN_ENGINE;
  }

  private static Expected ofClass(String name) {
    return new Expected(
        new Run.NotRun(name.substring(name.lastIndexOf('.') + 1), "", List.of(), name),
        Set.of(),
        "");
  }

  private static String key(String className, String id) {
    return className + " " + TestResult.methodId(id);
  }
}
