package dev.plumbline.site.internal.operation.manifest;

import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.io.Operation;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.operation.Messages;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A manifest held against its spec's source. It writes nothing.
 *
 * @param changes what an import would change
 */
public record ManifestCheck(SpecSource source, List<String> changes) {

  /** The file need not exist, unless the source is the one that the document names. */
  public static ManifestCheck of(
      Path file, ManifestDocument document, SourceOptions options, Messages messages) {
    SpecSource source = SpecSource.read(file, document, options);
    source.warnIfMostlyUnread(messages);
    Update update = new Update(file, document, source, messages);
    return new ManifestCheck(
        source, update.changesNothing() ? List.of() : update.describe(update.after().spec()));
  }

  /** The import that brings a manifest up to date. A null source is the one that it names. */
  public static Operation.Call cure(Path file, @Nullable Path source) {
    return source == null
        ? Operation.IMPORT.with(Option.MANIFEST.is(file))
        : Operation.IMPORT.with(Option.SOURCE.is(source), Option.MANIFEST.is(file));
  }
}
