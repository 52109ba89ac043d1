package dev.plumbline.conformance.cli.corpus;

import dev.plumbline.conformance.corpus.Corpus;
import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.site.cli.Flags;
import dev.plumbline.site.cli.Subcommand;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "corpus", description = "Golden documents for the author of a parser.")
public final class CorpusCommand implements Subcommand {
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec spec;

  @Command(name = "export", description = "Writes the golden documents as plain files.")
  void export(
      @Option(
              names = "--out",
              paramLabel = "DIR",
              required = true,
              description = "The folder to write to. Files with other names are left alone.")
          Path out) {
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new InputException(out.toString(), "this is a file", "Give --out a folder");
    }
    for (String file : Corpus.files()) {
      AtomicFiles.write(out.resolve(file), Corpus.read(file));
    }
    Flags.out(spec)
        .line(
            "Wrote %s valid documents, %s invalid documents and %s schema coordinates to %s"
                .formatted(
                    Corpus.validDocuments().size(),
                    Corpus.invalidDocuments().size(),
                    Corpus.coordinates().size(),
                    out));
  }
}
