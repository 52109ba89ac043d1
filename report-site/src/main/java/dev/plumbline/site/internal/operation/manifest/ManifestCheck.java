package dev.plumbline.site.internal.operation.manifest;

import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.site.internal.operation.Messages;
import java.nio.file.Path;

/** Checks a manifest against its spec's source. It writes nothing. */
public final class ManifestCheck {
  private ManifestCheck() {}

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
