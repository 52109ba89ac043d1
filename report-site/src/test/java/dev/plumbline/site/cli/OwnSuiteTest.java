package dev.plumbline.site.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.results.ResultsFiles;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line on a suite that it has never heard of, with no GraphQL on the class path. */
class OwnSuiteTest {
  @TempDir static Path built;
  private static SuiteJar jars;
  private static URLClassLoader withSuite;

  @TempDir Path out;

  @BeforeAll
  static void build() throws IOException {
    jars = new SuiteJar(built);
    withSuite =
        new URLClassLoader(
            new URL[] {jars.withService.toUri().toURL()}, OwnSuiteTest.class.getClassLoader());
  }

  @AfterAll
  static void close() throws IOException {
    withSuite.close();
  }

  /** As with {@code java -cp}, which spares loading all of Plumbline again for each test. */
  private static Call run(Path folder, Object... arguments) {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(withSuite);
    try {
      return Call.of("run", "--out", folder, arguments);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void a_jar_brings_its_suite_its_kind_of_target_and_its_gaps() {
    Object[] targets = {"--flaw", "good=none", "--flaw", "known=adds", "--flaw", "new=adds"};
    String output =
        Call.of("run", "--class-path", jars.withService, targets, "--out", out, "--no-site")
            .exiting(1);

    assertThat(output)
        .containsSubsequence(
            "4 of 4 tests pass.",
            "The gate is green for good.",
            "2 of 3 judged requirements hold; 1 fails as a known gap.",
            "It only ever adds.",
            "The gate is green for known.",
            "1 test failed, from 1 likely cause",
            "https://example.org/roman#subtracting",
            "--suite numerals --flaw new=adds --test 'SubtractingTests#subtracts'",
            "The gate is red for new.",
            "1 test failed.");
    assertThat(out.resolve("junit/new.xml")).content().contains("failures=\"1\"");
    assertThat(out.resolve("junit/good.xml")).content().contains("tests=\"4\" failures=\"0\"");
  }

  @Test
  void a_coverage_class_is_a_suite_without_any_service() {
    String output =
        Call.of("run", "--class-path=" + jars.bare, "--suite", "roman", "--out", out, "--no-site")
            .exiting(0);

    assertThat(output).contains("4 of 4 tests pass.", "The gate is green for built-in.");
    assertThat(out.resolve("results/built-in.json")).exists();
  }

  @Test
  void it_gets_the_site_and_the_help() {
    run(out, "--flaw", "known=adds").exiting(0);

    assertThat(out.resolve("site/index.html")).content().contains("Roman numerals", "known");
    assertThat(run(out, "--help").exiting(0)).contains("--flaw=NAME=FLAW", "100%");
  }

  @Test
  void level_must_gates_on_musts_alone() {
    Object[] capitals = {"--no-site", "--flaw", "strict=capitals"};
    run(out, capitals[0], capitals[1], capitals[2]).exiting(1);

    assertThat(run(out, capitals[0], capitals[1], capitals[2], "--level", "must").exiting(0))
        .contains("AddingTests#small", "below the gated level");
    assertThat(out.resolve("junit/strict.xml")).content().contains("failures=\"0\"");
    Call.of("check", out).exiting(1);
    Call.of("check", out, "--level", "must").exiting(0);
    assertThat(Call.of("check", out, "--level", "might").exiting(2))
        .contains("must, should or may");
  }

  @Test
  void shards_pass_the_gate_together_and_not_alone() {
    run(out.resolve("one"), "--no-site", "--section", "1").exiting(0);
    run(out.resolve("two"), "--no-site", "--section", "2").exiting(0);

    assertThat(Call.of("check", out.resolve("two")).exiting(1))
        .contains("has no test that was run", "The gate is red.");
    Call.of("check", out.resolve("two"), "--partial").exiting(0);
    assertThat(Call.of("check", out).exiting(0))
        .contains("4 of 4 tests pass", "The gate is green.");
    assertThat(Call.of("check", out, out.resolve("three")).exiting(1))
        .contains("three: there are no");
  }

  @Test
  void a_section_brings_the_tests_elsewhere_that_cite_it() {
    run(out, "--no-site", "--section", "1").exiting(0);

    assertThat(out.resolve("junit/built-in.xml"))
        .content()
        .contains("SubtractingTests#adds_the_rest")
        .doesNotContain("SubtractingTests#subtracts");
  }

  @Test
  void gaps_are_updated_from_results() throws IOException {
    Path gaps = out.resolve("mine.yaml");
    run(out, "--no-site", "--flaw", "mine=adds").exiting(1);

    assertThat(Call.of("gaps", "update", out, "--gaps", gaps).exiting(0)).contains("1 test added");

    assertThat(GapsFile.read(gaps).spec()).isEqualTo("roman");
    Files.writeString(gaps, Files.readString(gaps).replace("TODO", "It cannot subtract"));
    assertThat(run(out, "--no-site", "--flaw", "mine=adds", "--gaps", "mine=" + gaps).exiting(0))
        .contains("It cannot subtract");
  }

  @Test
  void running_out_of_memory_is_no_failed_test_and_leaves_no_older_results() {
    run(out, "--no-site", "--flaw", "mine=none").exiting(0);

    assertThat(run(out, "--no-site", "--flaw", "mine=memory", "--jobs", "1").exiting(2))
        .contains("ran out of memory", "-Xmx")
        .doesNotContain("\tat ");
    assertThat(ResultsFiles.at(out.resolve("results"))).isEmpty();
    assertThat(ResultsFiles.unfinished(out.resolve("results"))).hasSize(1);
  }

  @Test
  void a_class_path_that_adds_nothing_is_refused() throws IOException {
    Path text = Files.writeString(out.resolve("notes.jar"), "no jar");

    assertThat(Call.of("run", "--no-site").exiting(2)).contains("There is no suite");
    assertThat(Call.of("run", "--class-path", "").exiting(2)).contains("names no jar");
    assertThat(Call.of("run", "--class-path", text).exiting(2)).contains("notes.jar: it cannot");
    assertThat(Call.of("run", "--class-path", out.resolve("gone")).exiting(2))
        .contains("gone: there is no such jar");
  }
}
