package dev.plumbline.site.internal.operation.manifest;

import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.io.Operation;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.operation.Messages;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Checks a manifest against its spec's source. It writes nothing. */
public final class ManifestCheck {
  private ManifestCheck() {}

  /** The import that brings a manifest up to date. A null source is the one that it names. */
  public static Operation.Call cure(Path file, @Nullable Path source) {
    return source == null
        ? Operation.IMPORT.with(Option.MANIFEST.is(file))
        : Operation.IMPORT.with(Option.SOURCE.is(source), Option.MANIFEST.is(file));
  }

  /**
   * Reports what an import would change, if anything. The caller gives the verdict and the cure.
   */
  public static boolean isUpToDate(Path file, SourceOptions options, Messages messages) {
    ManifestDocument document = ManifestDocument.read(file);
    Update update = new Update(file, document, SpecSource.read(file, document, options), messages);
    if (!update.changesNothing()) {
      update.describe(update.after().spec()).forEach(messages::line);
    }
    return update.changesNothing();
  }
}
