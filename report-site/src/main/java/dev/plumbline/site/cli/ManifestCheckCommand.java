package dev.plumbline.site.cli;

import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.site.internal.operation.Messages;
import dev.plumbline.site.internal.operation.manifest.ManifestCheck;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Exits 1 if a manifest no longer matches its spec's source.")
@SuppressWarnings("NullAway.Init") // Set by picocli.
final class ManifestCheckCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec command;
  @Mixin private SourceOption option;

  @Parameters(index = "0", paramLabel = "FILE", description = "The manifest.")
  private Path file;

  @Parameters(index = "1", arity = "0..1", paramLabel = "SOURCE", description = SourceOption.SOURCE)
  private @Nullable Path source;

  @Override
  public Integer call() {
    Messages messages = Flags.messages(command);
    List<String> changes =
        ManifestCheck.of(file, ManifestDocument.read(file), option.of(source), messages).changes();
    changes.forEach(messages::line);
    if (changes.isEmpty()) {
      messages.line(file + " is up to date.");
      return ExitCode.AS_EXPECTED;
    }
    messages.line(
        Phrase.of(file + " is out of date. Update it with: ", ManifestCheck.cure(file, source)));
    return ExitCode.FAILED;
  }
}
