package dev.plumbline.site.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;

/** Somebody's suite for a spec of Roman numerals, compiled from source into a jar of its own. */
final class SuiteJar {
  private static final String MANIFEST =
      """
      format: 1
      spec: {id: roman, title: Roman numerals, url: "https://example.org/roman"}
      sections:
        - number: 1
          title: Adding
          anchor: adding
          requirements:
            - {id: sum, level: must, summary: Letters add up.}
            - {id: case, level: should, summary: Small letters are read too.}
        - {number: 2, title: Subtracting, anchor: subtracting}
      """;

  private static final String SOURCE =
      """
      package roman;

      import static org.junit.jupiter.api.Assertions.assertEquals;

      import dev.plumbline.harness.*;
      import dev.plumbline.harness.run.*;
      import java.util.*;
      import org.junit.jupiter.api.Test;

      @SpecCoverage(value = "roman.yaml", target = Reader.class)
      class CoverageTests {}

      @SpecSection("1")
      class AddingTests {
        @Test @Requirement("sum") void adds() { assertEquals(6, Reader.read("VI")); }
        @Test @Requirement("case") void small() { assertEquals(6, Reader.read("vi")); }
      }

      @SpecSection("2")
      class SubtractingTests {
        @Test @Requirement("1/sum") void adds_the_rest() { assertEquals(2, Reader.read("II")); }
        @Test void subtracts() { assertEquals(4, Reader.read("IV")); }
      }

      class Reader implements TargetProvider {
        String flaw;

        public Description start(Context context) {
          flaw = context.parameter("roman.flaw").orElse("none");
          return new Description(context.parameter("plumbline.target.name").orElse("built-in"), "1");
        }

        static int read(String text) {
          String flaw = TargetProvider.current(Reader.class).orElseThrow().flaw;
          if (flaw.equals("memory")) throw new OutOfMemoryError("Java heap space");
          String letters = flaw.equals("capitals") ? text : text.toUpperCase();
          if (!flaw.equals("adds")) letters = letters.replace("IV", "IIII");
          return letters.chars().map(c -> c == 'V' ? 5 : c == 'I' ? 1 : 0).sum();
        }
      }

      public class RomanSuite implements Suite, TargetKind {
        static final Option FLAW = new Option("--flaw", "NAME=FLAW", "A reader with 100% of a flaw.");

        public String id() { return "numerals"; }
        public Class<?> coverageClass() { return CoverageTests.class; }
        public List<TargetKind> targetKinds() { return List.of(this); }
        public boolean runsInParallel() { return true; }
        public Optional<String> shippedGaps(String target) { return Optional.of(target + ".yaml"); }
        public List<Option> options() { return List.of(FLAW); }

        public List<ChosenTarget> targets(Arguments arguments) {
          return arguments.pairs(FLAW).entrySet().stream()
              .map(e -> new ChosenTarget(e.getKey(), Map.of("roman.flaw", e.getValue()), "--flaw " + e))
              .toList();
        }
      }
      """;

  private static final String SHIPPED_GAPS =
      """
      format: 1
      target: {name: known}
      gaps:
        - reason: It only ever adds.
          tests: ["SubtractingTests#subtracts"]
      """;

  /** The same classes, with and without the service file. */
  final Path withService;

  final Path bare;

  SuiteJar(Path folder) throws IOException {
    Path classes = Files.createDirectories(folder.resolve("classes"));
    Path source = Files.writeString(folder.resolve("RomanSuite.java"), SOURCE);
    tool("javac", "-proc:none", "-cp", classPath(), "-d", classes.toString(), source.toString());
    for (var file : Map.of("roman.yaml", MANIFEST, "known.yaml", SHIPPED_GAPS).entrySet()) {
      Files.writeString(classes.resolve(file.getKey()), file.getValue());
    }
    bare = pack(classes, folder.resolve("bare.jar"));
    Files.writeString(
        Files.createDirectories(classes.resolve("META-INF/services"))
            .resolve("dev.plumbline.harness.run.Suite"),
        "roman.RomanSuite\n");
    withService = pack(classes, folder.resolve("roman suite.jar"));
  }

  private static String classPath() {
    return System.getProperty("java.class.path");
  }

  private static Path pack(Path classes, Path jar) {
    tool("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }

  private static void tool(String name, String... args) {
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log, true);
    int exit = ToolProvider.findFirst(name).orElseThrow().run(out, out, args);
    assertThat(exit).as(log.toString()).isZero();
  }
}
