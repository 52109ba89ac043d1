package dev.plumbline.conformance.cli;

import dev.plumbline.harness.results.Outcome;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.site.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One call of the command line, in this JVM. */
public record Cli(int exit, String out, String err) {

  public static Cli call(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit = Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    return new Cli(exit, out.toString(), err.toString());
  }

  public static Cli manifest(Object... args) {
    return call(
        Stream.concat(Stream.of("manifest"), Stream.of(args).map(Object::toString))
            .toArray(String[]::new));
  }

  public static Cli run(Path folder, String... args) {
    return call(
        Stream.concat(Stream.of("run", "--no-site", "--out", folder.toString()), Stream.of(args))
            .toArray(String[]::new));
  }

  public static Results results(Path folder, String target) {
    return ResultsFile.read(folder.resolve("results/" + target + ".json"));
  }

  public static List<TestResult> having(Outcome outcome, Results results) {
    return results.tests().stream().filter(test -> test.outcome() == outcome).toList();
  }
}
