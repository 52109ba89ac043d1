package dev.plumbline.conformance.cli.manifest;

import static dev.plumbline.conformance.cli.Cli.manifest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.cli.Cli;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SpecRequirement;
import dev.plumbline.manifest.drift.Change;
import dev.plumbline.manifest.drift.Change.Kind;
import dev.plumbline.manifest.drift.ManifestDiff;
import dev.plumbline.manifest.io.TextFiles;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.SpecSources;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The importer against what spec-md itself made of three editions. */
class GraphQlEditionsE2E {
  private static final Path RESOURCES = Path.of("src/main/resources/dev/plumbline/conformance");

  @ParameterizedTest
  @ValueSource(strings = {"October2021", "September2025", "draft"})
  void importing_gives_exactly_the_published_sections(String edition, @TempDir Path folder) {
    Path file = folder.resolve("graphql.yaml");
    assertThat(manifest("import", folder(edition).resolve("spec/GraphQL.md"), "--out", file).exit())
        .isZero();
    assertThat("number\ttitle\tanchor\n" + manifest("list", file).out())
        .isEqualTo(TextFiles.read(folder(edition).resolve("sections.tsv")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"October2021", "September2025", "draft"})
  void every_anchor_is_published_and_no_published_algorithm_is_missed(String edition) {
    ImportedSpec spec = SpecSources.read(folder(edition));
    List<String> found = anchorsOf(spec.manifest());
    spec.examples().forEach(example -> found.add(example.anchor()));
    assertThat(published(edition)).containsAll(found);
    assertThat(found)
        .containsAll(
            published(edition).stream().filter(a -> a.matches("[A-Z]\\w*(\\(\\))?")).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "October2021, graphql-October2021.yaml",
    "September2025, graphql.yaml",
    "September2026, graphql-September2026.yaml"
  })
  void each_committed_manifest_is_up_to_date(String edition, String name) {
    Path committed = RESOURCES.resolve(name);
    Cli check = manifest("check", committed, folder(edition));
    assertThat(check.exit()).as(check.out() + check.err()).isZero();
    assertThat(published(edition)).containsAll(anchorsOf(ManifestFile.read(committed)));
  }

  @Test
  void no_merely_moved_or_renamed_section_is_shown_as_removed() {
    List<Change<Section>> changes =
        ManifestDiff.between(
                SpecSources.read(folder("October2021")).manifest(),
                SpecSources.read(folder("September2025")).manifest())
            .sections();
    List<Change<Section>> paired =
        changes.stream().filter(c -> c.before() != null && c.after() != null).toList();
    assertThat(changes.stream().filter(c -> c.is(Kind.REMOVED)))
        .map(c -> c.before().title())
        .containsExactly("Unicode");
    assertThat(
            paired.stream()
                .filter(c -> c.is(Kind.MOVED) && c.before().anchor().equals(c.after().anchor())))
        .hasSize(50);
    assertThat(paired.stream().filter(c -> !c.before().title().equalsIgnoreCase(c.after().title())))
        .map(c -> c.before().title() + " -> " + c.after().title())
        .containsExactly(
            "Fragments On Composite Types -> Fragments on Object, Interface or Union Types",
            "Handling Field Errors -> Handling Execution Errors",
            "Lexical and Syntactical Grammar -> Lexical and Syntactic Grammar");
  }

  @Test
  void a_diff_finds_what_changed_without_a_key_word(@TempDir Path folder) {
    for (String edition : List.of("October2021", "September2025", "draft")) {
      manifest("import", folder(edition), "--out", folder.resolve(edition));
    }
    assertThat(
            manifest("diff", folder.resolve("October2021"), folder.resolve("September2025")).out())
        .contains(
            "3.11 List (text, tables)",
            "3.13.3 @deprecated (text, code)",
            "4.2 Schema Introspection (text, code)")
        .containsPattern("reworded +5.6.1/must-1")
        .doesNotContainPattern("(added|removed) +5.6.1/");
    assertThat(manifest("diff", folder.resolve("September2025"), folder.resolve("draft")).out())
        .containsPattern("edited +D .*\\(code\\)");
  }

  private static List<String> anchorsOf(Manifest manifest) {
    List<String> anchors = new ArrayList<>();
    for (Section section : manifest.sections()) {
      Stream.concat(
              Stream.of(section.anchor()),
              section.requirements().stream().map(SpecRequirement::anchor))
          .filter(Objects::nonNull)
          .forEach(anchors::add);
      anchors.addAll(section.aliases());
    }
    return anchors;
  }

  private static List<String> published(String edition) {
    return TextFiles.read(folder(edition).resolve("anchors.txt")).lines().toList();
  }

  private static Path folder(String edition) {
    return Path.of(
        Objects.requireNonNull(System.getProperty("spec.sources"), "Run with -Pe2e"), edition);
  }
}
