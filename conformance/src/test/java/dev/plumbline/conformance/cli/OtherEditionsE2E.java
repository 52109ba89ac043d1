package dev.plumbline.conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick libraries on the editions that are not the default. */
class OtherEditionsE2E {
  @ParameterizedTest
  @ValueSource(strings = {"October2021", "September2026"})
  void the_shipped_gaps_hold_and_each_link_is_to_the_edition(String edition, @TempDir Path folder)
      throws IOException {
    Cli run =
        Cli.call(
            "run",
            "--edition=" + edition,
            "--target=graphql-java",
            "--target=graphql-js-16",
            "--target=graphql-js-17",
            "--timeout=120",
            "--no-site",
            "--out=" + folder);

    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    List<String> published =
        Files.readAllLines(Path.of(System.getProperty("spec.sources"), edition, "anchors.txt"))
            .stream()
            .map(anchor -> "https://spec.graphql.org/" + edition + "/#" + anchor)
            .toList();
    Results results = ResultsFile.read(folder.resolve("results/graphql-js-17.json"));
    assertThat(results.tests().stream().map(test -> results.link(test).orElseThrow()).distinct())
        .hasSizeGreaterThan(250)
        .isSubsetOf(published);
  }
}
