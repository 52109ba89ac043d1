package dev.plumbline.site;

import dev.plumbline.harness.gate.Gate;
import java.nio.file.Path;
import java.util.List;

/** For Plumbline's own fronts, whose site must show the very verdict that they print. */
public final class GatedSite {
  private GatedSite() {}

  /**
   * As {@link Site#render}.
   *
   * @param gates one for each target and spec. A gate with no results speaks of the whole build.
   */
  public static Path render(Site site, List<Gate> gates, Path folder, SiteOptions options) {
    return site.renderGated(gates, folder, options);
  }
}
