package dev.plumbline.site.internal.operation.manifest;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.ManifestDocument;
import dev.plumbline.manifest.Origin;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.source.SourceFormat;
import dev.plumbline.manifest.source.SpecSources;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses the format in which to read a source, when the user names none. */
final class Formats {
  private Formats() {}

  static SourceFormat of(Path source, Path manifestFile, @Nullable ManifestDocument earlier) {
    Origin last = earlier == null ? Origin.NONE : earlier.origin();
    SourceFormat remembered = last.format() == null ? null : named(last.format(), manifestFile);
    // A new edition may come in another format, and then has another extension.
    if (remembered != null
        && (last.source() == null
            || extension(last.source()).equals(extension(source.toString())))) {
      return remembered;
    }
    SourceFormat detected = SpecSources.formatOf(source);
    if (!isMarkdown(detected) || earlier == null) {
      return detected;
    }
    if (remembered != null) {
      return isMarkdown(remembered) ? remembered : detected;
    }
    return dialectOf(earlier.manifest()).orElse(detected);
  }

  private static SourceFormat named(String label, Path manifestFile) {
    try {
      return SourceFormat.named(label);
    } catch (InputException e) {
      throw new InputException(manifestFile + ": under \"import\": " + e.getMessage());
    }
  }

  private static boolean isMarkdown(SourceFormat format) {
    return format == SourceFormat.MARKDOWN || format == SourceFormat.SPEC_MD;
  }

  // The two Markdown dialects can look alike, and a manifest's anchors show which one made it.
  private static Optional<SourceFormat> dialectOf(Manifest manifest) {
    List<Section> linked = manifest.sections().stream().filter(s -> s.anchor() != null).toList();
    if (linked.stream()
        .flatMap(s -> s.requirements().stream())
        .allMatch(r -> r.fingerprint() == null)) {
      return Optional.empty();
    }
    return Optional.of(
        linked.stream().allMatch(s -> String.valueOf(s.anchor()).startsWith("sec-"))
            ? SourceFormat.SPEC_MD
            : SourceFormat.MARKDOWN);
  }

  private static String extension(String path) {
    String tail = path.substring(path.lastIndexOf('.') + 1);
    return path.contains(".") && tail.matches("[A-Za-z]+") ? tail.toLowerCase(Locale.ROOT) : "";
  }
}
