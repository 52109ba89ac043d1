package dev.plumbline.site.cli;

import dev.plumbline.site.internal.operation.Messages;
import dev.plumbline.site.internal.operation.manifest.Comparison;
import dev.plumbline.site.internal.operation.manifest.Diff;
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
    name = "diff",
    description = "Says what moved, was renamed, added, removed, reworded or edited.")
@SuppressWarnings("NullAway.Init") // Set by picocli.
final class DiffCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "OLD", description = "The older manifest.")
  private Path older;

  @Parameters(index = "1", paramLabel = "NEW", description = "The newer manifest.")
  private Path newer;

  @Option(
      names = "--old-source",
      paramLabel = "SOURCE",
      description = "The source of OLD, for its words (default: the one that OLD names).")
  private @Nullable Path oldSource;

  @Option(
      names = "--new-source",
      paramLabel = "SOURCE",
      description = "The source of NEW, for its words (default: the one that NEW names).")
  private @Nullable Path newSource;

  @Option(names = "--json", description = "Prints JSON.")
  private boolean json;

  @Option(
      names = "--tests",
      paramLabel = "PATH",
      description =
          "A folder or jar of compiled tests for OLD: names those to renumber or read again.")
  private @Nullable Path tests;

  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      split = "${sys:path.separator}",
      description = "Folders and jars that the test classes need in order to load.")
  private List<Path> classPath = new ArrayList<>();

  @Option(names = "--package", paramLabel = "NAME", description = ManifestCommand.PACKAGE)
  private String packageName = "";

  @Override
  public Integer call() {
    Messages messages = Flags.messages(command);
    Comparison both = Comparison.of(older, oldSource, newer, newSource, messages);
    Diff diff = new Diff(both, tests, classPath, packageName);
    if (json) {
      // The terminal's way of spelling out invisible characters would not be JSON.
      command.commandLine().getOut().print(diff.json());
      command.commandLine().getOut().flush();
    } else {
      diff.text().forEach(messages::line);
    }
    return ExitCode.AS_EXPECTED;
  }
}
