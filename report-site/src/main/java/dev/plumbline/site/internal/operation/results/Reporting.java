package dev.plumbline.site.internal.operation.results;

import dev.plumbline.harness.gate.Gate;
import dev.plumbline.harness.results.Results;
import dev.plumbline.manifest.source.ImportedSpec;
import dev.plumbline.site.GatedSite;
import dev.plumbline.site.Site;
import dev.plumbline.site.SiteOptions;
import dev.plumbline.site.internal.console.Terminal;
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
   * @param source the spec's source, read with the import options that a manifest remembers
   */
  public record Options(
      @Nullable String sourceUrl,
      @Nullable Path templates,
      List<Path> baseline,
      @Nullable ImportedSpec source) {

    /** Reads the baseline, which a run may be about to replace, and refuses what is bad. */
    public SiteOptions load() {
      SiteOptions options =
          SiteOptions.DEFAULTS
              .withSourceUrl(sourceUrl)
              .withTemplates(templates)
              .withBaseline(baseline.isEmpty() ? List.of() : Site.load(baseline));
      return source == null ? options : options.withSource(source);
    }
  }

  /** Writes the site of the gates that were applied, and says where it is. */
  public void renderGated(List<Gate> gates, Path folder, SiteOptions options, Terminal terminal) {
    terminal.status("Rendering the site");
    terminal.line("Site: " + GatedSite.render(site, gates, folder, options));
  }

  /** The same for stored results, to which it applies the gate with its default options. */
  public void render(List<Results> results, Path folder, SiteOptions options, Terminal terminal) {
    terminal.status("Rendering the site");
    terminal.line("Site: " + site.render(results, folder, options));
  }

  @Override
  public void close() {
    site.close();
  }
}
