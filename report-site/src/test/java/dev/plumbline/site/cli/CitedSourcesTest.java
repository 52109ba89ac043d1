package dev.plumbline.site.cli;

import static dev.plumbline.site.cli.Invocation.manifest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.TextFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Renumbering, scaffolding and the diff, for tests that stand in no section class. */
class CitedSourcesTest {
  private static final String LOCK = "A door must lock when the drum begins to turn. ";
  private static final String OPEN = "Children must never be able to open it from inside. ";
  private static final String RING = "A timer must ring for three seconds at its end. ";
  private static final String DOORS = "## 1 Doors\n" + LOCK + OPEN + "\n";
  private static final String TIMERS = "## 2 Timers\n" + RING + "\n";
  private static final String SWAPPED = TIMERS.replace('2', '1') + DOORS.replace('1', '2');
  private static final String RULES =
      """
      citations:
        - {annotation: x.Spec, section: number, id: id, quote: text}
        - {tag: "spec-{citation}"}
      """;

  @TempDir Path folder;
  private Path tests;
  private Path manifest;

  @BeforeEach
  void importFirstEdition() {
    tests = folder.resolve("src/test/java");
    manifest = folder.resolve("m.yaml");
    importing(DOORS + TIMERS);
    write("m.yaml", TextFiles.read(manifest).replace("sections:", RULES + "sections:"));
  }

  private Invocation importing(String sections, Object... more) {
    Path source = write("spec.md", "# Demo\n" + sections);
    return manifest(
        Stream.concat(Stream.of("import", source, "--out", manifest), Stream.of(more)).toArray());
  }

  private Invocation renumberFor(String sections) {
    return importing(sections, "--renumber", tests);
  }

  private Path write(String name, String text) {
    AtomicFiles.write(folder.resolve(name), text);
    return folder.resolve(name);
  }

  private Path java(String members) {
    return write("src/test/java/x/T.java", "package x; class T {\n" + members + "}");
  }

  @Test
  void each_kind_of_citation_keeps_its_form_and_its_meaning() {
    String code =
        """
        @Requirement({"%1$s/must-2", "%2$s", "must-2", "#%1$s-doors/must-1"}) void a() {}
        @Requirement("must-1") @SpecSection(value = "%2$s", title = "Timers") void b() {}
        @Specs({@Spec(number = "%1$s", id = "must-1"), @x.Spec(number = "%2$s-timers")}) void c() {}
        @Spec(number = "%1$s", text = "A door must lock when the drum begins to turn.") void d() {}
        @Tag("spec-%2$s") @Tag("spec-demo") @Tag("1") @Test(groups = {"spec-%1$s"}) void e() {}
        SpecCase f = SpecCase.of("1", null).cites("%2$s", "%1$s/must-1");
        """;
    String feature = "  @slow @spec-%1$s/must-1 @spec-%2$s # not @spec-1\n  Scenario: @spec-1\n";
    String python = "record_property('spec', '%1$s/must-1, %2$s')\ntest('rings [spec:%2$s]')\n";
    String gaps =
        "format: 1\ntarget: {name: t}\ngaps:\n- reason: Later\n  tests:\n  - uncovered:%s/must-2\n";
    Path javaFile = java(code.formatted(1, 2));
    Path featureFile = write("src/test/resources/a.feature", feature.formatted(1, 2));
    Path pythonFile = write("src/test/java/test_a.py", python.formatted(1, 2));
    Path gapsFile = write("gaps.yaml", gaps.formatted(1));
    Path otherSpec = write("other.yaml", "spec: other\n" + gaps.formatted(1));

    Invocation run = renumberFor(SWAPPED);

    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    assertThat(javaFile).content().contains(code.formatted(2, 1));
    assertThat(featureFile).hasContent(feature.formatted(2, 1));
    assertThat(pythonFile).hasContent(python.formatted(2, 1));
    assertThat(gapsFile).hasContent(gaps.formatted(2));
    assertThat(otherSpec).content().contains("uncovered:1/");
    assertThat(manifest("renumber", manifest + ".bak", manifest, "--tests", tests).out())
        .contains("No test needs rewriting.");
  }

  @Test
  void a_section_that_stood_for_its_only_requirement_goes_on_doing_so() {
    Path file = java("@Requirement(\"2\") void a() {}\n@SpecSection(\"2\") void b() {}\n");

    Invocation run = renumberFor(DOORS + TIMERS.replace(RING, "Its display must be lit. " + RING));

    assertThat(file).content().contains("@Requirement(\"2/must-1\")");
    assertThat(run.out()).contains("T.java:3: add @Requirement(\"2/must-1\")");
  }

