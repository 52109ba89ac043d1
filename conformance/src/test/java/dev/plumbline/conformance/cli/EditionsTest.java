package dev.plumbline.conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.overhttp.OverHttpSuite;
import dev.plumbline.harness.declared.DeclaredTest;
import dev.plumbline.harness.engine.spec.Specification;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.harness.run.Suite;
import dev.plumbline.manifest.Level;
import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditionsTest {
  private static final String NULLS = "NullValueConformanceTests";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "graphql, October2021",
    "graphql, September2025",
    "graphql, September2026",
    "http, e1e46e7",
    "http, September2026"
  })
  void each_testable_must_and_should_has_a_test(String name, String edition) {
    Suite suite = name.equals("http") ? new OverHttpSuite() : new GraphQlSuite();
    Specification spec = Specification.require(suite.coverageClass(), edition);
    Manifest manifest = spec.manifest();
    List<String> demanded = new ArrayList<>();
    for (Section section : manifest.sections()) {
      section.requirements().stream()
          .filter(
              one -> manifest.isNormative(section) && one.testable() && one.level() != Level.MAY)
          .forEach(one -> demanded.add(section.number() + "/" + one.id()));
    }

    assertThat(manifest.spec().editionId()).isEqualTo(edition);
    assertThat(demanded)
        .isNotEmpty()
        .isSubsetOf(
            spec.declarations().tests().stream()
                .filter(DeclaredTest::covers)
                .flatMap(test -> test.citations().stream())
                .toList());
  }

  @Test
  void the_default_stays_and_one_line_names_the_newer_edition() {
    Cli run = run("--test", NULLS);

    assertThat(results("graphql-java").manifest().spec().editionId()).isEqualTo("September2025");
    assertThat(run.out()).containsOnlyOnce("--edition September2026");
  }

  @Test
  void sections_and_the_command_to_rerun_are_those_of_the_edition() {
    run("--edition", "October2021", "--section", "2.9.5");

    assertThat(results("graphql-java").tests())
        .anyMatch(test -> test.id().startsWith(NULLS) && test.section().equals("2.9.5"));
    assertThat(results("graphql-java").target().rerunCommand()).contains("--edition October2021");
  }

  @Test
  void a_gaps_file_chooses_the_edition_unless_one_is_asked_for() throws IOException {
    Path gaps = folder.resolve("mine.yaml");
    Files.writeString(
        gaps, "format: 1\nedition: October2021\ntarget: {name: graphql-java}\ngaps: []");

    run("--test", NULLS, "--gaps", "graphql-java=" + gaps);
    assertThat(results("graphql-java").manifest().spec().editionId()).isEqualTo("October2021");
    run("--test", NULLS, "--gaps", "graphql-java=" + gaps, "--edition", "latest");
    assertThat(results("graphql-java").manifest().spec().editionId()).isEqualTo("September2026");
  }

  @Test
  void several_editions_have_results_of_their_own() {
    run("--test", NULLS, "--edition", "October2021", "--edition", "September2026");

    assertThat(results("graphql-java.October2021").tests())
        .allMatch(t -> t.section().equals("2.9.5"));
    assertThat(results("graphql-java.September2026").tests())
        .allMatch(t -> t.section().equals("2.10.5"));
  }

  @Test
  void an_edition_that_no_suite_has_is_refused() {
    Cli run = run("--edition", "Septembre2026");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Did you mean \"September2026\"");
  }

  @Test
  void a_test_of_another_edition_is_refused() {
    assertThat(run("--test", "DirectiveExtensionsConformanceTests").err())
        .contains("the edition September2025 does not have it");
  }

  private Cli run(String... options) {
    return Cli.call(
        Stream.concat(Stream.of("run", "--no-site", "--out=" + folder), Stream.of(options))
            .toArray(String[]::new));
  }

  private Results results(String name) {
    return ResultsFile.read(folder.resolve("results/" + name + ".json"));
  }
}
