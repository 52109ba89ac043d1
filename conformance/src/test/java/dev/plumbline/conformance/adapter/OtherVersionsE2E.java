package dev.plumbline.conformance.adapter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.cli.Cli;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Releases of the libraries other than those that the gaps files are for. */
class OtherVersionsE2E {
  @TempDir Path folder;

  @Test
  void the_suite_sees_the_repair_of_field_merging_in_graphql_js_16_10() {
    List<String> before = mergingFailures("16.9");
    List<String> after = mergingFailures("16.10");

    assertThat(before)
        .containsAll(after)
        .contains(
            "MergingThroughChainsConformanceTests#the_first_of_three_fragments_meets_the_last");
    assertThat(after).noneMatch(id -> id.startsWith("MergingThroughChains"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"21.0", "24.3"})
  void the_adapter_works_with_an_older_graphql_java(String version) throws Exception {
    Shell.run(
            folder,
            """
            mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \\
              -Dartifact=com.graphql-java:graphql-java:%s -DoutputDirectory=.
            """
                .formatted(version))
        .exitsWith(0);

    Shell.run(
        folder,
        """
        plumbline run --class-path graphql-java-%s.jar --no-site --out . \\
          --section 2.3 --section 2.4 --section 3.8 --section 5.3.3 --section 6.2
        """
            .formatted(version));

    Results results = Cli.results(folder, "graphql-java");
    assertThat(results.target().version()).isEqualTo(version);
    assertThat(Cli.having(Outcome.ERROR, results)).isEmpty();
    assertThat(Cli.having(Outcome.PASSED, results))
        .extracting(TestResult::section)
        .contains("2.3", "3.8", "5.3.3", "6.2.2", "6.2.3");
    assertThat(Cli.having(Outcome.FAILED, results))
        .extracting(TestResult::section)
        .doesNotContain("2.4");
  }

  private List<String> mergingFailures(String release) {
    String driver =
        "node drivers/graphql-js/driver.js drivers/test/node_modules/graphql-" + release;
    Cli.run(folder, "--driver", "js=" + driver, "--section", "5.3.2");

    Results results = Cli.results(folder, "js");
    assertThat(results.target().version()).isEqualTo(release + ".0");
    assertThat(Cli.having(Outcome.ERROR, results)).isEmpty();
    return Cli.having(Outcome.FAILED, results).stream().map(TestResult::id).toList();
  }
}
