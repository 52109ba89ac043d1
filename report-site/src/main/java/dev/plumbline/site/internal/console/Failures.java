package dev.plumbline.site.internal.console;

import static dev.plumbline.site.internal.console.Terminal.count;

import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.results.Cause;
import dev.plumbline.harness.results.Causes;
import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.Since;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.SectionNumber;
import dev.plumbline.site.internal.console.Terminal.Colour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What went wrong in a run, by cause. What fails it comes last, nearest to the prompt. */
public final class Failures {
  private static final int IN_FULL = 3;
  private static final int BY_NAME = 12;
  private static final int LARGEST = 5;
  private static final int LONGEST_TITLE = 90;
  private static final int LONGEST_MESSAGE = 30;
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
    return test.message() + leads(results, test);
  }

  /** A long message keeps its start and its end, which is where a test says what it got. */
  private static String shortDetails(Results results, TestResult test) {
    List<String> lines = new ArrayList<>(test.message().lines().toList());
    int surplus = lines.size() - LONGEST_MESSAGE;
    if (surplus > 1) {
      lines.subList(LONGEST_MESSAGE / 2, LONGEST_MESSAGE / 2 + surplus).clear();
      lines.add(LONGEST_MESSAGE / 2, "... and " + surplus + " more lines in the results file ...");
    }
    return String.join("\n", lines) + leads(results, test);
  }

  private static String leads(Results results, TestResult test) {
    String rerun = results.target().rerunCommand(test);
    String since = test.isFailure() ? test.marks().since() : "";
    return results.link(test).map(url -> "\nSpec: " + url).orElse("")
        + (rerun.isEmpty() ? "" : "\nRerun: " + rerun)
        + (since.isEmpty()
            ? ""
            : "\nThe rule has held " + Since.of(results.manifest().spec(), since) + ".");
  }

  private static void printTitles(String heading, List<Cause> causes, Terminal terminal) {
    if (causes.isEmpty()) {
      return;
    }
    String some =
        causes.size() > LARGEST
            ? ", the %s largest of %s causes. The site and the results file have them all"
                .formatted(LARGEST, causes.size())
            : "";
    terminal.line("\n%s (%s)%s:".formatted(heading, count(testsIn(causes), "test"), some));
    causes.stream()
        .sorted(Comparator.comparing(cause -> -cause.tests().size()))
        .limit(LARGEST)
        .forEach(
            cause ->
                terminal.line(
                    "%6d  %s (%s)"
                        .formatted(
                            cause.tests().size(),
                            clipped(oneLine(cause), LONGEST_TITLE),
                            where(cause) + (isUnreviewed(cause) ? "; not reviewed" : ""))));
  }

  private static boolean isUnreviewed(Cause cause) {
    return cause.tests().stream().anyMatch(test -> test.marks().unreviewed());
  }

  static String clipped(String text, int longest) {
    return text.codePointCount(0, text.length()) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest - 3)).stripTrailing() + "...";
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
        terminal.line(shortDetails(results, cause.smallest()).indent(5).stripTrailing());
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
        terminal.line(shortDetails(results, tests.get(i)).indent(4).stripTrailing());
      }
    }
    printRest("", tests.size() - BY_NAME, terminal);
  }

  private static void printRest(String indent, int more, Terminal terminal) {
    if (more > 0) {
      terminal.line(indent + "... and " + more + " more, on the site and in the results file.");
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
