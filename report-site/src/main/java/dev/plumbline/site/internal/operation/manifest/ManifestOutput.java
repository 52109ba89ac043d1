package dev.plumbline.site.internal.operation.manifest;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.Origin;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The file that an import writes to, as it was found.
 *
 * @param earlier null if the file is missing or empty
 */
record ManifestOutput(Path file, String text, @Nullable ManifestDocument earlier) {

  static ManifestOutput at(Path file) {
    String text = Files.exists(file) ? TextFiles.read(file) : "";
    return new ManifestOutput(
        file, text, text.isBlank() ? null : ManifestDocument.parse(text, file.toString()));
  }

  /**
   * A file that holds YAML stays YAML whatever its name, since JSON could not keep its comments.
   */
  boolean isJson() {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
        && (earlier == null || text.stripLeading().startsWith("{"));
  }

  /** Refuses what could not be read again, such as a bad id from the command line. */
  String render(Manifest manifest, Origin origin) {
    ManifestDocument document =
        earlier == null
            ? new ManifestDocument(manifest, origin, List.of(), null)
            : new ManifestDocument(manifest, origin, earlier.citations(), earlier.schema());
    String rendered = isJson() ? document.toJson() : document.toYaml();
    try {
      ManifestFile.read(rendered.getBytes(StandardCharsets.UTF_8), "the result");
    } catch (InputException e) {
      throw new InputException(file + " was not written: " + e.getMessage());
    }
    return rendered;
  }
}
