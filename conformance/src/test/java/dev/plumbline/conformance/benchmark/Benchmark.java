package dev.plumbline.conformance.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Start it with {@code conformance/tools/benchmark}. */
@Command(
    name = "conformance/tools/benchmark",
    description = "Times each piece of work beside its yardstick, and prints the ratios.")
final class Benchmark implements Callable<Integer> {
  private static final double MARGIN = 1.15;

  private final long start = System.nanoTime();
  private final List<String> failures = new ArrayList<>();

  @Parameters(
      paramLabel = "ROW",
      description =
          "Only these: engine, cited, cases, engine-10x, report-10x, report, run, section, stdio, driver,"
              + " endpoint, import-10x, reimport-10x.")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "The most rounds of a row (default: ${DEFAULT-VALUE}). 0 only prepares inputs.")
  int rounds = 5;

  @Option(
      names = "--minutes",
      paramLabel = "N",
      description =
          "Every row gets one round, and the shorter ones get more as long as they end within this"
              + " time (default: ${DEFAULT-VALUE}).")
  double minutes = 8;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  public static void main(String[] args) {
    System.exit(new CommandLine(new Benchmark()).execute(args));
  }

  @Override
  public Integer call() {
    List<Row> rows = new ArrayList<>(new Rows().all());
    if (!rows.stream().map(Row::id).toList().containsAll(ids)) {
      System.err.println("Choose rows from " + rows.stream().map(Row::id).toList());
      return 2;
    }
    rows.removeIf(row -> !ids.isEmpty() && !ids.contains(row.id()));
    rows.removeIf(row -> fails(row, () -> List.of(row.ours(), row.theirs()).forEach(Job::prepare)));
    if (rounds > 0) {
      measure(rows);
      print(rows);
    }
    failures.forEach(System.err::println);
    return failures.isEmpty() ? 0 : 1;
  }

  private void measure(List<Row> rows) {
    rows.removeIf(row -> row.rounds() == 0 && fails(row, row::runAnotherRound));
    // Short rows come first, since they gain most from being repeated.
    while (true) {
      Row next =
          rows.stream()
              .filter(row -> row.rounds() < rounds)
              .filter(row -> elapsed() + MARGIN * row.secondsForAnotherRound() < 60 * minutes)
              .min(Comparator.comparingDouble(row -> row.rounds() * row.secondsForAnotherRound()))
              .orElse(null);
      if (next == null) {
        return;
      }
      if (fails(next, next::runAnotherRound)) {
        rows.remove(next);
      }
    }
  }

  private boolean fails(Row row, Runnable step) {
    try {
      step.run();
      return false;
    } catch (RuntimeException e) {
      failures.add("The row " + row.id() + " is left out: " + e.getMessage());
      return true;
    }
  }

  private void print(List<Row> rows) {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    out.printf(
        "Java %s, %d cores; median wall time of whole processes; %d s in all%n%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), Math.round(elapsed()));
    out.println(Row.HEADING);
    rows.forEach(row -> out.println(row.line()));
  }

  private double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }
}
