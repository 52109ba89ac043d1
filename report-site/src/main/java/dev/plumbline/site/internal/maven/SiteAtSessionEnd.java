package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.site.Site;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.slf4j.LoggerFactory;

/**
 * Renders the site when Maven ends. A goal could not: after a failed test, Maven runs no more
 * goals.
 */
public final class SiteAtSessionEnd extends AbstractMavenLifecycleParticipant {
  private static final String PLUGIN = "dev.plumbline:plumbline-report-site";

  /** A mistake in the settings should not wait until the tests have run. */
  @Override
  public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
    try {
      settings(session);
    } catch (InputException e) {
      throw failure(e);
    }
  }

  @Override
  public void afterSessionEnd(MavenSession session) throws MavenExecutionException {
    if (!hasBuilt(session)) {
      return;
    }
    try {
      render(
          settings(session).stream()
              .filter(each -> each.hasResultsSince(session.getStartTime().toInstant()))
              .toList());
    } catch (InputException e) {
      throw failure(e);
    }
  }

  private static boolean hasBuilt(MavenSession session) {
    return session.getProjects() != null
        && session.getProjects().stream()
            .anyMatch(project -> session.getResult().getBuildSummary(project) != null);
  }

  private static void render(List<PluginSettings> projects) {
    if (projects.isEmpty()) {
      return;
    }
    try (Site site = Site.start()) {
      for (PluginSettings project : projects) {
        Path index =
            site.render(Site.load(List.of(project.results())), project.out(), project.options());
        LoggerFactory.getLogger(SiteAtSessionEnd.class).info("Plumbline site: {}", index.toUri());
      }
    }
  }

  private static List<PluginSettings> settings(MavenSession session) {
    List<PluginSettings> all = new ArrayList<>();
    for (MavenProject project : session.getProjects()) {
      Plugin plugin = project.getPlugin(PLUGIN);
      if (plugin != null) {
        all.add(PluginSettings.of(project, plugin));
      }
    }
    return all;
  }

  private static MavenExecutionException failure(InputException cause) {
    return new MavenExecutionException("Plumbline site: " + cause.getMessage(), (File) null);
  }
}
