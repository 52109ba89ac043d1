package dev.plumbline.site.internal.maven;

import dev.plumbline.site.internal.operation.manifest.Scaffold;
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
  void run(BuildLog log) {
    new Scaffold(manifest(), testSources(), packageName(), sections, pathOf(source), words)
        .run(to(log));
  }
}
