package dev.plumbline.conformance.benchmark;

import static dev.plumbline.conformance.benchmark.Job.WORK;

import dev.plumbline.harness.SpecSection;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.ToolProvider;

/** Generated tests that do next to nothing, so that all the time measured is overhead. */
final class SyntheticSuite {
  private static final int TESTS_PER_CLASS = 20;
  private static final int SECTIONS_PER_CHAPTER = 25;
  private static final String CONSOLE = "libraries/junit-platform-console-standalone.jar";

  /** How the tests are written. */
  enum Style {
    PLAIN,
    SECTION_CLASSES,
    CITED_METHODS,
    DYNAMIC_TESTS,
    CASES
  }

  private final Path folder;
  private final Style style;
  private final boolean annotated;
  private final int classes;
  private final int tests;
  private final List<String> classPath = new ArrayList<>();

  private SyntheticSuite(Style style, int classes, int tests) {
    this.folder = WORK.resolve(style.name().toLowerCase(Locale.ROOT) + "-" + classes);
    this.style = style;
    this.annotated = style != Style.PLAIN && style != Style.DYNAMIC_TESTS;
    this.classes = classes;
    this.tests = tests;
  }

  static SyntheticSuite of(Style style, int classes) {
    return new SyntheticSuite(style, classes, TESTS_PER_CLASS);
  }

  static SyntheticSuite single() {
    return new SyntheticSuite(Style.PLAIN, 1, 1);
  }

  Path results() {
    return folder.resolve("results");
  }

  ProcessBuilder command() {
    try {
      if (classPath.isEmpty()) {
        prepare();
      }
      // Every round starts as the first does, with no earlier results to replace.
      Files.deleteIfExists(results().resolve("implementation.json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new ProcessBuilder(
        Job.java(),
        "-Xmx1g",
        "-cp",
        String.join(File.pathSeparator, classPath),
        "org.junit.platform.console.ConsoleLauncher",
        "execute",
        "--select-package=synthetic",
        "--details=summary",
        "--fail-if-no-tests",
        "--config=plumbline.results.dir=" + results());
  }

  private void prepare() throws IOException {
    classPath.add(WORK.resolve(CONSOLE).toString());
    if (annotated) {
      String version = SpecSection.class.getPackage().getImplementationVersion();
      for (String module : List.of("manifest", "harness")) {
        classPath.add("%1$s/target/plumbline-%1$s-%2$s.jar".formatted(module, version));
      }
      for (String library : List.of("jackson-core", "snakeyaml-engine")) {
        classPath.add(WORK.resolve("libraries/" + library + ".jar").toString());
      }
    }
    Path compiled = folder.resolve("compiled");
    if (!Files.exists(compiled)) {
      compile(write());
      Files.createFile(compiled);
    }
    classPath.add(folder.resolve("classes").toString());
  }

  private List<String> write() throws IOException {
    List<String> sources = new ArrayList<>();
    StringBuilder manifest =
        new StringBuilder("format: 1\nspec: {id: synthetic, title: Synthetic}\nsections:\n");
    for (int i = 0; i < classes; i++) {
      String section = (i / SECTIONS_PER_CHAPTER + 1) + "." + (i % SECTIONS_PER_CHAPTER + 1);
      manifest.append(
          "  - {number: %s, title: Part %d, anchor: part-%d}\n".formatted(section, i, i));
      String annotation =
          style == Style.SECTION_CLASSES
              ? "@dev.plumbline.harness.SpecSection(\"" + section + "\")"
              : "";
      sources.add(source("Part" + i + "Tests", annotation, methods(section)));
    }
    if (annotated) {
      sources.add(
          source("CoverageTests", "@dev.plumbline.harness.SpecCoverage(\"spec.yaml\")", ""));
      Files.writeString(
          Files.createDirectories(folder.resolve("classes")).resolve("spec.yaml"), manifest);
    }
    return sources;
  }

  private String methods(String section) {
    String each =
        "return java.util.stream.IntStream.range(0, %d).mapToObj(i -> %s(\"test\" + i, () -> org.junit.jupiter.api.Assertions.assertEquals(i, Integer.parseInt(String.valueOf(i))))%s);";
    if (style == Style.CASES) {
      return "@dev.plumbline.harness.SpecCases static java.util.stream.Stream<dev.plumbline.harness.SpecCase> all() { %s }\n"
          .formatted(
              each.formatted(
                  tests, "dev.plumbline.harness.SpecCase.of", ".cites(\"" + section + "\")"));
    }
    if (style == Style.DYNAMIC_TESTS) {
      return "@org.junit.jupiter.api.TestFactory java.util.stream.Stream<org.junit.jupiter.api.DynamicTest> all() { %s }\n"
          .formatted(each.formatted(tests, "org.junit.jupiter.api.DynamicTest.dynamicTest", ""));
    }
    StringBuilder methods = new StringBuilder();
    for (int i = 0; i < tests; i++) {
      if (style == Style.CITED_METHODS) {
        methods.append("@dev.plumbline.harness.Requirement(\"%s\") ".formatted(section));
      }
      methods.append(
          "@org.junit.jupiter.api.Test void test%d() { org.junit.jupiter.api.Assertions.assertEquals(%d, Integer.parseInt(\"%d\")); }\n"
              .formatted(i, i, i));
    }
    return methods.toString();
  }

  private String source(String name, String annotation, String body) throws IOException {
    Path file = Files.createDirectories(folder.resolve("sources")).resolve(name + ".java");
    Files.writeString(
        file, "package synthetic;\n%s\nclass %s {\n%s}\n".formatted(annotation, name, body));
    return file.toString();
  }

  private void compile(List<String> sources) {
    List<String> arguments = new ArrayList<>(sources);
    arguments.addAll(List.of("-nowarn", "-proc:none", "-d", folder.resolve("classes").toString()));
    arguments.addAll(List.of("-cp", String.join(File.pathSeparator, classPath)));
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException("The generated tests in " + folder + " do not compile");
    }
  }
}
