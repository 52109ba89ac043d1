package dev.plumbline.manifest.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.SpecRequirement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The GraphQL sources against the page that spec-md renders of them. */
class SpecMdPageE2E {
  private static final Path RENDERER = Path.of("src/test/spec-md/node_modules/spec-md/bin/spec-md");

  @ParameterizedTest
  @ValueSource(strings = {"October2021", "September2025", "draft"})
  void the_page_has_the_sections_and_requirements_of_its_source(
      String edition, @TempDir Path folder) throws IOException, InterruptedException {
    Path source =
        Path.of(
            Objects.requireNonNull(System.getProperty("documents"), "Run with -Pe2e"),
            "graphql-spec",
            edition,
            "spec/GraphQL.md");
    ImportedSpec page = SpecSources.read(render(source, folder.resolve("page.html")));
    ImportedSpec text = SpecSources.read(source);
    assertThat(Sources.outline(page)).hasSizeGreaterThan(150).isEqualTo(Sources.outline(text));
    assertThat(ids(page)).isEqualTo(ids(text));
  }

  private static Path render(Path source, Path page) throws IOException, InterruptedException {
    assertThat(RENDERER).as("spec-md, which .ci/install installs").exists();
    Process node =
        new ProcessBuilder("node", RENDERER.toString(), source.toString())
            .redirectOutput(page.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(node.waitFor()).isZero();
    return page;
  }

  private static List<String> ids(ImportedSpec spec) {
    return spec.manifest().sections().stream()
        .map(s -> s.number() + " " + s.requirements().stream().map(SpecRequirement::id).toList())
        .toList();
  }
}
