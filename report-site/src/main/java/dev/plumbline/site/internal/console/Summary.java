package dev.plumbline.site.internal.console;

import static dev.plumbline.site.internal.console.Terminal.count;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.results.Headline;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Scoreboard;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.site.internal.console.Terminal.Colour;
import dev.plumbline.site.internal.view.GateVerdict;
import dev.plumbline.site.internal.view.GateVerdict.Reason;
import java.util.List;

/**
 * One target's results for one spec: the counts, what went wrong, and nearest to the prompt the
 * gate's verdict with its reasons.
 */
public final class Summary {
  private static final int REASONS_NOT_JUDGED = 3;
  private static final int MOST_PROBLEMS = 12;

  private final Results results;
  private final Scoreboard scores;
  private final Headline headline;
  private final Terminal terminal;

  public Summary(Results results, Terminal terminal) {
    this.results = results;
    this.scores = Scoreboard.of(results);
    this.headline = Headline.of(results, scores);
    this.terminal = terminal;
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
      printWhyNotJudged();
      terminal.line("  " + headline.coverage().text());
      SectionRows.of(results.manifest(), scores, chosen)
          .ifPresent(table -> terminal.line("\n" + table));
      Failures.print(results, terminal);
      terminal.line("");
    }
    results.run().notices().forEach(notice -> terminal.line(Colour.YELLOW, "Note: " + notice));
    GateVerdict verdict = GateVerdict.of(List.of(gate));
    terminal.line(colour(verdict), verdict.sentence(results.target().name()));
    printReasons(verdict.reasons(), terminal);
  }

  /**
   * The verdict on a whole build. Of the reasons it gives only those of the gates that have no
   * results, since each summary has given its own.
   */
  public static void printVerdict(List<Gate> gates, Terminal terminal) {
    GateVerdict verdict = GateVerdict.of(gates);
    terminal.line(colour(verdict), verdict.sentence());
    List<Gate> ofBuild = gates.stream().filter(gate -> gate.results().isEmpty()).toList();
    printReasons(GateVerdict.of(ofBuild).reasons(), terminal);
  }

  /** The three counts. */
  public void printHeadline() {
    printTitle();
    terminal.line("  " + headline.requirements().text());
    terminal.line("  " + headline.tests().text());
    if (!headline.unjudged().parts().isEmpty()) {
      terminal.line("  " + headline.unjudged().text());
    }
  }

  /** Then the reason is all there is to say, and figures would bury it. */
  private boolean neverAnswered() {
    return results.run().isBrokenOff()
        && results.tests().stream().allMatch(test -> test.outcome() == Outcome.ERROR);
  }

  private void printTitle() {
    terminal.line(results.target().describe() + " against " + results.edition());
  }

  private void printWhyNotJudged() {
    List<Headline.Unjudged> reasons = headline.notJudged();
    reasons.stream()
        .limit(REASONS_NOT_JUDGED)
        .forEach(
            each ->
                terminal.line("    " + count(each.items(), "requirement") + ": " + each.reason()));
    int rest = reasons.stream().skip(REASONS_NOT_JUDGED).mapToInt(Headline.Unjudged::items).sum();
    if (rest > 0) {
      terminal.line("    " + rest + " more, for reasons that the site gives.");
    }
  }

  private static void printReasons(List<Reason> reasons, Terminal terminal) {
    List<Reason> problems =
        reasons.stream().filter(reason -> reason.kind() == Finding.Kind.PROBLEM).toList();
    int shown = 0;
    for (Reason reason : reasons) {
      if (reason.kind() != Finding.Kind.PROBLEM || shown++ < MOST_PROBLEMS) {
        // The tests themselves stand above, by cause.
        print(reason, reason.listsTests() ? reason.sentence() : reason.whole(), terminal);
        String advice = terminal.spell(reason.advice());
        if (!advice.isEmpty()) {
          print(reason, advice, terminal);
        }
      }
    }
    if (problems.size() > MOST_PROBLEMS) {
      String rest = "The coverage check found %s more, which the site and the results file list.";
      print(problems.get(MOST_PROBLEMS), rest.formatted(problems.size() - MOST_PROBLEMS), terminal);
    }
  }

  private static void print(Reason reason, String text, Terminal terminal) {
    if (reason.kind() != null) {
      terminal.line(reason.isFatal() ? Colour.RED : Colour.YELLOW, text);
    } else {
      terminal.line(text);
    }
  }

  private static Colour colour(GateVerdict verdict) {
    return switch (verdict.light()) {
      case GREEN -> Colour.GREEN;
      case SO_FAR -> Colour.YELLOW;
      case RED -> Colour.RED;
    };
  }
}
