package dev.plumbline.conformance.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The speed goals, each beside its yardstick. Start it with {@code conformance/tools/benchmark}.
 */
final class Benchmark {
  private static final int USUAL_CLASSES = 500;
  private static final String JAR = "conformance/target/plumbline.jar";

  private final Path work;
  private final Stopwatch stopwatch;

  private Benchmark(Path work, int rounds) {
    this.work = work;
    this.stopwatch = new Stopwatch(work.resolve("last.log"), rounds);
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    System.out.printf(
        "Java %s, %d cores; wall time of whole processes, median of %s alternating rounds%n%n",
        Runtime.version(), Runtime.getRuntime().availableProcessors(), args[1]);
    System.out.println(
        "| work | against | seconds | ratio | goal |\n| --- | --- | --- | --- | --- |");
    Benchmark benchmark = new Benchmark(Path.of(args[0]), Integer.parseInt(args[1]));
    benchmark.engine();
    benchmark.commandLine();
  }

  private void engine() throws IOException, InterruptedException {
    SyntheticSuite usual = SyntheticSuite.withHarness(work, USUAL_CLASSES);
    SyntheticSuite plain = SyntheticSuite.plain(work, USUAL_CLASSES);
    SyntheticSuite tenfold = SyntheticSuite.withHarness(work, 10 * USUAL_CLASSES);
    stopwatch.compare(
        new Job("10,000 tests in 500 classes, with gate and results", usual.command()),
        new Job("the same tests on plain Jupiter", plain.command()),
        1.15);
    stopwatch.compare(
        new Job("ten times the tests and sections, in a 1 GiB heap", tenfold.command()),
        new Job("the usual size", usual.command()),
        12);
    stopwatch.compare(
        new Job("`report` on those results, in a 1 GiB heap", report(tenfold.results(), "tenfold")),
        new Job("the usual size", report(usual.results(), "usual")),
        12);
  }

  private void commandLine() throws IOException, InterruptedException {
    Path out = work.resolve("graphql");
    Job run =
        new Job(
            "`run`, suite and site together",
            List.of("./plumbline", "run", "--out", out.toString()));
    stopwatch.time(run);
    Job asciidoctor =
        new Job(
            "AsciidoctorJ with default settings on the same `.adoc` files",
            List.of(
                Job.java(),
                "-cp",
                work.resolve("classes") + File.pathSeparator + JAR,
                DefaultAsciidoctor.class.getName(),
                out.resolve("site").toString(),
                work.resolve("default-site").toString()));
    stopwatch.compare(
        new Job("`report`", report(out.resolve("results"), "graphql")), asciidoctor, 0.5);
    stopwatch.compare(run, asciidoctor, 1);
    stopwatch.compare(
        new Job("`run --section 5.3.3 --no-site`", withoutSite("--section", "5.3.3")),
        new Job("the console launcher on one plain test", SyntheticSuite.single(work).command()),
        2);
    stopwatch.compare(
        new Job("the suite on graphql-js 17 over stdio", withoutSite("--target", "graphql-js-17")),
        new Job("the suite in process", withoutSite("--target", "graphql-java")),
        1.5);
  }

  private List<String> report(Path results, String name) {
    String site = work.resolve("site-" + name).toString();
    return List.of("./plumbline", "report", results.toString(), "--out", site);
  }

  private List<String> withoutSite(String option, String value) {
    String out = work.resolve("no-site").toString();
    return List.of("./plumbline", "run", option, value, "--no-site", "--out", out);
  }
}
