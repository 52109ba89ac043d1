package dev.plumbline.site.internal.console;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.results.Figures;
import dev.plumbline.harness.results.Headline;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Ratio;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.site.internal.console.Terminal.Colour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One target's results for one spec: the headline, the figures, what went wrong, the verdict. */
public final class Summary {
  private static final int LONGEST_TITLE = 24;
  private static final int REASONS_NOT_JUDGED = 5;

  private final Results results;
  private final Scoreboard scores;
  private final Terminal terminal;
  private final List<Outcome> outcomes;

  public Summary(Results results, Terminal terminal) {
    this.results = results;
    this.scores = Scoreboard.of(results);
    this.terminal = terminal;
    this.outcomes =
        Arrays.stream(Outcome.values())
            .filter(outcome -> outcome == Outcome.PASSED || scores.total().tests(outcome) > 0)
            .toList();
  }

  /**
   * Prints all of it.
   *
   * @param gate the gate on these results alone
   * @param chosen the sections that get a row; if there are none, each chapter does
   */
  public void print(Gate gate, List<SectionNumber> chosen) {
    if (neverAnswered()) {
      printTitle();
    } else {
      printHeadline();
      terminal.line("\n" + table(chosen));
      Failures.print(results, terminal);
      terminal.line("");
    }
    printFindings(gate);
    printVerdict(gate);
  }

  /** Then the reason is all there is to say, and figures would bury it. */
  private boolean neverAnswered() {
    return results.run().isBrokenOff()
        && results.tests().stream().allMatch(test -> test.outcome() == Outcome.ERROR);
  }

  private void printTitle() {
    terminal.line(results.target().describe() + " against " + results.edition());
  }

  /** How much fails and from how many causes, the bar, and what could not be judged. */
  public void printHeadline() {
    Headline headline = Headline.of(results, scores);
    printTitle();
    terminal.line(
        "  %s Strict conformance: %s"
            .formatted(headline.verdict(), show(scores.total().conformance()).replace("  ", " ")));
    StandingsBar.print(headline.standings(), terminal);
    List<Headline.Unjudged> reasons = headline.notJudged();
    reasons.stream()
        .limit(REASONS_NOT_JUDGED)
        .forEach(each -> terminal.line("  " + each.items() + " not judged: " + each.reason()));
    int rest = reasons.stream().skip(REASONS_NOT_JUDGED).mapToInt(Headline.Unjudged::items).sum();
    if (rest > 0) {
      terminal.line("  " + rest + " not judged for other reasons, which the site gives.");
    }
  }

  private Table table(List<SectionNumber> chosen) {
    Table table = new Table();
    List<String> header = new ArrayList<>(List.of("", "coverage", "conformance", "should"));
    outcomes.forEach(outcome -> header.add(outcome.label()));
    table.add(header);
    for (Section section : results.manifest().sections()) {
      boolean isShown =
          chosen.isEmpty()
              ? section.number().depth() == 1 && scores.subtree(section.number()).tests() > 0
              : chosen.contains(section.number());
      if (isShown) {
        String title = section.number() + " " + shortened(section.title());
        table.add(row(title, scores.subtree(section.number())));
      }
    }
    if (!results.run().isFiltered()) {
      table.add(row("Whole spec", scores.total()));
    }
    return table;
  }

  private List<String> row(String title, Figures figures) {
    List<String> row = new ArrayList<>();
    row.add(title);
    row.add(show(figures.coverage()));
    row.add(show(figures.conformance()));
    row.add(show(figures.should().passed()));
    outcomes.forEach(outcome -> row.add(String.valueOf(figures.tests(outcome))));
    return row;
  }

  private static String show(Ratio ratio) {
    return ratio.total() == 0
        ? "-"
        : ratio.count() + "/" + ratio.total() + " " + "%5s".formatted(ratio.percent());
  }

  private static String shortened(String title) {
    return title.length() <= LONGEST_TITLE ? title : title.substring(0, LONGEST_TITLE - 3) + "...";
  }

  private void printFindings(Gate gate) {
    results.run().notices().forEach(notice -> terminal.line(Colour.YELLOW, "Note: " + notice));
    for (Finding finding : gate.findings()) {
      // The line on a filtered run, below, says as much.
      if (finding.kind() == Finding.Kind.NOT_RUN && finding.message().lines().count() == 1) {
        continue;
      }
      if (!Failures.shows(finding)) {
        terminal.line(finding.fatal() ? Colour.RED : Colour.YELLOW, finding.message());
      } else if (!finding.fatal()) {
        String heading = finding.message().lines().findFirst().orElse("").replaceFirst(":$", "");
        terminal.line(Colour.YELLOW, heading + "; that does not count here.");
      }
    }
    if (results.run().isBrokenOff()) {
      terminal.line(Colour.RED, "The run was broken off. " + results.run().brokenOff());
    } else if (results.run().isFiltered()) {
      terminal.line(Colour.YELLOW, "A filtered run: what was left out does not count as passing.");
    }
  }

  private void printVerdict(Gate gate) {
    String counts =
        outcomes.stream()
            .map(outcome -> scores.total().tests(outcome) + " " + outcome.label())
            .collect(Collectors.joining(", ", " (", ")"));
    String name = results.target().name();
    switch (gate.verdict()) {
      case AS_EXPECTED -> terminal.line(Colour.GREEN, name + ": as expected" + counts);
      case FAILED -> terminal.line(Colour.RED, name + ": FAILED" + counts);
      case NO_ANSWER -> terminal.line(Colour.RED, name + ": ERROR" + counts);
    }
  }
}
