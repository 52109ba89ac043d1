package dev.plumbline.conformance.cli;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.results.Causes;
import dev.plumbline.harness.results.Headline;
import dev.plumbline.harness.results.Merge;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.harness.results.Status;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.SectionNumber;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class WholeRunE2E {
  private static final String TARGET = "graphql-java";

  @TempDir static Path folder;
  private static Cli cli;
  private static Results results;

  @BeforeAll
  static void runTheSuite() {
    cli = Cli.run(folder, "--jobs", "4");
    results = Cli.results(folder, TARGET);
  }

  @Test
  void console_xml_and_results_agree() throws Exception {
    Scoreboard scores = Scoreboard.of(results);
    int passed = Cli.having(Outcome.PASSED, results).size();
    assertThat(cli.exit()).as(cli.out()).isZero();
    assertThat(results.run().isFiltered()).isFalse();
    assertThat(cli.out())
        .contains(Headline.of(results, scores).verdict(), Causes.of(results).size() + " causes")
        .contains("\n  " + passed + " of ");
    assertThat(cli.out().lines().filter(line -> !line.endsWith("tests so far")))
        .as("it fits a screen")
        .hasSizeLessThan(40);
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
  void two_halves_on_one_thread_pass_the_gate_only_together_and_equal_the_whole(@TempDir Path out) {
    Path first = half(out.resolve("first"), true);
    Path second = half(out.resolve("second"), false);

    assertThat(Cli.call("check", first.toString()).exit()).isEqualTo(1);
    assertThat(Cli.call("check", second.toString()).exit()).isEqualTo(1);
    Cli both = Cli.call("check", first.toString(), second.toString());
    assertThat(both.exit()).as(both.out()).isZero();
    assertThat(cli.out()).contains(both.out().substring(0, both.out().indexOf("The gate is")));
    assertThat(Merge.byTarget(List.of(Cli.results(first, TARGET), Cli.results(second, TARGET))))
        .singleElement()
        .satisfies(merged -> assertSameTests(merged.tests(), results.tests()));
  }

  /** One at a time, since a message with both lists would be megabytes long. */
  private static void assertSameTests(List<TestResult> actual, List<TestResult> expected) {
    assertThat(actual.size()).isEqualTo(expected.size());
    for (int i = 0; i < expected.size(); i++) {
      assertThat(actual.get(i)).isEqualTo(expected.get(i));
    }
  }

  private static Path half(Path out, boolean upToChapter4) {
    Stream<String> chapters =
        results.tests().stream()
            .map(test -> test.section().replaceFirst("\\..*", ""))
            .distinct()
            .filter(chapter -> chapter.matches("[1-4]") == upToChapter4)
            .map("--section="::concat);
    Cli run = Cli.run(out, Stream.concat(Stream.of("--jobs=1"), chapters).toArray(String[]::new));
    assertThat(run.exit()).as(run.out()).isZero();
    return out;
  }

  @Test
  void accepting_or_refusing_everything_passes_no_section_with_both_kinds_of_case(
      @TempDir Path out) {
    Results accepts = redRun("accepts", out);
    Results rejects = redRun("rejects", out);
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

  private static Results redRun(String habit, Path out) {
    String driver = habit + "=" + FakeDriver.command(habit, out.resolve("notes"));
    assertThat(Cli.run(out, "--driver", driver).exit()).isEqualTo(1);
    return Cli.results(out, habit);
  }

  private static Set<String> passedSections(Results results) {
    Scoreboard scores = Scoreboard.of(results);
    return results.tests().stream()
        .map(TestResult::section)
        .filter(section -> scores.standing(SectionNumber.parse(section)).status() == Status.PASSED)
        .collect(toSet());
  }
}
