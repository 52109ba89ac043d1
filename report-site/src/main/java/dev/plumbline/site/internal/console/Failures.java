package dev.plumbline.site.internal.console;

import static dev.plumbline.site.internal.console.Terminal.count;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.results.Cause;
import dev.plumbline.harness.results.Causes;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.site.internal.console.Terminal.Colour;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What went wrong in a run, by cause. What fails it comes last, nearest to the prompt. */
public final class Failures {
  private static final int IN_FULL = 10;
  private static final int BY_NAME = 50;
  private static final int OTHER_CASES = 3;
  private static final int SECTIONS_NAMED = 4;

  private Failures() {}

  /** Whether {@link #print} says all that this finding does, and more. */
  public static boolean shows(Finding finding) {
    return finding.kind() == Finding.Kind.TEST_FAILED || finding.kind() == Finding.Kind.NO_ANSWER;
  }

  public static void print(Results results, Terminal terminal) {
    List<Cause> causes = Causes.of(results);
    printTitles("Known gaps", causes.stream().filter(Cause::isKnown).toList(), terminal);
    printTitles(
        "Advice that is not followed, which fails nothing", Causes.advice(results), terminal);
    printCauses(results, causes.stream().filter(cause -> !cause.isKnown()).toList(), terminal);
    printEach(results, having(Outcome.STALE_GAP, results), terminal);
    // A run that was broken off gives all its remaining tests one and the same error.
    Set<String> seen = new HashSet<>();
    printEach(
        results,
        having(Outcome.ERROR, results).stream().filter(test -> seen.add(test.message())).toList(),
        terminal);
  }

  /** Its message, the link to the spec, and the command that runs it again. */
  public static String details(Results results, TestResult test) {
    String rerun = results.target().rerunCommand(test);
    return test.message()
        + results.link(test).map(url -> "\nSpec: " + url).orElse("")
        + (rerun.isEmpty() ? "" : "\nRerun: " + rerun);
  }

  private static void printTitles(String heading, List<Cause> causes, Terminal terminal) {
    if (!causes.isEmpty()) {
      terminal.line("\n%s (%s):".formatted(heading, count(testsIn(causes), "test")));
      for (Cause cause : causes) {
        terminal.line("%6d  %s (%s)".formatted(cause.tests().size(), oneLine(cause), where(cause)));
      }
    }
  }

  private static void printCauses(Results results, List<Cause> causes, Terminal terminal) {
    if (causes.isEmpty()) {
      return;
    }
    terminal.line(
        Colour.RED,
        "\n%s failed, from %s:"
            .formatted(count(testsIn(causes), "test"), count(causes.size(), "likely cause")));
    for (int i = 0; i < Math.min(causes.size(), BY_NAME); i++) {
      Cause cause = causes.get(i);
      terminal.line(
          Colour.RED,
          "%s%d. %s (%s; %s)"
              .formatted(
                  i <= IN_FULL ? "\n" : "",
                  i + 1,
                  oneLine(cause),
                  count(cause.tests().size(), "test"),
                  where(cause)));
      terminal.line("   " + name(cause.smallest()));
      if (i < IN_FULL) {
        terminal.line(details(results, cause.smallest()).indent(5).stripTrailing());
        cause.tests().stream()
            .skip(1)
            .limit(OTHER_CASES)
            .forEach(test -> terminal.line("   " + name(test)));
        printRest("   ", cause.tests().size() - 1 - OTHER_CASES, terminal);
      }
    }
    printRest("", causes.size() - BY_NAME, terminal);
  }

  private static void printEach(Results results, List<TestResult> tests, Terminal terminal) {
    for (int i = 0; i < Math.min(tests.size(), BY_NAME); i++) {
      terminal.line(Colour.RED, (i <= IN_FULL ? "\n" : "") + name(tests.get(i)));
      if (i < IN_FULL) {
        terminal.line(details(results, tests.get(i)).indent(4).stripTrailing());
      }
    }
    printRest("", tests.size() - BY_NAME, terminal);
  }

  private static void printRest(String indent, int more, Terminal terminal) {
    if (more > 0) {
      terminal.line(indent + "... and " + more + " more in the results file.");
    }
  }

  private static String name(TestResult test) {
    return "%s (%s) %s %s"
        .formatted(
            test.isBlocked() ? "blocked" : test.outcome().label(),
            test.level().label(),
            test.section(),
            test.id());
  }

  /** The sections that it is charged to, or else those in which it blocks tests. */
  private static String where(Cause cause) {
    boolean blockedOnly = cause.smallest().isBlocked();
    Set<SectionNumber> sections = new TreeSet<>();
    cause.tests().stream()
        .filter(test -> blockedOnly || !test.isBlocked())
        .forEach(test -> SectionNumber.tryParse(test.section()).ifPresent(sections::add));
    return (blockedOnly ? "blocks " : "")
        + (sections.size() == 1 ? "section " : "sections ")
        + sections.stream()
            .limit(SECTIONS_NAMED)
            .map(String::valueOf)
            .collect(Collectors.joining(", "))
        + (sections.size() > SECTIONS_NAMED ? ", ..." : "");
  }

  private static String oneLine(Cause cause) {
    return cause.title().strip().replaceAll("\\s+", " ");
  }

  private static int testsIn(List<Cause> causes) {
    return causes.stream().mapToInt(cause -> cause.tests().size()).sum();
  }

  private static List<TestResult> having(Outcome outcome, Results results) {
    return results.tests().stream().filter(test -> test.outcome() == outcome).toList();
  }
}
