package dev.plumbline.conformance.cli.manifest;

import dev.plumbline.manifest.Manifest;
import dev.plumbline.manifest.Section;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.SourceFormat;
import dev.plumbline.manifest.source.SpecSources;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Reads a spec's source, in the format that the user names or that it seems to have. */
final class SourceOption {
  static final String SOURCE = "The spec's root document, or the folder that holds it.";

  record Source(ImportedSpec spec, SourceFormat format) {}

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "spec-md, markdown, asciidoc or rfc (default: detected).")
  private @Nullable String format;

  Source read(Path source, @Nullable Manifest earlier) {
    Path root = SpecSources.rootDocument(source);
    SourceFormat chosen = format == null ? detect(root, earlier) : SourceFormat.named(format);
    return new Source(SpecSources.read(root, chosen), chosen);
  }

  // The two Markdown dialects can look alike, and a manifest's anchors show which one made it.
  private static SourceFormat detect(Path root, @Nullable Manifest earlier) {
    SourceFormat detected = SourceFormat.of(root);
    boolean markdown = detected == SourceFormat.MARKDOWN || detected == SourceFormat.SPEC_MD;
    if (!markdown || earlier == null || !wasImported(earlier)) {
      return detected;
    }
    List<String> anchors =
        earlier.sections().stream().map(Section::anchor).filter(Objects::nonNull).toList();
    return anchors.stream().allMatch(anchor -> anchor.startsWith("sec-"))
        ? SourceFormat.SPEC_MD
        : SourceFormat.MARKDOWN;
  }

  private static boolean wasImported(Manifest manifest) {
    return manifest.sections().stream()
        .filter(section -> section.anchor() != null)
        .flatMap(section -> section.requirements().stream())
        .anyMatch(requirement -> requirement.fingerprint() != null);
  }
}
