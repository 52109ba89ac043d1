package dev.plumbline.site.cli;

import dev.plumbline.site.internal.operation.Messages;
import dev.plumbline.site.internal.operation.manifest.Renumber;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "renumber",
    description =
        "Rewrites section numbers, titles and citations in test sources, for a new edition. Exits 1 if something is left to do by hand.")
@SuppressWarnings("NullAway.Init") // Set by picocli.
final class RenumberCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "OLD", description = "The manifest that the tests follow.")
  private Path older;

  @Parameters(
      index = "1",
      paramLabel = "NEW",
      description = "The manifest that they should follow.")
  private Path newer;

  @Option(
      names = "--tests",
      paramLabel = "DIR",
      defaultValue = "src/test/java",
      description = "The root of the test sources (default: ${DEFAULT-VALUE}).")
  private Path tests;

  @Option(names = "--package", paramLabel = "NAME", description = ManifestCommand.PACKAGE)
  private String packageName = "";

  @Option(names = "--dry-run", description = "Says what would change, and writes nothing.")
  private boolean dryRun;

  @Override
  public Integer call() {
    Messages messages = Flags.messages(command);

    Renumber.Plan plan = new Renumber(tests, packageName).plan(older, newer, messages);
    boolean done = dryRun ? plan.preview(messages) : plan.apply(messages);
    return done ? ExitCode.AS_EXPECTED : ExitCode.FAILED;
  }
}
