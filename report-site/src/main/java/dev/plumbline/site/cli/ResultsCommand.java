package dev.plumbline.site.cli;

import dev.plumbline.site.internal.operation.results.ResultsImport;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "results", description = "Makes results from tests that ran elsewhere.")
final class ResultsCommand {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec spec;

  @Command(
      name = "import",
      sortOptions = false,
      description =
          "Makes results from JUnit XML. A test cites with [spec:CITATION] in its name, or with a"
              + " property named spec.")
  void importReports(
      @Parameters(
              paramLabel = "REPORTS",
              arity = "1..*",
              description = "JUnit XML files, or folders of them.")
          List<Path> reports,
      @Option(
              names = "--manifest",
              paramLabel = "FILE",
              required = true,
              description = "The manifest that the tests cite.")
          Path manifest,
      @Option(
              names = "--out",
              paramLabel = "FILE",
              required = true,
              description = "The results file to write.")
          Path out,
      @Option(names = "--gaps", paramLabel = "FILE", description = "The target's known gaps.")
          @Nullable Path gaps,
      @Option(
              names = "--target",
              paramLabel = "NAME",
              description = "What was tested (default: that of the gaps, or implementation).")
          @Nullable String target,
      @Option(
              names = "--target-version",
              paramLabel = "VERSION",
              defaultValue = "",
              description = "Its version.")
          String version) {
    new ResultsImport(reports, manifest, gaps, target, version, out).run(Flags.messages(spec));
  }
}
