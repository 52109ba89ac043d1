package dev.plumbline.site.cli;

import static dev.plumbline.site.cli.Invocation.manifest;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenumberCommandTest {
  private static final String SHORT = "A key must have at most ten letters in it. ";
  private static final String QUOTED = "Text with spaces must stand between double quotes. ";
  private static final String SORTED = "Writers must sort all entries by date of birth. ";
  private static final String SPEC = "# Demo\n## Keys\n" + SHORT + "\n## Values\n" + QUOTED;
  private static final String SHIFTED = SPEC.replace("## Keys", "## Scope\n## Keys");

  @TempDir Path folder;
  private Path tests;

  @BeforeEach
  void importFirstEdition() {
    tests = folder.resolve("java");
    importAs("old.yaml", SPEC);
  }

  @Test
  void rewrites_numbers_titles_and_citations_and_nothing_else() throws IOException {
    String code =
        """
        // @SpecSection("1") in café
        @SpecSection(title = "Ke" + "ys", /* ) */ value = "§1")
        @Tags({@Tag("1")})
        class Keys {
          char brace = '}';
          String text = "@Requirement(\\"2/must-1\\")";
          @Requirement({"must-1", "2/must-1"}) void a() {}
          @Nested @SpecSection(value = "2", title = "Values") class Inner {
            @Requirement(value = "must-1") void b() {}
          }
          @Requirement("must-1") void c() {}
        }
        """
            .replace("\n", "\r\n");
    Path file = tests.resolve("Keys.java");
    AtomicFiles.write(file, code.getBytes(ISO_8859_1));
    importAs("new.yaml", SHIFTED.replace("Keys", "Keys \"é\"").replace(SHORT, SORTED + SHORT));
    assertThat(renumber().exit()).isZero();
    assertThat(Files.readString(file, ISO_8859_1))
        .isEqualTo(
            code.replace("\"Ke\" + \"ys\"", "\"Keys \\\"\\u00e9\\\"\"")
                .replace("value = \"2\"", "value = \"3\"")
                .replace("\"§1\"", "\"2\"")
                .replace("{\"must-1\", \"2/must-1\"}", "{\"must-2\", \"3/must-1\"}")
                .replace("(\"must-1\") void c", "(\"must-2\") void c"));
    try (Stream<Path> all = Files.walk(tests)) {
      assertThat(all.filter(path -> path.endsWith("Keys.java.bak")).findFirst().orElseThrow())
          .hasBinaryContent(code.getBytes(ISO_8859_1));
    }
  }

  @Test
  void a_second_run_shifts_nothing_again() {
    Path untitled = write("A.java", "@SpecSection(\"1\") class A {}");
    Path citing = write("B.java", "class B { @Requirement(\"1/must-1\") void b() {} }");
    importAs("new.yaml", SHIFTED);
    renumber();
    assertThat(renumber()).isEqualTo(new Invocation(0, "No test needs rewriting.\n", ""));
    assertThat(untitled).hasContent("@SpecSection(value = \"2\", title = \"Keys\") class A {}");
    assertThat(citing).content().contains("\"2/must-1\"");
  }

  @Test
  void with_no_backup_to_tell_a_file_that_may_be_done_is_left_alone() {
    write("A.java", "@SpecSection(value = \"2\", title = \"Keys\") class A {}");
    Path citing = write("B.java", "class B { @Requirement(\"2/must-1\") void b() {} }");
    importAs("new.yaml", SHIFTED);
    assertThat(renumber().out()).contains("B.java: other tests are renumbered already");
    assertThat(citing).content().contains("\"2/must-1\"");
  }

  @Test
  void a_test_of_something_removed_does_not_come_to_cover_what_took_its_name() {
    Path keys =
        write("A.java", "@SpecSection(\"1\") class A { @Requirement(\"must-1\") void a() {} }");
    Path values = write("B.java", "@SpecSection(\"2\") class B {}");
    importAs("new.yaml", "# Demo\n## Keys\n" + SORTED + "\n## Streams\n");
    Invocation run = renumber();
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains("A.java:1: 1/must-1 was removed", "section 2 (Values) was removed");
    assertThat(keys).content().contains("\"must-1-removed\"");
    assertThat(values).content().contains("value = \"2\", title = \"Values\"");
  }

  @Test
  void what_is_not_written_out_is_named_and_a_dry_run_writes_nothing() {
    String code = "@SpecSection(\"1\") class A { @Requirement(ID) void a() {} }";
    Path file = write("A.java", code);
    write("B.java", "\n@SpecSection(Numbers.VALUES) class B {}");
    importAs("new.yaml", SHIFTED);
    assertThat(renumber("--dry-run").out())
        .contains(
            "Would rewrite 1 file.",
            "A.java:1: the requirement is not",
            "B.java:2: the section is not");
    assertThat(file).hasContent(code);
    assertThat(tests.toFile().list()).hasSize(2);
  }

  @Test
  void the_tests_of_another_spec_are_left_alone() {
    write("a/All.java", "package a; @SpecCoverage(\"specs/one.yaml\") class All {}");
    write("a/b/All.java", "package a.b; @SpecCoverage(\"two.yaml\") class All {}");
    Path ours = write("a/A.java", "package a; @SpecSection(\"1\") class A {}");
    Path theirs = write("a/b/c/B.java", "package a.b.c; @SpecSection(\"1\") class B {}");
    importAs("new.yaml", SHIFTED);
    assertThat(renumber().err()).contains("several specs: one.yaml, two.yaml");
    importAs("one.yaml", SPEC);
    assertThat(importAs("one.yaml", SHIFTED, "--renumber", tests).out())
        .contains("Rewrote 1 file.");
    assertThat(ours).content().contains("\"2\"");
    assertThat(theirs).content().contains("\"1\"");
  }

  @Test
  void an_import_that_moves_sections_keeps_what_renumbering_needs() {
    String earlier = TextFiles.read(folder.resolve("old.yaml"));
    assertThat(importAs("old.yaml", SHIFTED, "--renumber", tests).err())
        .contains("found no @SpecSection");
    assertThat(folder.resolve("old.yaml")).hasContent(earlier);
    assertThat(importAs("old.yaml", SHIFTED).out())
        .contains("plumbline manifest renumber " + folder.resolve("old.yaml.bak"));
    assertThat(folder.resolve("old.yaml.bak")).hasContent(earlier);
    assertThat(importAs("old.yaml", SHIFTED.replace("Keys", "Names")).out())
        .contains("old.yaml.bak2");
  }

  private Path write(String name, String code) {
    AtomicFiles.write(tests.resolve(name), code);
    return tests.resolve(name);
  }

  private Invocation importAs(String name, String text, Object... more) {
    AtomicFiles.write(folder.resolve("spec.md"), text);
    return run(List.of("import", folder.resolve("spec.md"), "--out", folder.resolve(name)), more);
  }

  private Invocation renumber(Object... more) {
    return run(
        List.of(
            "renumber", folder.resolve("old.yaml"), folder.resolve("new.yaml"), "--tests", tests),
        more);
  }

  private static Invocation run(List<Object> first, Object... more) {
    return manifest(Stream.concat(first.stream(), Arrays.stream(more)).toArray());
  }
}
