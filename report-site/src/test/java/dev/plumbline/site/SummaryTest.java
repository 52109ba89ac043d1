package dev.plumbline.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.gate.GateOptions;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.Level;
import dev.plumbline.site.internal.console.Spelling;
import dev.plumbline.site.internal.console.Summary;
import dev.plumbline.site.internal.console.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the console and a job's summary say. */
class SummaryTest {
  private final List<String> lines = new ArrayList<>();
  private final Terminal terminal =
      Terminal.ofLog(
          lines::add,
          line -> lines.add("W " + line),
          line -> lines.add("E " + line),
          Spelling.PLAIN);

  @TempDir Path folder;

  @Test
  void a_should_that_fails_as_a_known_gap_is_counted() {
    Outcome passed = Outcome.PASSED;
    print(MadeUp.results("t", passed, passed, Outcome.GAP, passed, passed));

    assertThat(lines)
        .containsSubsequence(
            "t 1.2 against demo 1.0",
            "  4 of 5 judged requirements hold; 1 fails as a known gap.",
            "  4 of 5 tests pass; 1 fails as a known gap.",
            "  2 requirements were not judged.",
            "    2 requirements: There is no test yet.",
            "  Coverage is 75.0%: 6 of 8 sections and musts have a test.",
            "The gate is green for t.",
            "Each test that fails is a known gap.");
  }

  @Test
  void a_red_gate_ends_with_its_reasons() {
    print(MadeUp.weak());

    assertThat(lines).containsSubsequence("E The gate is red for weak.", "E 1 test failed.");
  }

  @Test
  void a_failure_says_since_which_edition_its_rule_holds() {
    print(MadeUp.inEdition(MadeUp.weak(), "June2024"));

    assertThat(lines).contains("     The rule has held since the edition June 2024.");
  }

  @Test
  void of_many_known_gaps_it_shows_the_largest_and_says_where_the_rest_are() {
    print(
        MadeUp.results(
            MadeUp.MANIFEST, "t", IntStream.range(0, 60).mapToObj(SummaryTest::gap).toList()));

    assertThat(lines)
        .hasSizeLessThan(25)
        .allMatch(line -> line.length() < 130)
        .anyMatch(line -> line.contains("the 5 largest of 56 causes. The site"))
        .anyMatch(line -> line.startsWith("     5  Reason 55"));
  }

  @Test
  void a_finding_on_the_whole_build_makes_it_red() {
    Gate lost = new Gate(List.of(), List.of(new Finding(Finding.Kind.NO_RESULTS, true, "Lost.")));
    Summary.printVerdict(List.of(gate(MadeUp.good()), lost), terminal);

    assertThat(lines).containsExactly("E The gate is red.", "E Lost.");
  }

  @Test
  void a_jobs_summary_gains_the_verdict_the_counts_and_the_changes() throws IOException {
    Path file = Files.writeString(folder.resolve("summary.md"), "Earlier\n");
    Results before = MadeUp.results(MadeUp.MANIFEST, "weak", MadeUp.good().tests());
    SiteOptions options = SiteOptions.DEFAULTS.withBaseline(List.of(before));
    JobSummary.append(file.toString(), List.of(gate(MadeUp.weak())), options, terminal);

    assertThat(Files.readString(file))
        .startsWith("Earlier\n## The gate is red.")
        .containsSubsequence("- 1 of 4 tests passes", "- 1 test failed.", "Newly failing on weak");
  }

  @Test
  void a_jobs_summary_that_cannot_be_written_is_only_a_warning() {
    JobSummary.append(folder.toString(), List.of(), SiteOptions.DEFAULTS, terminal);

    assertThat(lines).singleElement().asString().startsWith("W The job's summary was not written");
  }

  private void print(Results results) {
    new Summary(results, terminal).print(gate(results), List.of());
  }

  private static Gate gate(Results results) {
    return Gate.apply(List.of(results), GateOptions.DEFAULTS);
  }

  private static TestResult gap(int number) {
    String reason = "Reason " + Math.min(number, 55) + " goes on".repeat(40);
    return new TestResult(
        "T#t" + number, "", "2.2", List.of(), Level.MUST, Outcome.GAP, reason, "", List.of(), null);
  }
}
