package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import java.io.File;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;

/**
 * Applies the gate and renders the site when the build ends. A goal could not: after a failed test,
 * Maven runs no more goals.
 */
public final class GateExtension extends AbstractMavenLifecycleParticipant {
  /** A mistake in the settings should not wait until the tests have run. */
  @Override
  public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
    if (GatedBuild.isWatched(session)) {
      return;
    }
    try {
      GatedBuild build = new GatedBuild(session, GatedBuild::hasBlock);
      build.markAsWatched();
      BuildListener.install(build);
    } catch (InputException e) {
      throw new MavenExecutionException("Plumbline: " + e.getMessage(), (File) null);
    }
  }
}
