package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Nearest;
import dev.plumbline.site.Site;
import dev.plumbline.site.SiteOptions;
import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** The plugin block's {@code <configuration>}. Paths are relative to the project's folder. */
record PluginSettings(Path base, Map<String, String> values) {
  private static final List<String> NAMES =
      List.of("results", "out", "sourceUrl", "templates", "baseline");

  static PluginSettings of(MavenProject project, Plugin plugin) {
    Map<String, String> values = new HashMap<>();
    if (plugin.getConfiguration() instanceof Xpp3Dom configuration) {
      for (Xpp3Dom setting : configuration.getChildren()) {
        if (!NAMES.contains(setting.getName())) {
          throw new InputException(
              project.getFile().toString(),
              "plumbline-report-site has no setting <" + setting.getName() + ">",
              Nearest.suggest(setting.getName(), NAMES, "Use one of " + String.join(", ", NAMES)));
        }
        if (setting.getValue() != null && !setting.getValue().isBlank()) {
          values.put(setting.getName(), setting.getValue().strip());
        }
      }
    }
    return new PluginSettings(project.getBasedir().toPath(), values);
  }

  Path results() {
    return base.resolve(values.getOrDefault("results", "target/plumbline/results"));
  }

  Path out() {
    return base.resolve(values.getOrDefault("out", "target/plumbline/site"));
  }

  SiteOptions options() {
    return SiteOptions.DEFAULTS
        .withSourceUrl(values.get("sourceUrl"))
        .withTemplates(path("templates").orElse(null))
        .withBaseline(Site.load(path("baseline").stream().toList()));
  }

  /** False after a build that ran no tests, so that old results never pass for new ones. */
  boolean hasResultsSince(Instant start) {
    File[] files = results().toFile().listFiles((folder, name) -> name.endsWith(".json"));
    return files != null
        && Arrays.stream(files).anyMatch(file -> file.lastModified() >= start.toEpochMilli());
  }

  private Optional<Path> path(String name) {
    return Optional.ofNullable(values.get(name)).map(base::resolve);
  }
}
