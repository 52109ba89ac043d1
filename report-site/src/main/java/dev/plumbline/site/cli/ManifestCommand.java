package dev.plumbline.site.cli;

import dev.plumbline.site.internal.operation.Messages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

@Command(
    name = "manifest",
    description = "Makes, lists, compares and checks manifests.",
    subcommands = {
      ImportCommand.class,
      ListCommand.class,
      ManifestCheckCommand.class,
      DiffCommand.class,
      RenumberCommand.class
    })
final class ManifestCommand {
  static final String PACKAGE =
      "Only tests in this package and those below it, where there are several specs.";

  static Messages messages(CommandSpec command) {
    return Messages.to(command.commandLine().getOut(), command.commandLine().getErr());
  }
}
