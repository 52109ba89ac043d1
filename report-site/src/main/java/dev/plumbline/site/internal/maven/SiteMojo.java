package dev.plumbline.site.internal.maven;

import java.io.File;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Renders the site from the results of the last test run, and runs no test. */
@Mojo(name = "site", aggregator = true, threadSafe = true)
public final class SiteMojo extends ResultsMojo {
  /** The site's folder. The default is target/plumbline/site. */
  @Parameter(property = "plumbline.out")
  private @Nullable File out;

  /** The spec's source. With it, the site shows the sentence of each requirement. */
  @Parameter(property = "plumbline.source")
  private @Nullable File source;

  /** The web address of the tests' source root, for links to the tests. */
  @Parameter(property = "plumbline.sourceUrl")
  private @Nullable String sourceUrl;

  /** A folder whose files replace the built-in templates of the same name. */
  @Parameter(property = "plumbline.templates")
  private @Nullable File templates;

  /** Earlier results to compare with: a file or a folder. */
  @Parameter(property = "plumbline.baseline")
  private @Nullable File baseline;

  @Override
  PluginSettings withParameters(PluginSettings settings) {
    return settings
        .with(Setting.OUT, out)
        .with(Setting.SOURCE, source)
        .with(Setting.SOURCE_URL, sourceUrl)
        .with(Setting.TEMPLATES, templates)
        .with(Setting.BASELINE, baseline);
  }

  @Override
  void run(BuildLog log) {
    try (Sites sites = new Sites(log)) {
      for (Scope scope : scopesWithResults()) {
        sites.render(scope, scope.read());
      }
    }
  }
}
