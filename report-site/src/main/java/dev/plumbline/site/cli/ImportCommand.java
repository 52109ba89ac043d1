package dev.plumbline.site.cli;

import dev.plumbline.site.internal.operation.manifest.ManifestImport;
import dev.plumbline.site.internal.operation.manifest.Renumber;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Makes a manifest from a spec's source, or updates one.")
@SuppressWarnings("NullAway.Init") // Set by picocli.
final class ImportCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec command;
  @Mixin private SourceOption option;

  @Parameters(arity = "0..1", paramLabel = "SOURCE", description = SourceOption.SOURCE)
  private @Nullable Path source;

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

  @Option(
      names = "--left-out",
      description = "Lists each key word that gave no requirement, and why.")
  private boolean leftOut;

  @Option(
      names = "--keep-words",
      negatable = true,
      description =
          "Stores the words of each requirement in the manifest (default: as last time, or no).")
  private @Nullable Boolean keepWords;

  @Option(
      names = "--renumber",
      paramLabel = "DIR",
      description = "Also rewrites the test sources in this folder, as manifest renumber does.")
  private @Nullable Path tests;

  @Option(names = "--package", paramLabel = "NAME", description = ManifestCommand.PACKAGE)
  private String packageName = "";

  @Override
  public Integer call() {
    ManifestImport.Naming naming = new ManifestImport.Naming(id, title, edition, url);
    boolean done =
        new ManifestImport(out, option.of(source), naming, keepWords, leftOut)
            .run(tests == null ? null : new Renumber(tests, packageName), Flags.messages(command));
    return done ? ExitCode.AS_EXPECTED : ExitCode.FAILED;
  }
}
