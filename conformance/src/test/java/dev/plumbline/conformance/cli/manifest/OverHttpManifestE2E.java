package dev.plumbline.conformance.cli.manifest;

import static dev.plumbline.conformance.cli.Cli.manifest;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.cli.Cli;
import dev.plumbline.manifest.io.TextFiles;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** The shipped manifest of GraphQL over HTTP against that spec's source. */
class OverHttpManifestE2E {
  private static final Path COMMITTED =
      Path.of("src/main/resources/dev/plumbline/conformance/graphql-over-http.yaml");

  private final Path folder =
      Path.of(
          Objects.requireNonNull(System.getProperty("documents"), "Run with -Pe2e"),
          "graphql-over-http");

  @Test
  void it_is_up_to_date() {
    Cli check = manifest("check", COMMITTED, folder.resolve("GraphQLOverHTTP.md"));
    assertThat(check.exit()).as(check.out() + check.err()).isZero();
  }

  @Test
  void it_has_exactly_the_published_sections() {
    assertThat("number\ttitle\tanchor\n" + manifest("list", COMMITTED).out())
        .isEqualTo(TextFiles.read(folder.resolve("sections.tsv")));
  }
}
