package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.build.BuildSettings;
import dev.plumbline.site.internal.build.ManifestGoals;
import java.io.File;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Rewrites the section numbers, titles and citations in the tests, after the spec's have moved. */
@Mojo(name = "renumber", requiresProject = false, aggregator = true, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Set by Maven.
public final class RenumberMojo extends ManifestMojo {
  /** The manifest that the tests were written for, such as the backup that an import leaves. */
  @Parameter(property = "plumbline.before", required = true)
  private File before;

  @Override
  BuildSettings withParameters(BuildSettings settings) {
    return settings.with(Option.BEFORE, before);
  }

  @Override
  void run(ManifestGoals goals) {
    goals.renumber();
  }
}
