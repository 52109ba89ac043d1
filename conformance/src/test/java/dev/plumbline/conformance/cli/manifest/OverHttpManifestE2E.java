package dev.plumbline.conformance.cli.manifest;

import static dev.plumbline.conformance.cli.Cli.manifest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.cli.Cli;
import dev.plumbline.manifest.io.TextFiles;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped manifests of GraphQL over HTTP against that spec's sources. */
class OverHttpManifestE2E {
  @ParameterizedTest
  @CsvSource({
    "graphql-over-http, graphql-over-http.yaml",
    "graphql-over-http-2026, graphql-over-http-September2026.yaml"
  })
  void each_is_up_to_date_and_has_exactly_the_published_sections(String source, String name) {
    Path committed = Path.of("src/main/resources/dev/plumbline/conformance", name);
    Path folder =
        Path.of(Objects.requireNonNull(System.getProperty("documents"), "Run with -Pe2e"), source);

    Cli check = manifest("check", committed, folder.resolve("GraphQLOverHTTP.md"));

    assertThat(check.exit()).as(check.out() + check.err()).isZero();
    assertThat("number\ttitle\tanchor\n" + manifest("list", committed).out())
        .isEqualTo(TextFiles.read(folder.resolve("sections.tsv")));
  }
}
