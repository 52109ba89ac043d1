package dev.plumbline.site.cli;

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
          Path file) {
    GapsUpdate.apply(file, List.copyOf(ResultsFiles.read(paths).values()))
        .describe()
        .forEach(Flags.out(spec)::line);
  }
}
