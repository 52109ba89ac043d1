package dev.plumbline.conformance.cli.manifest;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.drift.DiffReport;
import dev.plumbline.manifest.drift.ManifestDiff;
import dev.plumbline.manifest.drift.Reimport;
import java.nio.file.Path;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "manifest",
    description = "Makes, lists, compares and checks manifests.",
    subcommands = {ImportCommand.class, DiffCommand.class})
public final class ManifestCommand {
  private static final int OUT_OF_DATE = 1;

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec command;

  @Command(
      name = "list",
      description = "Prints number, title and anchor of each section, tab-separated.")
  int list(@Parameters(paramLabel = "FILE", description = "The manifest.") Path file) {
    Output output = Output.of(command);
    for (Section section : ManifestFile.read(file).sections()) {
      output.fields(
          section.number().toString(),
          section.title(),
          Objects.requireNonNullElse(section.anchor(), ""));
    }
    return ExitCode.OK;
  }

  @Command(
      name = "check",
      description = "Exits 1 if a manifest no longer matches its spec's source.")
  int check(
      @Parameters(paramLabel = "FILE", description = "The manifest.") Path file,
      @Parameters(paramLabel = "SOURCE", description = SourceOption.SOURCE) Path source,
      @Mixin SourceOption option) {
    Output output = Output.of(command);
    Manifest manifest = ManifestFile.read(file);
    Reimport reimport = new Reimport(manifest, option.read(source, manifest).spec().manifest());
    if (reimport.isUpToDate()) {
      output.line(file + " is up to date.");
      return ExitCode.OK;
    }
    ManifestDiff diff = ManifestDiff.between(manifest, reimport.merged());
    if (diff.isEmpty()) {
      output.line("Anchors or kinds of requirements have changed.");
    } else {
      DiffReport.text(diff).forEach(output::line);
    }
    output.line(
        file + " is out of date. Update it with: plumbline manifest import SOURCE --out FILE");
    return OUT_OF_DATE;
  }
}
