package dev.plumbline.site.cli;

import dev.plumbline.site.internal.operation.manifest.Scaffold;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "scaffold",
    description =
        "Writes a class of disabled tests for each section that has no class. Never overwrites.")
@SuppressWarnings("NullAway.Init") // Set by picocli.
final class ScaffoldCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "MANIFEST", description = "The manifest.")
  private Path file;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = "src/test/java",
      description = "The root of the test sources (default: ${DEFAULT-VALUE}).")
  private Path out;

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "The package to write to (default: the spec's id).")
  private @Nullable String packageName;

  @Option(
      names = "--section",
      paramLabel = "N",
      description = "Only this section and those below it.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--source",
      paramLabel = "SOURCE",
      description = "The spec's source, for its words (default: the one that the manifest names).")
  private @Nullable Path source;

  @Option(names = "--no-words", description = "Does not quote the spec in comments.")
  private boolean noWords;

  @Override
  public Integer call() {
    new Scaffold(file, out, packageName, only, source, !noWords).run(Flags.messages(command));
    return ExitCode.AS_EXPECTED;
  }
}
