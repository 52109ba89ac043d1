package dev.plumbline.conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.driver.CommandWords;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Ratio;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.harness.results.TestResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class RunCommandTest {
  private static final String TARGET = "graphql-java";

  @TempDir Path folder;

  @Test
  void console_xml_and_results_agree_on_a_whole_run() throws Exception {
    Cli cli = Cli.run(folder);

    Results results = Cli.results(folder, TARGET);
    Ratio conformance = Scoreboard.of(results).total().conformance();
    int passed = Cli.having(Outcome.PASSED, results).size();
    assertThat(cli.exit()).as(cli.out()).isZero();
    assertThat(results.run().isFiltered()).isFalse();
    assertThat(cli.out())
        .contains(conformance.count() + "/" + conformance.total(), "(" + passed + " passed");
    Document xml =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("junit/graphql-java.xml").toFile());
    assertThat(xml.getElementsByTagName("testcase").getLength()).isEqualTo(results.tests().size());
    assertThat(xml.getElementsByTagName("skipped").getLength())
        .isEqualTo(results.tests().size() - passed);
    assertThat(Cli.having(Outcome.PASSED, results))
        .as("a test that passes without evidence has checked nothing")
        .allMatch(test -> !test.evidence().isEmpty());
  }

  @Test
  void a_section_is_its_subtree_and_2_1_leaves_out_2_10() {
    Cli cli = Cli.run(folder, "--section", "§2.1.");

    assertThat(cli.out()).contains("filtered");
    assertThat(Cli.results(folder, TARGET).tests())
        .extracting(TestResult::section)
        .contains("2.1", "2.1.8")
        .allMatch(section -> section.equals("2.1") || section.startsWith("2.1."));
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