  @Test
  void what_cannot_be_rewritten_is_listed_and_comes_to_cover_nothing_else() {
    Path file =
        java(
            """
            @Spec(number = Sections.DOORS) void a() {}
            SpecCase b = SpecCase.of("b", null).cites(example.section());
            @Tag("spec-2") void c() {}
            """);
    write("src/test/kotlin/K.kt", "import dev.plumbline.harness.Requirement");
    Path vendored = write("spec/a.feature", "@spec-2");

    Invocation run = renumberFor(DOORS + "## 2 Timers\nEach display must be lit in green.\n");

    assertThat(run.exit()).isOne();
    assertThat(run.out())
        .contains(
            "T.java:2: the requirement is not",
            "T.java:3: the",
            "T.java:4: 2/must-1 was removed",
            "K.kt: ",
            "a.feature: it lies outside");
    assertThat(file).content().contains("\"spec-2-removed\"");
    assertThat(vendored).hasContent("@spec-2");
  }

  @Test
  void an_import_that_was_stopped_among_the_tests_is_finished_by_running_it_again()
      throws IOException {
    Path first = write("src/test/java/A.java", "@SpecSection(\"1\") class A {}");
    Path second = java("@Requirement(\"2\") void a() {}");
    Path third = write("src/test/java/z/Z.java", "class Z { @Requirement(\"2\") void z() {} }");
    String older = TextFiles.read(manifest);
    String unwritten = TextFiles.read(third);
    renumberFor(SWAPPED);
    // As it is when all is backed up, and two of the three are written.
    Files.writeString(manifest, older);
    Files.writeString(third, unwritten);

    assertThat(renumberFor(SWAPPED).out()).contains("Rewrote 1 file.");

    assertThat(first).content().contains("\"2\"");
    assertThat(second).content().contains("\"1\"");
    assertThat(third).content().contains("\"1\"");
    assertThat(folder.resolve("m.yaml.bak2")).doesNotExist();
  }

  @Test
  void tests_that_an_earlier_import_left_behind_are_not_called_right() throws IOException {
    Path file = java("@Requirement(\"2\") void a() {}");
    importing(SWAPPED);

    Invocation again = renumberFor(SWAPPED);

    assertThat(again.exit()).isOne();
    assertThat(again.out())
        .contains("manifest renumber", "m.yaml.bak")
        .doesNotContain("No test needs");
    Invocation.manifest("renumber", manifest + ".bak", manifest, "--tests", tests);
    assertThat(file).content().contains("\"1\"");
    assertThat(renumberFor(SWAPPED).exit()).isZero();
  }

  @Test
  void the_manifest_is_not_written_before_the_tests_are() throws IOException {
    java("@Requirement(\"2\") void a() {}");
    String older = TextFiles.read(manifest);
    renumberFor(SWAPPED);
    Files.writeString(manifest, older);
    java("@Requirement(\"2\") void a() {}");
    try (Stream<Path> all = Files.walk(tests)) {
      Path copy = all.filter(path -> path.endsWith("T.java.bak")).findFirst().orElseThrow();
      Files.delete(copy);
      Files.delete(copy.getParent());
      Files.writeString(copy.getParent(), "in the way of the backup");
    }

    assertThat(renumberFor(SWAPPED).exit()).isEqualTo(2);
    assertThat(manifest).hasContent(older);
  }

  @Test
  void scaffold_writes_only_what_no_test_cites_beside_the_coverage_class() {
    write("src/test/java/spec/All.java", "package spec; @SpecCoverage(\"m.yaml\") class All {}");
    java(
        "@Spec(number = \"1\", text = \"A door must lock when the drum begins to turn.\") void a() {}");
    write("src/test/resources/a.feature", "@spec-2\nFeature: Timers\n");
    PrintWriter nowhere = new PrintWriter(new StringWriter());

    Main.execute(nowhere, nowhere, "scaffold", manifest.toString(), "--out", tests.toString());

    assertThat(tests.resolve("spec").toFile().list())
        .containsExactlyInAnyOrder("All.java", "DoorsConformanceTests.java");
    assertThat(tests.resolve("spec/DoorsConformanceTests.java"))
        .content()
        .contains("\"must-2\"")
        .doesNotContain("\"must-1\"");
  }

  @Test
  void the_diff_names_the_classes_and_feature_files_that_cite_what_changed() {
    Path source =
        write(
            "T.java",
            """
            package x;
            import dev.plumbline.harness.*;
            import org.junit.jupiter.api.Test;
            @interface Spec { String number(); String id() default ""; String text() default ""; }
            class Own { @Test @Spec(number = "1", id = "must-2") void a() {} }
            class ById { @Test @Requirement("must-2") void a() {} }
            @SpecSection("#2-timers") class ByAnchor { @Test void a() {} }
            """);
    Path classes = write("classes/a.feature", "@spec-2\nFeature: Timers\n").getParent();
    String classPath = System.getProperty("java.class.path");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    classPath,
                    "-d",
                    classes.toString(),
                    source.toString()))
        .isZero();
    importing(SWAPPED);

    assertThat(manifest("diff", manifest + ".bak", manifest, "--tests", classes).out())
        .contains("3 of 4 affected", "1/must-2 -> 2/must-2", "#2-timers -> #1-timers", "a.feature")
        .doesNotContain("ById");
  }
}
