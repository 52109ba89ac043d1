package dev.plumbline.conformance.benchmark;

import static dev.plumbline.conformance.benchmark.Job.WORK;

import dev.plumbline.conformance.benchmark.SyntheticSuite.Style;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What is measured, and against what. */
final class Rows {
  private static final int USUAL_CLASSES = 500;
  private static final int USUAL_CHAPTERS = 20;
  private static final String JAR = "conformance/target/plumbline.jar";
  private static final String DRIVERS = "conformance/drivers/graphql-js";
  private static final String SERVER_GAPS =
      "graphql-http=conformance/servers/gaps/graphql-http.{spec}.yaml";
  private static final List<String> JS_DRIVER =
      List.of("node", DRIVERS + "/driver.js", DRIVERS + "/node_modules/graphql-js-17");

  private final LoopbackServer server = new LoopbackServer();
  private final Job defaultRun = run("run");

  List<Row> all() {
    return Stream.of(engine(), site(), targets(), importing()).flatMap(List::stream).toList();
  }

  private static List<Row> engine() {
    SyntheticSuite usual = SyntheticSuite.of(Style.SECTION_CLASSES, USUAL_CLASSES);
    SyntheticSuite tenfold = SyntheticSuite.of(Style.SECTION_CLASSES, 10 * USUAL_CLASSES);
    Job usualRun = new Job("engine", usual::command);
    Job jupiter = new Job("jupiter", SyntheticSuite.of(Style.PLAIN, USUAL_CLASSES)::command);
    Job tenfoldRun = new Job("engine-10x", tenfold::command);
    return List.of(
        new Row(
            "engine",
            "10,000 tests in 500 classes, with the coverage check and results",
            usualRun,
            "the same tests on plain Jupiter",
            jupiter,
            1.4),
        new Row(
            "cited",
            "10,000 cited Jupiter methods, with the coverage check and results",
            new Job("cited", SyntheticSuite.of(Style.CITED_METHODS, USUAL_CLASSES)::command),
            "the same tests with no Plumbline",
            jupiter,
            1.15),
        new Row(
            "cases",
            "10,000 cases of `@SpecCases` methods, with the coverage check and results",
            new Job("cases", SyntheticSuite.of(Style.CASES, USUAL_CLASSES)::command),
            "the same as Jupiter's dynamic tests, with no Plumbline",
            new Job("dynamic", SyntheticSuite.of(Style.DYNAMIC_TESTS, USUAL_CLASSES)::command),
            1),
        new Row(
            "engine-10x",
            "ten times the tests and sections, in a 1 GiB heap",
            tenfoldRun,
            "the usual size",
            usualRun,
            12),
        new Row(
            "report-10x",
            "`report` on those results, in a 1 GiB heap",
            report("report-10x", tenfold.results()).after(tenfoldRun),
            "the usual size",
            report("report-1x", usual.results()).after(usualRun),
            12));
  }

  private List<Row> site() {
    String title = "AsciidoctorJ with default settings on the same `.adoc` files";
    Job asciidoctor =
        new Job(
                "asciidoctor",
                () ->
                    new ProcessBuilder(
                        Job.java(),
                        "-cp",
                        WORK.resolve("classes") + File.pathSeparator + JAR,
                        DefaultAsciidoctor.class.getName(),
                        out("run").resolve("site").toString(),
                        out("asciidoctor").toAbsolutePath().toString()))
            .after(defaultRun);
    Job report = report("report", out("run").resolve("results")).after(defaultRun);
    return List.of(
        new Row("report", "`report`", report, title, asciidoctor, 0.5),
        new Row("run", "`run`, suite and site together", defaultRun, title, asciidoctor, 1));
  }

  private List<Row> targets() {
    Job js = run("graphql-js-17", "--target", "graphql-js-17", "--no-site");
    return List.of(
        new Row(
            "section",
            "`run --section 5.3.3 --no-site`",
            run("section", "--section", "5.3.3", "--no-site"),
            "the console launcher on one plain test",
            new Job("one-test", SyntheticSuite.single()::command),
            2),
        new Row(
            "stdio",
            "the suite on graphql-js 17 over stdio",
            js,
            "the suite on graphql-java in process",
            run("graphql-java", "--no-site"),
            1.5),
        new Row(
            "driver",
            "`run --no-site` on graphql-js 17",
            js,
            "its driver alone, fed the same requests from a file",
            new Job("driver", () -> new ProcessBuilder(JS_DRIVER).redirectInput(requests())),
            2),
        new Row(
            "endpoint",
            "`run --url` on a local graphql-http server, with its site",
            new Job(
                "endpoint",
                () ->
                    command(
                        "endpoint",
                        "--url",
                        "graphql-http=" + server.url(),
                        "--gaps",
                        SERVER_GAPS)),
            "`run`, suite and site together",
            defaultRun,
            1));
  }

  private static List<Row> importing() {
    return List.of(
        new Row(
            "import-10x",
            "`manifest import` of an HTML page with 2,200 sections",
            new Job("import-10x", new SyntheticPage(10 * USUAL_CHAPTERS)::command),
            "one with 220",
            new Job("import-1x", new SyntheticPage(USUAL_CHAPTERS)::command),
            12),
        new Row(
            "reimport-10x",
            "importing 2,200 sections again, each retitled and reworded",
            new Job("reimport-10x", new SyntheticPage(10 * USUAL_CHAPTERS)::commandAgain),
            "220",
            new Job("reimport-1x", new SyntheticPage(USUAL_CHAPTERS)::commandAgain),
            12));
  }

  /** What this build's suite asks of graphql-js 17. */
  private static File requests() {
    File requests = WORK.resolve("requests.jsonl").toFile();
    if (requests.lastModified() < new File(JAR).lastModified()) {
      File partial = new File(requests + ".new");
      String driver = "graphql-js-17=sh -c 'tee %s | %s'";
      run("record", "--no-site", "--driver", driver.formatted(partial, String.join(" ", JS_DRIVER)))
          .run();
      if (!partial.renameTo(requests)) {
        throw new IllegalStateException("cannot write " + requests);
      }
    }
    return requests;
  }

  private static Job run(String name, String... options) {
    return new Job(name, () -> command(name, options));
  }

  private static ProcessBuilder command(String name, String... options) {
    Stream<String> start = Stream.of("./plumbline", "run", "--out", out(name).toString());
    return new ProcessBuilder(Stream.concat(start, Stream.of(options)).toList());
  }

  private static Job report(String name, Path results) {
    ProcessBuilder command =
        new ProcessBuilder(
            "./plumbline", "report", results.toString(), "--out", out(name).toString());
    command.environment().put("PLUMBLINE_JAVA_OPTIONS", "-Xmx1g");
    return new Job(name, () -> command);
  }

  private static Path out(String name) {
    return WORK.resolve("out").resolve(name);
  }
}
