package dev.plumbline.manifest.drift;

import static dev.plumbline.manifest.Manifests.section;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.Manifests;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.source.SourceFormat;
import dev.plumbline.manifest.source.Sources;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReimportTest {
  private static final String SHORT = "A key must have at most ten letters in it. ";
  private static final String QUOTED = "Text with spaces must stand between double quotes. ";
  private static final String SOURCE = "# Keys\n" + SHORT + "\n# Values\n";

  @TempDir Path folder;
  private String yaml;
  private Manifest labelled;

  @BeforeEach
  void label() {
    yaml =
        ManifestFile.toYaml(imported(SOURCE))
            .replace("format: 1", "# About the file\nformat: 1")
            .replace("  title: spec", "  title: Ours")
            .replace(
                "title: Keys",
                "title: Keys # About keys\n    planned: Later\n    note: \"Odd # one\"\n    normative: false")
            .replace(
                "      - id: must-1\n        level: must",
                """
                      - {id: by-hand}
                      # About size
                      - id: short
                        level: should
                        summary: Keys are short
                        untestable: Hidden
                        note: Unclear\
                """);
    labelled = Manifests.parse(yaml);
  }

  @Test
  void the_same_source_changes_nothing() {
    Reimport reimport = new Reimport(labelled, imported(SOURCE));
    assertThat(reimport.isUpToDate()).isTrue();
    assertThat(reimport.orphans()).isEmpty();
    assertThat(section(reimport.merged(), "1").requirement("short").orElseThrow().level())
        .isEqualTo(Level.SHOULD);
  }

  @Test
  void labels_survive_renumbering_and_rewording() {
    Reimport reimport =
        new Reimport(
            labelled, imported("# Scope\n# Keys\n" + QUOTED + SHORT.replace("ten", "six")));
    Section keys = section(reimport.merged(), "2");
    assertThat(reimport.isUpToDate()).isFalse();
    assertThat(reimport.orphans()).isEmpty();
    assertThat(reimport.merged().spec().title()).isEqualTo("Ours");
    assertThat(keys)
        .extracting(Section::planned, Section::note, Section::normative)
        .containsExactly("Later", "Odd # one", false);
    assertThat(keys.requirements())
        .map(SpecRequirement::id)
        .containsExactly("must-1", "short", "by-hand");
    assertThat(keys.requirements().get(1))
        .extracting(
            SpecRequirement::summary,
            SpecRequirement::untestable,
            SpecRequirement::note,
            SpecRequirement::level)
        .containsExactly("Keys are short", "Hidden", "Unclear", Level.MUST);
  }

  @Test
  void labels_follow_a_requirement_to_another_section() {
    Manifest merged = new Reimport(labelled, imported("# Keys\n# Values\n" + SHORT)).merged();
    assertThat(section(merged, "2").requirements())
        .map(SpecRequirement::summary)
        .containsExactly("Keys are short");
  }

  @Test
  void a_newcomer_never_takes_the_id_of_a_kept_or_removed_requirement() {
    Manifest before = imported("# Keys\n" + SHORT);
    assertThat(
            section(new Reimport(before, imported("# Keys\n" + QUOTED + SHORT)).merged(), "1")
                .requirements())
        .map(SpecRequirement::id)
        .containsExactly("must-2", "must-1");
    assertThat(
            section(new Reimport(before, imported("# Keys\n" + QUOTED)).merged(), "1")
                .requirements())
        .map(SpecRequirement::id)
        .containsExactly("must-2");
  }

  @Test
  void labels_with_nowhere_to_go_are_named() {
    assertThat(new Reimport(labelled, imported("# Keys\n" + QUOTED)).orphans())
        .containsExactly("1/short");
    Reimport gone = new Reimport(labelled, imported("# Values\n"));
    assertThat(gone.orphans()).containsExactly("1", "1/by-hand", "1/short");
    assertThat(new Comments(yaml).orphans(gone.newNames())).containsExactly("1", "1/short");
  }

  @Test
  void same_as_follows_its_requirement_and_goes_when_that_does() {
    Manifest before =
        Manifests.parse(
            ManifestFile.toYaml(imported("# Keys\n" + SHORT + "\n# Values\n" + QUOTED))
                .replace("# End", "        same-as: 1/must-1\n# End"));
    Manifest moved =
        new Reimport(before, imported("# Scope\n# Keys\n" + SHORT + "\n# Values\n" + QUOTED))
            .merged();
    assertThat(section(moved, "3").requirements())
        .map(SpecRequirement::sameAs)
        .containsExactly("2/must-1");
    Reimport gone = new Reimport(before, imported("# Keys\n# Values\n" + QUOTED));
    assertThat(section(gone.merged(), "2").requirements().get(0).sameAs()).isNull();
    assertThat(gone.orphans()).containsExactly("1/must-1");
  }

  @Test
  void comments_move_with_what_they_are_about() {
    Reimport reimport = new Reimport(labelled, imported("# Scope\n" + SOURCE));
    assertThat(
            new Comments(yaml)
                .insertInto(ManifestFile.toYaml(reimport.merged()), reimport.newNames()))
        .contains(
            "# About the file\nformat: 1",
            "  # About keys\n  - number: \"2\"",
            "      # About size\n      - id: short")
        .containsOnlyOnce("# one")
        .containsOnlyOnce("# End of file.");
  }

  private Manifest imported(String text) {
    return Sources.read(folder, SourceFormat.MARKDOWN, text).manifest();
  }
}
