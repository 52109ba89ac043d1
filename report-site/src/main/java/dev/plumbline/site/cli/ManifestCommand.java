package dev.plumbline.site.cli;

import picocli.CommandLine.Command;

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
}
