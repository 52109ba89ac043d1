package dev.plumbline.site.cli;

import dev.plumbline.site.SiteOptions;
import dev.plumbline.site.internal.operation.results.Reporting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the site, which {@code run} and {@code report} share. */
final class SiteFlags {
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

  SiteOptions options() {
    return new Reporting.Options(sourceUrl, templates, baseline).load();
  }
}
