package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.build.BuildSettings;
import dev.plumbline.site.internal.build.ManifestGoals;
import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes a class of disabled tests for each section that has no class. It overwrites nothing. */
@Mojo(name = "scaffold", requiresProject = false, aggregator = true, threadSafe = true)
public final class ScaffoldMojo extends ManifestMojo {
  /** The spec's source. The default is the one that the manifest names, if that is there. */
  @Parameter(property = "plumbline.source")
  private @Nullable File source;

  /** Only these sections and those below them. The default is all. */
  @Parameter(property = "plumbline.sections")
  private List<String> sections = List.of();

  /** Whether a comment quotes each requirement's sentence from the source. */
  @Parameter(property = "plumbline.words", defaultValue = "true")
  private boolean words;

  @Override
  BuildSettings withParameters(BuildSettings settings) {
    return settings
        .with(Option.SOURCE, source)
        .with(Option.SECTIONS, sections)
        .with(Option.WORDS, words);
  }

  @Override
  void run(ManifestGoals goals) {
    goals.scaffold();
  }
}
