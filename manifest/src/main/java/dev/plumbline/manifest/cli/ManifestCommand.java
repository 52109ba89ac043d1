package dev.plumbline.manifest.cli;

import dev.plumbline.manifest.tasks.Messages;
import dev.plumbline.manifest.terminal.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

@Command(
    name = "manifest",
    description = "Makes, lists, compares and checks manifests.",
    subcommands = {
      ImportCommand.class,
      ListCommand.class,
      CheckCommand.class,
      DiffCommand.class,
      RenumberCommand.class
    })
public final class ManifestCommand implements Subcommand {
  static final String PACKAGE =
      "Only tests in this package and those below it, where there are several specs.";

  static Messages messages(CommandSpec command) {
    return Messages.to(command.commandLine().getOut(), command.commandLine().getErr());
  }
}
