package dev.plumbline.site.cli;

import static dev.plumbline.site.cli.Invocation.manifest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.Json;
import dev.plumbline.manifest.io.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RememberedImportTest {
  private static final String SPEC =
      """
      # Oven
      ## Doors
      An open door is a fault. A door MUST latch.

      Note: Cooks MUST NOT slam it.
      """;

  @TempDir Path folder;
  private Path source;
  private Path file;

  @BeforeEach
  void writeSource() {
    source = folder.resolve("project/docs/oven.md");
    file = folder.resolve("project/resources/oven.yaml");
    AtomicFiles.write(source, SPEC);
  }

  @Test
  void a_project_that_moves_still_needs_no_options() throws IOException {
    manifest("import", source, "--out", file, "--key-phrase", "should=is a fault");
    String first = TextFiles.read(file);
    assertThat(first).contains("id: should-1").doesNotContain(folder.toString(), "latch");
    Path moved =
        Files.move(folder.resolve("project"), folder.resolve("moved"))
            .resolve("resources/oven.yaml");
    assertThat(manifest("check", moved).out()).endsWith("is up to date.\n");
    assertThat(manifest("import", "--out", moved).out()).startsWith("No differences.");
    assertThat(moved).hasContent(first);
  }

  @Test
  void attributes_are_remembered_and_the_base_moves_with_the_source() {
    for (String edition : List.of("one", "two")) {
      AtomicFiles.write(
          folder.resolve(edition + "/book/root.adoc"), "= Oven\n\ninclude::{part}.adoc[]\n");
      AtomicFiles.write(folder.resolve(edition + "/doors.adoc"), "== Door " + edition + "\n");
    }
    manifest(
        "import",
        folder.resolve("one/book/root.adoc"),
        "--out",
        file,
        "--attribute",
        "part=doors",
        "--base",
        folder.resolve("one"));
    manifest("import", folder.resolve("two/book/root.adoc"), "--out", file);
    assertThat(manifest("list", file).out()).contains("Door two");
  }

  @Test
  void says_what_to_do_when_no_source_is_known() {
    assertThat(manifest("import", "--out", file).err()).contains("no source is recorded");
    manifest("import", source, "--out", file);
    assertThat(source.toFile().delete()).isTrue();
    assertThat(manifest("check", file).err()).contains("oven.md, is not there");
    assertThat(manifest("list", file, "--requirements").err()).contains("--source");
  }

  @Test
  void ends_with_the_count_of_key_words_and_lists_those_left_out() {
    assertThat(manifest("import", source, "--out", file).out().lines())
        .last()
        .asString()
        .contains("2 seen, 1 taken, 1 left out");
    assertThat(manifest("import", "--out", file, "--left-out").out())
        .containsPattern("oven.md:5: MUST.*note.*slam it");
  }

  @Test
  void lists_each_requirement_with_its_place_and_words() {
    manifest("import", source, "--out", file);
    assertThat(manifest("list", file, "--requirements"))
        .isEqualTo(new Invocation(0, "1/must-1\tmust\t" + source + ":3\tA door MUST latch.\n", ""));
    AtomicFiles.write(source, SPEC.replace("latch", "lock"));
    Invocation stale = manifest("list", file, "--requirements");
    assertThat(stale.out()).doesNotContain("lock");
    assertThat(stale.err()).contains("the source has changed");
  }

  @Test
  void words_that_the_user_asks_to_keep_outlive_an_edit_of_the_source() {
    manifest("import", source, "--out", file, "--keep-words");
    AtomicFiles.write(source, SPEC.replace("latch", "latch firmly"));
    assertThat(manifest("import", "--out", file).out())
        .contains("old: A door MUST latch.\n", "new: A door MUST latch firmly.");
    assertThat(file).content().contains("words: A door MUST latch firmly.");
    manifest("import", "--out", file, "--no-keep-words");
    assertThat(file).content().doesNotContain("latch");
  }

  @Test
  void a_json_manifest_is_written_and_updated_as_json() {
    Path json = folder.resolve("oven.json");
    manifest("import", source, "--out", json);
    AtomicFiles.write(
        json, TextFiles.read(json).replaceFirst("\\{", "{\"\\$schema\": \"s.json\","));
    assertThat(manifest("import", "--out", json).out()).startsWith("No differences.");
    assertThat(((Map<?, ?>) Json.parse(TextFiles.read(json))).get("$schema")).isEqualTo("s.json");
  }

  @Test
  void the_choice_of_requirements_is_remembered_until_another_is_made() {
    AtomicFiles.write(
        source,
        "# Oven\n## Doors\nA door MUST latch. It should shine. <span class=\"rule\">It is tall.</span>\n");
    assertThat(manifest("import", source, "--out", file, "--requirements", "capitals").out())
        .contains("and 1 requirement,");
    assertThat(manifest("check", file).out()).endsWith("is up to date.\n");

    manifest("import", "--out", file, "--requirement-role", "rule");
    assertThat(TextFiles.read(file)).contains("requirement-role: rule").doesNotContain("capitals");
    assertThat(manifest("list", file, "--requirements").out())
        .hasLineCount(1)
        .contains("It is tall.");

    assertThat(manifest("import", "--out", file, "--requirements", "all").out())
        .contains("and 2 requirements,");
    assertThat(manifest("import", "--out", file, "--requirements", "some").err())
        .contains("--requirements: \"some\" is no choice");
  }

  @Test
  void ids_and_what_is_not_testable_follow_an_audit_file() {
    Path audit = folder.resolve("tck-audit.xml");
    String text =
        "<specification name='Oven'><section id='doors' title='Doors' level='1'>%s</section></specification>";
    String latch =
        "<assertion id='%s' testable='%s'><text>A door latches when it is shut.</text></assertion>";
    AtomicFiles.write(audit, text.formatted(latch.formatted("a", false)));
    manifest("import", audit, "--out", file);
    AtomicFiles.write(
        audit,
        text.formatted(
            "<assertion id='a'><text>Glass is clear.</text></assertion>"
                + latch.formatted("b", true)));

    manifest("import", "--out", file);

    assertThat(manifest("list", file, "--requirements").out())
        .containsPattern("1/a\t.*Glass")
        .containsPattern("1/b\t.*latches");
    assertThat(TextFiles.read(file)).doesNotContain("untestable");
  }

  @Test
  void a_check_warns_if_the_remembered_format_leaves_most_of_the_spec_unread() {
    AtomicFiles.write(source, "# Oven\n\n# [Doors](doors.md)\n");
    AtomicFiles.write(source.resolveSibling("doors.md"), "# Doors\n\nA door MUST latch.\n");
    AtomicFiles.write(source.resolveSibling("README.md"), "You may bake. You may roast.\n");
    manifest("import", source.getParent(), "--out", file, "--format", "spec-md");
    assertThat(manifest("check", file).err()).isEmpty();

    AtomicFiles.write(source.resolveSibling("lamps.md"), "A lamp MUST glow.\n".repeat(4));

    assertThat(manifest("check", file).err())
        .contains("4 of 7 key words are in files that are not read as spec-md", "--format");
  }

  @Test
  void many_warnings_of_one_kind_do_not_hide_another() {
    AtomicFiles.write(
        source,
        "# Oven\n" + "It MUST bake.\n\n".repeat(30) + "## 1 Doors\nThey MUST shut.\n## 3 Lamps\n");

    assertThat(manifest("import", source, "--out", file).err())
        .contains("the numbering skips 2", "and 27 more");
  }

  @Test
  void the_files_of_a_folder_that_are_left_out_are_named() {
    AtomicFiles.write(source.resolveSibling("README.md"), "About ovens.\n");

    assertThat(manifest("import", source.getParent(), "--out", file).out())
        .contains("Left out 1 file: README.md.");
  }
}
