package dev.plumbline.conformance.cli;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.harness.results.Status;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.SectionNumber;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokenDriversTest {
  private static final String SECTION = "5.2.2.1";

  @TempDir Path folder;

  private Path notes() {
    return folder.resolve("notes with spaces");
  }

  private Cli run(String habit, String... more) {
    String driver = habit + "=" + FakeDriver.command(habit, notes());
    return Cli.run(
        folder,
        Stream.concat(Stream.of("--driver", driver), Stream.of(more)).toArray(String[]::new));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "dies-once, died with exit code 7",
    "hangs-once, hung: no answer in 8 s",
    "floods-once, flooded its output",
    "babbles-once, nonsense (not JSON)",
    "miscounts-once, its id is not the request",
    "shrugs-once, not an answer to"
  })
  void trouble_costs_one_test_and_the_driver_is_restarted(String habit, String message)
      throws IOException {
    Cli cli = run(habit, "--section", SECTION, "--timeout", "8");

    Results results = Cli.results(folder, habit);
    assertThat(cli.exit()).isEqualTo(3);
    assertThat(cli.out()).doesNotContain("\u001b");
    assertThat(Cli.having(Outcome.ERROR, results))
        .singleElement()
        .extracting(TestResult::message)
        .asString()
        .contains(message, "fake driver: ");
    assertThat(Cli.having(Outcome.PASSED, results)).hasSize(results.tests().size() - 1);
    assertThat(results.run().isBrokenOff()).isFalse();
    Processes.assertGone(FakeDriver.processIds(notes()));
  }

  @Test
  void a_driver_that_keeps_dying_ends_its_run_early() throws IOException {
    Cli cli = run("dies", "--section", "5");

    Results results = Cli.results(folder, "dies");
    assertThat(cli.exit()).isEqualTo(3);
    assertThat(results.run().brokenOff()).contains("5 requests in a row");
    assertThat(results.tests()).isNotEmpty().allMatch(test -> test.outcome() == Outcome.ERROR);
    assertThat(FakeDriver.processIds(notes())).hasSize(5);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"cannot-start, fake driver: cannot-start", "from-the-future, speaks protocol 2"})
  void a_driver_that_does_not_start_is_an_error(String habit, String message) throws IOException {
    Cli cli = run(habit, "--section", SECTION);

    assertThat(cli.exit()).isEqualTo(3);
    assertThat(cli.out()).containsOnlyOnce(message).doesNotContain("conformance", "Rerun");
    assertThat(Cli.having(Outcome.PASSED, Cli.results(folder, habit))).isEmpty();
    assertThat(Files.readString(folder.resolve("junit/" + habit + ".xml"))).contains("<error");
    Processes.assertGone(FakeDriver.processIds(notes()));
  }

  @Test
  void a_missing_program_does_not_stop_the_other_targets() {
    String missing = "lost=" + folder.resolve("no-such-program");
    Cli cli =
        Cli.run(folder, "--driver", missing, "--target", "graphql-java", "--section", SECTION);

    assertThat(cli.exit()).isEqualTo(3);
    assertThat(cli.out()).contains("no-such-program", "graphql-java: as expected");
  }

  @Test
  void an_error_is_not_excused_by_a_known_gap() throws IOException {
    Path gaps = folder.resolve("gaps.yaml");
    run("rejects", "--section", SECTION, "--gaps", "rejects=" + gaps, "--update-gaps");
    Files.writeString(gaps, Files.readString(gaps).replace("TODO", "Refuses all"));

    assertThat(run("rejects", "--section", SECTION, "--gaps", "rejects=" + gaps).exit()).isZero();
    assertThat(run("dies", "--section", SECTION, "--gaps", "dies=" + gaps).exit()).isEqualTo(3);
  }

  @Test
  void a_token_in_the_command_reaches_no_output() throws IOException {
    String driver = "mine=" + FakeDriver.command("blurts", notes()) + " --token opensesame";
    Cli cli = Cli.run(folder, "--driver", driver, "--section", SECTION);

    for (String output :
        List.of(
            cli.out() + cli.err(),
            Files.readString(folder.resolve("results/mine.json")),
            Files.readString(folder.resolve("junit/mine.xml")))) {
      assertThat(output).contains("cannot log in").doesNotContain("opensesame");
    }
    assertThat(Cli.results(folder, "mine").target().rerunCommand()).contains("$DRIVER_COMMAND");
  }

  @Test
  void a_capability_that_the_gaps_file_records_cannot_be_lost_in_silence() throws IOException {
    Path gaps = folder.resolve("gaps.yaml");
    run("rejects", "--section", SECTION, "--gaps", "rejects=" + gaps, "--update-gaps");
    Files.writeString(gaps, Files.readString(gaps).replace("TODO", "Refuses all"));

    // No test of this section needs the printer that this driver lacks.
    Cli cli = run("faithful", "--section", "5.3.3", "--gaps", "faithful=" + gaps);

    assertThat(cli.exit()).as(cli.out()).isEqualTo(1);
    assertThat(Cli.results(folder, "faithful").problems())
        .anyMatch(p -> p.kind() == Problem.Kind.LOST_CAPABILITY && p.message().contains("print"));
  }

  @Test
  void accepting_or_refusing_everything_passes_no_section_with_both_kinds_of_case() {
    assertThat(run("accepts").exit()).isEqualTo(1);
    assertThat(run("rejects").exit()).isEqualTo(1);
    Results accepts = Cli.results(folder, "accepts");
    Results rejects = Cli.results(folder, "rejects");
    Set<String> withInvalidCases =
        accepts.tests().stream()
            .filter(t -> t.evidence().stream().anyMatch(e -> e.expected().startsWith("refused")))
            .map(TestResult::section)
            .collect(toSet());

    assertThat(withInvalidCases).hasSizeGreaterThan(60);
    assertThat(passedSections(accepts)).doesNotContainAnyElementsOf(withInvalidCases);
    // That section asks only that extensions, if there are any, be a map.
    assertThat(passedSections(rejects)).isSubsetOf("7.1.7");
    assertThat(Cli.having(Outcome.ERROR, accepts)).isEmpty();
    assertThat(Cli.having(Outcome.ERROR, rejects)).isEmpty();
  }

  private static Set<String> passedSections(Results results) {
    Scoreboard scores = Scoreboard.of(results);
    return results.tests().stream()
        .map(TestResult::section)
        .filter(section -> scores.standing(SectionNumber.parse(section)).status() == Status.PASSED)
        .collect(toSet());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "faithful, 0, ok  ",
    "accepts, 1, failed ",
    "babbles, 3, nonsense",
    "overtakes, 3, error        pipelining",
    "sloppy, 1, Schema at /errors/0/locations"
  })
  void driver_check_tells_a_sound_driver_from_a_broken_one(String habit, int exit, String word) {
    Cli cli = Cli.call("driver", "check", FakeDriver.command(habit, notes()));

    assertThat(cli.out()).contains(word);
    assertThat(cli.exit()).as(cli.out()).isEqualTo(exit);
  }
}
