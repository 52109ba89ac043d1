package dev.plumbline.conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.catalog.TargetCatalog;
import dev.plumbline.harness.driver.CommandWords;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  private static final String TARGET = "graphql-java";

  @TempDir Path folder;

  @Test
  void a_section_is_its_subtree_and_2_1_leaves_out_2_10() {
    Cli cli = Cli.run(folder, "--section", "§2.1.");

    assertThat(cli.out()).contains("green so far", "partial");
    List<TestResult> tests = Cli.results(folder, TARGET).tests();
    assertThat(tests).extracting(TestResult::section).contains("2.1", "2.1.8");
    assertThat(tests)
        .filteredOn(test -> !test.section().matches("2\\.1(\\..*)?"))
        .as("a test of another section runs only if it cites one of these")
        .allMatch(test -> test.requirements().stream().anyMatch(id -> id.matches("2\\.1[./].*")));
  }

  @Test
  void the_rerun_command_runs_just_that_case() {
    Cli.run(folder, "--section", "2.10.1");
    Results all = Cli.results(folder, TARGET);
    TestResult wanted = all.tests().stream().filter(t -> t.id().endsWith("]")).findFirst().get();
    List<String> words = CommandWords.split(all.target().rerunCommand(wanted));

    Cli.run(folder, "--test", words.get(words.indexOf("--test") + 1));

    assertThat(Cli.results(folder, TARGET).tests()).containsExactly(wanted);
  }

  @Test
  void updating_gaps_keeps_reasons_and_a_placeholder_excuses_nothing() throws IOException {
    Path file = folder.resolve("my gaps.yaml");
    String option = TARGET + "=" + file;
    Files.writeString(file, "format: 1\ntarget: {name: graphql-java, version: '1'}\ngaps: []\n");

    assertThat(Cli.run(folder, "--section", "2.2", "--gaps", option, "--update-gaps").out())
        .contains("was made for graphql-java 1,", "Replace each TODO");
    assertThat(Cli.run(folder, "--section", "2.2", "--gaps", option).exit()).isEqualTo(1);

    Files.writeString(file, Files.readString(file).replace("TODO", "Not parsed yet"));
    assertThat(Cli.run(folder, "--section", "2.2", "--gaps", option, "--update-gaps").exit())
        .isZero();
    assertThat(GapsFile.read(file).gaps())
        .isNotEmpty()
        .allMatch(gap -> gap.reason().startsWith("Not parsed yet"));
  }

  @Test
  void proposals_have_results_of_their_own() {
    Cli cli = Cli.run(folder, "--proposals");

    assertThat(cli.exit()).as(cli.out()).isZero();
    assertThat(Cli.results(folder.resolve("proposals"), TARGET).manifest().spec().id())
        .isEqualTo("graphql-proposals");
    assertThat(folder.resolve("results")).doesNotExist();
  }

  @Test
  void an_earlier_run_is_never_reported_as_this_one() {
    Cli.run(folder, "--section", "5.3.3");
    String id =
        Cli.results(folder, TARGET).tests().stream()
            .map(TestResult::id)
            .filter(each -> each.endsWith("]"))
            .findFirst()
            .orElseThrow();

    Cli outside = Cli.run(folder, "--section", "2.1", "--test", id);
    assertThat(outside.exit()).isEqualTo(2);
    assertThat(outside.err()).contains("it is in section 5.3.3");

    Cli noCase = Cli.run(folder, "--test", TestResult.methodId(id) + "[no such case]");
    assertThat(noCase.exit()).as(noCase.out()).isEqualTo(3);
    assertThat(noCase.out()).contains("has no such case");
    assertThat(Cli.having(Outcome.PASSED, Cli.results(folder, TARGET))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "spec: graphql\n"})
  void the_gaps_file_of_another_suite_is_not_erased(String spec) throws IOException {
    String text =
        "format: 1\n%starget: {name: graphql-java}\ngaps: [{reason: Mine, tests: ['A#b', 'C#d']}]\n"
            .formatted(spec);
    Path file = Files.writeString(folder.resolve("gaps.yaml"), text);

    Cli cli = Cli.run(folder, "--proposals", "--gaps", TARGET + "=" + file, "--update-gaps");

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("gaps.yaml", "Name the gaps file of that spec");
    assertThat(file).hasContent(text);
  }

  @Test
  void targets_side_by_side_keep_their_own_files_and_verdicts_whatever_the_jobs() {
    List<String> names = List.of("x", "x.graphql", "x.graphql-over-http");
    for (String jobs : List.of("1", "5")) {
      Cli.run(
          folder.resolve(jobs),
          "--jobs=" + jobs,
          "--section=5.3.1",
          "--section=5.3.3",
          "--target=x=graphql-java",
          "--target=x.graphql=apollo-kotlin",
          "--target=x.graphql-over-http=graphql-java");
    }

    for (String name : names) {
      Path file = Path.of("results", name + ".json");
      assertThat(Cli.results(folder.resolve("5"), name).target().name()).isEqualTo(name);
      assertThat(folder.resolve("5").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("1").resolve(file));
    }
    assertThat(Cli.results(folder.resolve("5"), "x").tests())
        .isNotEqualTo(Cli.results(folder.resolve("5"), "x.graphql").tests());
  }

  @Test
  void the_class_path_comes_ahead_of_what_is_bundled() throws IOException {
    Path ahead = folder.resolve("ahead");
    Path gaps = ahead.resolve(TargetCatalog.gapsResource(TARGET));
    Files.createDirectories(gaps.getParent());
    Files.writeString(gaps, "format: 1\ntarget: {name: ahead-of-all}\ngaps: []\n");

    Cli cli = Cli.run(folder, "--class-path", ahead.toString(), "--section", "5.3.3");

    assertThat(cli.out()).as(cli.err()).contains("was made for ahead-of-all");
    assertThat(Cli.results(folder, TARGET).target().rerunCommand()).contains("--class-path");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--driver node d.js opensesame",
        "--driver 'node d.js opensesame'",
        "--drivr=a=opensesame",
        "--out --driver=a=opensesame",
        "--header Authorization: Bearer opensesame"
      })
  void bad_usage_repeats_no_secret(String arguments) {
    Cli cli = Cli.call(CommandWords.split("run " + arguments).toArray(String[]::new));

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.out() + cli.err()).doesNotContain("opensesame");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --section 9.9                 | GraphQL has no such section. Choose from 1, 2, 3
          --section 5.30                | Choose from 5.1, 5.2
          --section five!               | no section number
          --section 1                   | not normative
          --test Nothing#here           | there is no such test
          --target graphql-jav          | Choose from graphql-java
          --driver node                 | not NAME=COMMAND
          --driver ../up=node           | not NAME=COMMAND
          --driver "a=node 'x"          | never closed
          --driver a=x --driver A=y     | another target has this name
          --gaps other=gaps.yaml        | no such target
          --gaps graphql-java=none.yaml | none.yaml
          --timeout soon                | not a number of seconds
          --driver é=node               | ASCII letters
          --suite graphq                | Choose from graphql
          --suite graphql-over-http     | Name one with --url
          --proposals --rate 1          | no option of the suite graphql-proposals
          --jobs 0                      | from 1 to
          --sektion 5                   | --section
          """)
  void bad_usage_exits_2_and_says_why(String arguments, String message) {
    Cli cli = Cli.run(folder, CommandWords.split(arguments).toArray(String[]::new));

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains(message).doesNotContain("\tat ");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void an_out_folder_that_is_a_file_exits_2() throws IOException {
    Path file = Files.writeString(folder.resolve("taken"), "mine");
    Cli cli = Cli.run(file, "--section", "5.3.3");

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains("taken").doesNotContain("\tat ");
    assertThat(file).hasContent("mine");
  }
}
