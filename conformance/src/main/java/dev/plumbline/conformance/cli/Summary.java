package dev.plumbline.conformance.cli;

import dev.plumbline.conformance.cli.Terminal.Colour;
import dev.plumbline.harness.results.Figures;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Ratio;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.SectionNumber;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One target's figures by chapter, and its verdict. */
final class Summary {
  private static final int LONGEST_TITLE = 24;

  private Summary() {}

  /** A row for each chosen section, or else for each chapter that has tests, and one for all. */
  static void print(Results results, List<SectionNumber> chosen, Terminal terminal) {
    Scoreboard scores = Scoreboard.of(results);
    List<Outcome> outcomes =
        Arrays.stream(Outcome.values())
            .filter(outcome -> outcome == Outcome.PASSED || scores.total().tests(outcome) > 0)
            .toList();
    Table table = new Table();
    List<String> header = new ArrayList<>(List.of("", "coverage", "conformance", "should"));
    outcomes.forEach(outcome -> header.add(outcome.label()));
    table.add(header);
    for (Section section : results.manifest().sections()) {
      Figures figures = scores.subtree(section.number());
      boolean isChapter = section.number().depth() == 1 && figures.tests() > 0;
      if (chosen.isEmpty() ? isChapter : chosen.contains(section.number())) {
        table.add(row(section.number() + " " + shortened(section.title()), figures, outcomes));
      }
    }
    if (!results.run().isFiltered()) {
      table.add(row("Whole spec", scores.total(), outcomes));
    }
    terminal.line(table.toString());
    printVerdict(results, scores.total(), outcomes, terminal);
  }

  private static List<String> row(String title, Figures figures, List<Outcome> outcomes) {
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

  private static void printVerdict(
      Results results, Figures total, List<Outcome> outcomes, Terminal terminal) {
    results.run().notices().forEach(notice -> terminal.line(Colour.YELLOW, "Note: " + notice));
    if (results.run().isBrokenOff()) {
      terminal.line(Colour.RED, "The run was broken off. " + results.run().brokenOff());
    } else if (results.run().isFiltered()) {
      terminal.line(Colour.YELLOW, "A filtered run: what was left out does not count as passing.");
    }
    String counts =
        outcomes.stream()
            .map(outcome -> total.tests(outcome) + " " + outcome.label())
            .collect(Collectors.joining(", ", " (", ")"));
    String name = results.target().name();
    switch (results.verdict()) {
      case AS_EXPECTED -> terminal.line(Colour.GREEN, name + ": as expected" + counts);
      case FAILED -> terminal.line(Colour.RED, name + ": FAILED" + counts);
      case NO_ANSWER -> terminal.line(Colour.RED, name + ": ERROR" + counts);
    }
  }
}
