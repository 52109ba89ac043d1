package dev.plumbline.site.cli;

import dev.plumbline.harness.gaps.Acceptance;
import dev.plumbline.harness.gaps.GapsFile;
import dev.plumbline.harness.gaps.GapsUpdate;
import dev.plumbline.harness.results.ResultsFiles;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "gaps", description = "Keeps the file of a target's known gaps.")
final class GapsCommand {
  static final String ACCEPT =
      "Excuses each new failure at once, with its cause as the reason, marked as not reviewed.";

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec spec;

  @Command(
      name = "update",
      description = "Lists what failed in a gaps file, and keeps its reasons and comments.")
  void update(
      @Parameters(
              paramLabel = "RESULTS",
              arity = "1..*",
              description = "Results files, or folders of them.")
          List<Path> paths,
      @Option(
              names = "--gaps",
              paramLabel = "FILE",
              required = true,
              description = "The gaps file. It is made if it does not exist.")
          Path file,
      @Option(names = "--accept", description = ACCEPT) boolean accept,
      @Option(
              names = "--uncovered",
              description = "Also lists each must and section that has no test.")
          boolean uncovered) {
    GapsUpdate.apply(
            file,
            List.copyOf(ResultsFiles.read(paths).values()),
            List.of(),
            GapsFile.none(),
            new Acceptance(accept, uncovered))
        .describe()
        .forEach(Flags.out(spec)::line);
  }
}
