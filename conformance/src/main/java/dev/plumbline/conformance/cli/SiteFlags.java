package dev.plumbline.conformance.cli;

import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.manifest.source.SpecSources;
import dev.plumbline.site.Site;
import dev.plumbline.site.SiteOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the site, which {@code run} and {@code report} share. */
final class SiteFlags {
  @Option(
      names = "--spec-source",
      paramLabel = "DIR",
      description = "The spec's source. Shows its words on the site; run also parses its examples.")
  @Nullable Path specSource;

  @Option(
      names = "--baseline",
      paramLabel = "RESULTS",
      description = "Earlier results, a file or a folder, to show what changed.")
  List<Path> baseline = new ArrayList<>();

  @Option(
      names = "--source-url",
      paramLabel = "URL",
      description = "The web address of the tests' source root, for links to each test.")
  @Nullable String sourceUrl;

  @Option(
      names = "--templates",
      paramLabel = "DIR",
      description = "Templates that replace the built-in ones of the same name.")
  @Nullable Path templates;

  Optional<ImportedSpec> readSpec() {
    return Optional.ofNullable(specSource).map(SpecSources::read);
  }

  SiteOptions options(Optional<ImportedSpec> spec) {
    return SiteOptions.DEFAULTS
        .withSourceUrl(sourceUrl)
        .withTemplates(templates)
        .withBaseline(baseline.isEmpty() ? List.of() : Site.load(baseline))
        .withWords(
            (section, fingerprint) ->
                spec.map(
                    source -> source.words().getOrDefault(section, Map.of()).get(fingerprint)));
  }
}
