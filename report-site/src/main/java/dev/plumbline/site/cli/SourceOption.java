package dev.plumbline.site.cli;

import dev.plumbline.site.internal.operation.manifest.SourceOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read a spec's source. A manifest remembers them. */
final class SourceOption {
  static final String SOURCE =
      "The spec's root document, or its folder (default: the one that the manifest names).";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "markdown, spec-md, asciidoc, rfc, html or tck-audit (default: detected).")
  private @Nullable String format;

  @Option(
      names = "--attribute",
      paramLabel = "NAME=VALUE",
      mapFallbackValue = "",
      description = "An AsciiDoc attribute that the spec's own build sets.")
  private Map<String, String> attributes = new LinkedHashMap<>();

  @Option(
      names = "--base",
      paramLabel = "DIR",
      description = "The folder that includes start from (default: that of the root document).")
  private @Nullable Path base;

  @Option(
      names = "--key-phrase",
      paramLabel = "[LEVEL=]WORDS",
      description =
          "Words that state a requirement in this spec: a must, unless LEVEL is should or may.")
  private List<String> keyPhrases = new ArrayList<>();

  @Option(
      names = "--requirements",
      paramLabel = "WHICH",
      description = "all, capitals for only key words in capitals, or none (default: all).")
  private @Nullable String requirements;

  @Option(
      names = "--requirement-role",
      paramLabel = "NAME",
      description = "Take only the text that has this AsciiDoc role or HTML class.")
  private @Nullable String requirementRole;

  SourceOptions of(@Nullable Path source) {
    return new SourceOptions(
        source, format, attributes, base, keyPhrases, requirements, requirementRole);
  }
}
