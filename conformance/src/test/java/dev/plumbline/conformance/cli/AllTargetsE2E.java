package dev.plumbline.conformance.cli;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.catalog.Launch;
import dev.plumbline.conformance.catalog.TargetCatalog;
import dev.plumbline.harness.driver.CommandWords;
import dev.plumbline.harness.results.Cause;
import dev.plumbline.harness.results.Causes;
import dev.plumbline.harness.results.Headline;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AllTargetsE2E {
  private static final String SPEC = "https://spec.graphql.org/September2025/#";
  private static final Path EDITION = Path.of(System.getProperty("spec.sources"), "September2025");

  @TempDir static Path folder;
  private static Cli run;

  @BeforeAll
  static void runAll() {
    run = Cli.call("run", "--target", "all", "--out", folder.toString(), "--timeout", "120");
  }

  /** Debian has no graphql-core 3, so that one alone may be missing. */
  static List<String> targets() {
    return TargetCatalog.names().stream()
        .filter(
            name ->
                !name.equals("graphql-core")
                    || !(TargetCatalog.find(name) instanceof Launch.NotInstalled))
        .toList();
  }

  @Test
  void every_target_runs_clean_against_its_gaps() {
    assertThat(targets()).hasSizeGreaterThanOrEqualTo(5);
    assertThat(run.exit()).as(run.out()).isZero();
  }

  @Test
  void another_run_with_other_jobs_gives_the_same_bytes(@TempDir Path again) throws IOException {
    // One driver with many failures stands for all. WholeRunE2E does this for a target in process.
    Cli.run(again, "--target", "sangria", "--timeout", "120", "--jobs", "2");

    String file = "results/sangria.json";
    assertThat(Files.mismatch(again.resolve(file), folder.resolve(file))).isEqualTo(-1);
  }

  @ParameterizedTest
  @MethodSource("targets")
  void each_cause_is_shown_by_a_test_that_is_not_blocked(String target) {
    assertThat(Causes.of(Cli.results(folder, target)))
        .filteredOn(cause -> cause.smallest().isBlocked())
        .extracting(Cause::title)
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("targets")
  void console_and_site_show_the_figures_of_the_results(String target) throws IOException {
    Results results = Cli.results(folder, target);
    Headline headline = Headline.of(results, Scoreboard.of(results));
    String[] shown = {headline.requirements().text(), headline.tests().text()};
    String page = Jsoup.parse(folder.resolve("site/target-" + target + ".html")).text();

    assertThat(run.out()).contains("The gate is green for " + target).contains(shown);
    assertThat(page).contains("The gate is green for " + target).contains(shown);
  }

  @Test
  void every_number_of_the_site_leads_to_as_many_things(@TempDir Path scratch) throws Exception {
    SiteNumbers numbers = new SiteNumbers(folder.resolve("site"));

    assertThat(numbers.links.size()).isGreaterThan(3000);
    assertThat(numbers.unlinked).isEmpty();
    assertThat(numbers.wrong(scratch)).isEmpty();
  }

  @Test
  void every_link_to_the_spec_is_to_an_anchor_that_it_has() throws IOException {
    Set<String> linked = new HashSet<>();
    try (Stream<Path> files = Files.walk(folder.resolve("site"))) {
      for (Path page : files.filter(file -> file.toString().endsWith(".html")).toList()) {
        linked.addAll(
            Jsoup.parse(page).select("a[href]").eachAttr("href").stream()
                .filter(href -> href.startsWith(SPEC))
                .map(href -> href.substring(SPEC.length()))
                .collect(toSet()));
      }
    }

    assertThat(linked)
        .hasSizeGreaterThan(300)
        .isSubsetOf(Files.readAllLines(EDITION.resolve("anchors.txt")));
  }

  @ParameterizedTest
  @MethodSource("drivers")
  void each_shipped_driver_speaks_the_protocol(String target) {
    List<String> command = ((Launch.Driver) TargetCatalog.find(target)).command();
    Cli check =
        Cli.call(
            "driver",
            "check",
            String.join(" ", command.stream().map(CommandWords::quote).toList()));

    assertThat(check.exit()).as(check.out()).isZero();
  }

  static Stream<String> drivers() {
    return targets().stream().filter(name -> TargetCatalog.find(name) instanceof Launch.Driver);
  }

  @Test
  void the_driver_judges_the_copy_of_graphql_js_that_it_is_given(@TempDir Path scratch)
      throws IOException {
    Path original = Path.of("drivers/graphql-js/node_modules/graphql-js-16");
    Path copy = scratch.resolve("my build");
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(original.relativize(file).toString()));
      }
    }
    String driver = "mine=node drivers/graphql-js/driver.js " + CommandWords.quote(copy.toString());
    assertThat(Cli.run(scratch, "--driver", driver, "--section", "5.3.3").exit()).isZero();

    Files.writeString(
        copy.resolve("validation/rules/ScalarLeafsRule.js"),
        "exports.ScalarLeafsRule = () => ({});");

    assertThat(Cli.run(scratch, "--driver", driver, "--section", "5.3.3").exit()).isEqualTo(1);
  }
}
