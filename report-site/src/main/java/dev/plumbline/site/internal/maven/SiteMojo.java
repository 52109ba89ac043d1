package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.build.BuildSettings;
import dev.plumbline.site.internal.build.ResultGoals;
import dev.plumbline.site.internal.build.Scope;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  BuildSettings withParameters(BuildSettings settings) {
    return settings
        .with(Option.OUT, out)
        .with(Option.SOURCE, source)
        .with(Option.SOURCE_URL, sourceUrl)
        .with(Option.TEMPLATES, templates)
        .with(Option.BASELINE, baseline);
  }

  @Override
  void run(GatedBuild build, Map<GatedModule, List<GatedModule>> scopes, BuildLog log) {
    List<GatedModule> owners = new ArrayList<>(scopes.keySet());
    try (ResultGoals goals = new ResultGoals(log.terminal())) {
      scopes.forEach(
          (owner, members) -> {
            Scope.Judged judged = judge(build, owner, members, log);
            goals.site(judged, owner.siteFolder());
            if (judged.settled().isEmpty()) {
              owners.remove(owner);
            }
          });
    }
    if (owners.isEmpty() && isFromCommandLine()) {
      throw noResults(scopes);
    }
  }
}
