package dev.plumbline.conformance.cli.manifest;

import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.drift.DiffReport;
import dev.plumbline.manifest.drift.ManifestDiff;
import dev.plumbline.manifest.io.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "diff", description = "Says what moved, was renamed, added, removed or reworded.")
@SuppressWarnings("NullAway.Init") // Set by picocli.
final class DiffCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "OLD", description = "The older manifest.")
  private Path older;

  @Parameters(index = "1", paramLabel = "NEW", description = "The newer manifest.")
  private Path newer;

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

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "Only tests in this package and those below it, where there are several specs.")
  private String packageName = "";

  @Override
  public Integer call() {
    ManifestDiff diff = ManifestDiff.between(ManifestFile.read(older), ManifestFile.read(newer));
    AffectedTests affected =
        tests == null ? null : new AffectedTests(diff, tests, classPath, packageName);
    Output output = Output.of(command);
    if (json) {
      Map<String, Object> report = DiffReport.json(diff);
      if (affected != null) {
        report.put("tests", affected.json());
      }
      Json.pretty(report).lines().forEach(output::line);
    } else {
      DiffReport.text(diff).forEach(output::line);
      if (affected != null) {
        affected.text().forEach(output::line);
      }
    }
    return ExitCode.OK;
  }
}
