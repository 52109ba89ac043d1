package dev.plumbline.conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Problem;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.io.Claim;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    assertThat(FakeDriver.processIds(notes())).hasSize(15);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"cannot-start, fake driver: cannot-start", "from-the-future, speaks protocol 2"})
  void a_driver_that_does_not_start_is_an_error(String habit, String message) throws IOException {
    Cli cli = run(habit, "--section", SECTION);

    assertThat(cli.exit()).isEqualTo(3);
    assertThat(cli.out()).containsOnlyOnce(message).doesNotContain("tests pass", "Rerun");
    assertThat(Cli.having(Outcome.PASSED, Cli.results(folder, habit))).isEmpty();
    assertThat(Files.readString(folder.resolve("junit/" + habit + ".xml"))).contains("<error");
    Processes.assertGone(FakeDriver.processIds(notes()));
  }

  @Test
  void a_crash_on_one_request_is_a_finding_that_one_command_accepts() throws IOException {
    String[] options = {"--section", SECTION, "--gaps", "chokes=" + folder.resolve("gaps.yaml")};

    assertThat(
            run(
                    "chokes",
                    Stream.concat(Stream.of(options), Stream.of("--accept")).toArray(String[]::new))
                .exit())
        .isEqualTo(1);
    assertThat(run("chokes", options).exit()).isZero();
    assertThat(Cli.having(Outcome.GAP, Cli.results(folder, "chokes")))
        .isNotEmpty()
        .allSatisfy(
            test -> {
              assertThat(test.marks().unreviewed()).isTrue();
              assertThat(test.message()).contains("died with exit code 7");
              assertThat(test.evidence()).isNotEmpty();
            });
  }

  @Test
  void a_second_run_into_the_same_files_is_refused() throws IOException {
    run("rejects", "--section", SECTION);
    Results first = Cli.results(folder, "rejects");

    try (Claim unused = Claim.await(folder, "rejects")) {
      assertThat(run("rejects", "--section", "5.3.3").err()).contains("another run", "--out");
    }
    assertThat(Cli.results(folder, "rejects")).isEqualTo(first);
  }

  @Test
  void a_missing_program_does_not_stop_the_other_targets() {
    String missing = "lost=" + folder.resolve("no-such-program");
    Cli cli =
        Cli.run(folder, "--driver", missing, "--target", "graphql-java", "--section", SECTION);

    assertThat(cli.exit()).isEqualTo(3);
    assertThat(cli.out()).contains("no-such-program", "The gate is green so far for graphql-java.");
  }

  @Test
  void an_error_is_not_excused_by_a_known_gap() throws IOException {
    Path gaps = folder.resolve("gaps.yaml");
    run("rejects", "--section", SECTION, "--gaps", "rejects=" + gaps, "--update-gaps");
    Files.writeString(gaps, Files.readString(gaps).replace("TODO", "Refuses all"));

    assertThat(run("rejects", "--section", SECTION, "--gaps", "rejects=" + gaps).exit()).isZero();
    assertThat(run("dies", "--section", SECTION, "--gaps", "dies=" + gaps).exit()).isEqualTo(3);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"blurts, --token", "parrots, -p"})
  void a_token_in_the_command_reaches_no_output(String habit, String flag) throws IOException {
    String driver = "mine=" + FakeDriver.command(habit, notes()) + " " + flag + " opensesame";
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
}
