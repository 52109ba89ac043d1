package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.ManifestFile;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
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
  void run(BuildLog log) throws MojoFailureException {
    Path old = before.toPath();
    Path now = manifest();
    if (!renumbering()
        .plan(ManifestFile.read(old), ManifestFile.read(now), List.of(old, now))
        .apply(to(log))) {
      throw new MojoFailureException(LEFT_TO_DO);
    }
  }
}
