package dev.plumbline.site.cli;

import static dev.plumbline.site.cli.Invocation.manifest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.Json;
import dev.plumbline.manifest.io.TextFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManifestCommandTest {
  private static final String SPEC =
      "# Demo\n## Keys\nA key must have at most ten letters in it.\n";

  @TempDir Path folder;
  private Path source;
  private Path file;

  @BeforeEach
  void writeSource() {
    source = folder.resolve("my spec.md");
    file = folder.resolve("new folder/demo.yaml");
    AtomicFiles.write(source, SPEC);
  }

  @Test
  void imports_and_lists() {
    assertThat(importSpec().out()).contains("1 section and 1 requirement, read as markdown.\n");
    assertThat(manifest("list", file)).isEqualTo(new Invocation(0, "1\tKeys\tkeys\n", ""));
  }

  @Test
  void a_title_cannot_break_the_list() {
    AtomicFiles.write(
        file,
        "{format: 1, spec: {id: a, title: A}, sections: [{number: 1, title: \"a\\tb\\nc\\e[0m\"}]}");
    assertThat(manifest("list", file).out()).isEqualTo("1\ta b c [0m\t\n");
  }

  @Test
  void the_header_and_the_dialect_are_remembered() {
    manifest(
        "import",
        source,
        "--out",
        file,
        "--id",
        "d",
        "--edition",
        "1.0",
        "--url",
        "https://example.org",
        "--format",
        "spec-md");
    String first = TextFiles.read(file);
    assertThat(importSpec().out()).contains("No differences.", "read as spec-md");
    assertThat(file).hasContent(first);
    assertThat(ManifestFile.read(file).spec())
        .isEqualTo(new Spec("d", "Demo", "1.0", "https://example.org"));
  }

  @Test
  void check_fails_until_a_changed_source_is_imported_again() {
    importSpec();
    assertThat(manifest("check", file, source).exit()).isZero();
    AtomicFiles.write(source, SPEC.replace("ten", "six"));
    Invocation stale = manifest("check", file, source);
    assertThat(stale.exit()).isEqualTo(1);
    assertThat(stale.out()).containsPattern("reworded +1/must-1").contains("out of date");
    importSpec();
    assertThat(manifest("check", file, source).exit()).isZero();
  }

  @Test
  void labels_with_nowhere_to_go_stay_in_a_backup_that_replaces_no_other() {
    importSpec();
    String labelled = TextFiles.read(file).replace("must-1", "short");
    AtomicFiles.write(file, labelled);
    AtomicFiles.write(file.resolveSibling("demo.yaml.bak"), "older");
    AtomicFiles.write(source, "# Demo\n## Keys\n");
    assertThat(importSpec().err()).contains("1/short", "demo.yaml.bak2");
    assertThat(file.resolveSibling("demo.yaml.bak2")).hasContent(labelled);
    assertThat(file.resolveSibling("demo.yaml.bak")).hasContent("older");
  }

  @Test
  void bad_input_writes_nothing() {
    assertThat(manifest("import", source, "--out", source).exit()).isEqualTo(2);
    assertThat(source).hasContent(SPEC);
    assertThat(manifest("import", source, "--out", file, "--id", "a b").err())
        .contains("\"a b\" cannot be an id");
    assertThat(manifest("import", source, "--out", file, "--format", "pdf").err())
        .contains("Use one of spec-md");
    assertThat(file).doesNotExist();
  }

  @Test
  void diff_prints_json() {
    importSpec();
    Path newer = folder.resolve("newer.yaml");
    AtomicFiles.write(source, SPEC.replace("## Keys", "## 2. Keys").replace("ten", "six"));
    manifest("import", source, "--out", newer);
    assertThat(source.toFile().delete()).isTrue();
    assertThat(Json.parse(manifest("diff", file, newer, "--json").out()))
        .isEqualTo(
            Json.parse(
                """
                {"format": 1,
                 "sections": [{"changes": ["moved"],
                   "old": {"number": "1", "title": "Keys", "anchor": "keys"},
                   "new": {"number": "2", "title": "Keys", "anchor": "2-keys"}}],
                 "requirements": [{"changes": ["reworded"],
                   "old": {"section": "1", "id": "must-1", "level": "must", "kind": "statement"},
                   "new": {"section": "2", "id": "must-1", "level": "must", "kind": "statement"}}]}
                """));
  }

  private Invocation importSpec() {
    return manifest("import", source, "--out", file);
  }
}
