package dev.plumbline.site.internal.operation.results;

import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.source.SpecSources;
import dev.plumbline.site.GatedSite;
import dev.plumbline.site.Site;
import dev.plumbline.site.SiteOptions;
import dev.plumbline.site.internal.console.Terminal;
import dev.plumbline.site.internal.operation.manifest.SpecSource;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders sites. The renderer takes seconds to start, so it starts at once and serves them all. */
public final class Reporting implements AutoCloseable {
  private final Site site = Site.start();

  /**
   * What a site shows beyond the results.
   *
   * @param baseline earlier results, as files or folders
   */
  public record Options(@Nullable String sourceUrl, @Nullable Path templates, List<Path> baseline) {

    /** Reads the baseline, which a run may be about to replace, and refuses what is bad. */
    public SiteOptions load() {
      return SiteOptions.DEFAULTS
          .withSourceUrl(sourceUrl)
          .withTemplates(templates)
          .withBaseline(baseline.isEmpty() ? List.of() : Site.load(baseline));
    }
  }

  /** Writes the site of the gates that were applied, and says where it is. */
  public void render(List<Gate> gates, Path folder, SiteOptions options, Terminal terminal) {
    terminal.status("Rendering the site");
    terminal.line("Site: " + GatedSite.render(site, gates, folder, options));
  }

  /** Adds the spec's source, read with the import options that the results remember. */
  public static SiteOptions withSource(
      SiteOptions options, List<Results> results, @Nullable Path source) {
    if (source == null) {
      return options;
    }
    boolean isOneSpec =
        results.stream().map(each -> each.manifest().spec().id()).distinct().count() == 1;
    return options.withSource(
        isOneSpec ? SpecSource.read(results.get(0), source).spec() : SpecSources.read(source));
  }

  @Override
  public void close() {
    site.close();
  }
}
