package dev.plumbline.site.cli;

import dev.plumbline.harness.results.Results;
import dev.plumbline.site.Site;
import dev.plumbline.site.SiteOptions;
import dev.plumbline.site.internal.console.Terminal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Gives {@code run} its site. */
public final class SitePublisher implements Publisher {
  @Option(names = "--no-site", description = "Writes results only.")
  boolean noSite;

  @Mixin SiteFlags flags = new SiteFlags();

  private @Nullable Site site;
  private SiteOptions options = SiteOptions.DEFAULTS;

  // JRuby takes seconds to start, and does so while the tests run.
  @Override
  public void start() {
    site = noSite ? null : Site.start();
  }

  @Override
  public void prepare(@Nullable Path specSource) {
    options = flags.options(specSource);
  }

  @Override
  public void publish(List<Results> results, Path out, Terminal terminal) {
    if (site != null) {
      terminal.status("Rendering the site");
      terminal.line("Site: " + site.render(results, out.resolve("site"), options));
    }
  }

  @Override
  public void close() {
    if (site != null) {
      site.close();
    }
  }
}
