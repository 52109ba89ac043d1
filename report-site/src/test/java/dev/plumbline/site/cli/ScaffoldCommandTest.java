package dev.plumbline.site.cli;

import static dev.plumbline.site.cli.Invocation.manifest;
import static dev.plumbline.site.cli.Invocation.scaffold;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.declared.Declarations;
import dev.plumbline.harness.declared.DeclaredClass;
import dev.plumbline.manifest.io.AtomicFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScaffoldCommandTest {
  private static final String MANIFEST =
      """
      format: 1
      spec: {id: demo, title: Demo, url: "https://example.org"}
      sections:
        - {number: 1, title: Group}
        - {number: 1.1, title: Rules, anchor: a, requirements: [
            {id: class, summary: "*/ \\\\u000a \\" \\n"}, {id: a-b}, {id: a.b}, {id: c, level: may}]}
        - {number: 1.2, title: RULES, anchor: b}
        - {number: 2, title: "3 \\"é\\" \\\\u0022 %s 鍵", anchor: c}
        - {number: 3, title: Notes, normative: false}
      """;

  @TempDir Path folder;
  private Path file;
  private Path sources;

  @BeforeEach
  void writeManifest() {
    file = folder.resolve("src/test/resources/specs/demo.yaml");
    sources = folder.resolve("src/test/java");
    AtomicFiles.write(file, MANIFEST);
  }

  @Test
  void writes_classes_that_compile_keep_any_title_and_cover_nothing() {
    assertThat(scaffold(file, "--out", sources).exit()).isZero();
    List<DeclaredClass> classes = Declarations.scan(compile(), List.of()).classes();
    assertThat(classes)
        .map(c -> c.section() + " " + c.title() + " " + c.tests().size())
        .containsExactlyInAnyOrder("1.1 Rules 3", "1.2 RULES 1", "2 3 \"é\" \\u0022 %s 鍵 1");
    assertThat(classes).noneMatch(DeclaredClass::hasRealTests);
    assertThat(sources.resolve("demo/SpecCoverageTests.java"))
        .content()
        .contains("@SpecCoverage(\"specs/demo.yaml\")");
  }

  @Test
  void quotes_each_requirement_in_a_comment_that_stays_a_comment() {
    // RFC text needs none of the importers' optional libraries.
    Path spec = folder.resolve("docs/spec.txt");
    AtomicFiles.write(
        spec,
        "Request for Comments: 9000\n\n1.  Keys\n\n   A key MUST NOT hold \\u000a or \\user or */"
            + " at all,".repeat(12)
            + " ever.\n");
    Path imported = file.resolveSibling("rfc.yaml");
    manifest("import", spec, "--out", imported);
    scaffold(imported, "--out", sources, "--package", "demo");
    assertThat(sources.resolve("demo/KeysConformanceTests.java"))
        .content()
        .containsPattern("  // spec.txt:5: A key MUST NOT hold .*\n  // .* ever.\n  @Test");
    assertThat(compile()).isNotEmptyDirectory();
    scaffold(imported, "--out", sources, "--package", "quiet", "--no-words");
    assertThat(sources.resolve("quiet/KeysConformanceTests.java"))
        .content()
        .doesNotContain("A key");
  }

  @Test
  void leaves_existing_files_and_sections_alone() {
    Path namesake = sources.resolve("demo/RulesConformanceTests.java");
    AtomicFiles.write(namesake, "// @SpecSection(\"1.1\")");
    AtomicFiles.write(
        sources.resolve("demo/more/Mine.java"), "@SpecSection(title = \"x\", value = \"§1.2\")");
    AtomicFiles.write(sources.resolve("All.java"), "@SpecCoverage(\"demo.yaml\")");
    scaffold(file, "--out", sources, "--section", "1");
    assertThat(sources.resolve("demo").toFile().list())
        .containsExactlyInAnyOrder(
            "RulesConformanceTests.java", "RulesConformance1_1Tests.java", "more");
    assertThat(namesake).hasContent("// @SpecSection(\"1.1\")");
    assertThat(scaffold(file, "--out", sources, "--section", "1").out())
        .isEqualTo("Every section has a class already.\n");
  }

  @Test
  void refuses_a_bad_package_or_section() {
    assertThat(scaffold(file, "--out", sources, "--package", "../x").err())
        .contains("not a Java package name");
    assertThat(scaffold(file, "--out", sources, "--section", "9.9").err())
        .contains("there is no section 9.9");
    assertThat(sources).doesNotExist();
  }

  @Test
  void diff_names_the_compiled_classes_to_renumber_or_read_again() {
    scaffold(file, "--out", sources);
    Path classes = compile();
    Path newer = folder.resolve("newer.yaml");
    AtomicFiles.write(newer, MANIFEST.replace("1.2", "1.3").replace("{id: a-b}, ", ""));
    assertThat(manifest("diff", file, newer, "--tests", classes).out())
        .endsWith(
            """
            Test classes: 2 of 3 affected
              demo.RULESConformance1_2Tests
                renumber  1.2 -> 1.3
              demo.RulesConformanceTests
                reread    1.1/a-b was removed
            """);
    assertThat(manifest("diff", file, newer, "--tests", classes, "--json").out())
        .contains("\"class\": \"demo.RulesConformanceTests\"");
    assertThat(manifest("diff", file, newer, "--tests", sources).err())
        .contains("found no @SpecSection classes");
  }

  private Path compile() {
    Path classes = folder.resolve("classes");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-d",
                classes.toString(),
                "-cp",
                System.getProperty("java.class.path")));
    for (File source : sources.resolve("demo").toFile().listFiles()) {
      arguments.add(source.toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    return classes;
  }
}
