package dev.plumbline.conformance.cli.manifest;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.Spec;
import dev.plumbline.manifest.drift.Comments;
import dev.plumbline.manifest.drift.DiffReport;
import dev.plumbline.manifest.drift.ManifestDiff;
import dev.plumbline.manifest.drift.Reimport;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Makes a manifest from a spec's source, or updates one.")
@SuppressWarnings("NullAway.Init") // Set by picocli.
final class ImportCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec command;
  @Mixin private SourceOption option;

  @Parameters(paramLabel = "SOURCE", description = SourceOption.SOURCE)
  private Path source;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The manifest. If it exists, its labels and comments are kept.")
  private Path out;

  @Option(names = "--id", paramLabel = "ID", description = "A short name for the spec.")
  private @Nullable String id;

  @Option(names = "--title", paramLabel = "TEXT", description = "The spec's title.")
  private @Nullable String title;

  @Option(names = "--edition", paramLabel = "TEXT", description = "The spec's edition.")
  private @Nullable String edition;

  @Option(names = "--url", paramLabel = "URL", description = "The page that anchors are in.")
  private @Nullable String url;

  @Override
  public Integer call() {
    Output output = Output.of(command);
    String text = Files.exists(out) ? TextFiles.read(out) : "";
    Manifest earlier = text.isBlank() ? null : parse(text, out.toString());
    SourceOption.Source read = option.read(source, earlier);
    read.spec().warnings().forEach(output::warning);
    Manifest manifest = read.spec().manifest();
    if (earlier == null) {
      AtomicFiles.write(out, toYaml(manifest));
    } else {
      manifest = update(earlier, text, manifest, output);
    }
    int requirements = manifest.sections().stream().mapToInt(s -> s.requirements().size()).sum();
    output.line(
        "Wrote %s: %s and %s, read as %s."
            .formatted(
                out,
                Output.count(manifest.sections().size(), "section"),
                Output.count(requirements, "requirement"),
                read.format().label()));
    return ExitCode.OK;
  }

  private Manifest update(Manifest earlier, String text, Manifest fresh, Output output) {
    Reimport reimport = new Reimport(earlier, fresh);
    Comments comments = new Comments(text);
    String updated = comments.insertInto(toYaml(reimport.merged()), reimport.newNames());
    Set<String> orphans = new LinkedHashSet<>(reimport.orphans());
    orphans.addAll(comments.orphans(reimport.newNames()));
    if (!orphans.isEmpty()) {
      Path backup = freeBackupName();
      AtomicFiles.write(backup, text);
      output.warning(
          "these had labels or comments and are gone from the source: "
              + String.join(", ", orphans)
              + ". The earlier manifest is now "
              + backup
              + ".");
    }
    AtomicFiles.write(out, updated);
    DiffReport.text(ManifestDiff.between(earlier, reimport.merged())).forEach(output::line);
    return reimport.merged();
  }

  private String toYaml(Manifest manifest) {
    Spec spec = manifest.spec();
    Spec header =
        new Spec(
            id == null ? spec.id() : id,
            title == null ? spec.title() : title,
            edition == null ? spec.edition() : edition,
            url == null ? spec.url() : url);
    String yaml = ManifestFile.toYaml(new Manifest(header, manifest.sections()));
    try {
      parse(yaml, "the result");
    } catch (InputException e) {
      throw new InputException(out + " was not written: " + e.getMessage());
    }
    return yaml;
  }

  private Path freeBackupName() {
    Path backup = out.resolveSibling(out.getFileName() + ".bak");
    for (int n = 2; Files.exists(backup); n++) {
      backup = out.resolveSibling(out.getFileName() + ".bak" + n);
    }
    return backup;
  }

  private static Manifest parse(String yaml, String name) {
    return ManifestFile.read(yaml.getBytes(StandardCharsets.UTF_8), name);
  }
}
