package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Nearest;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.build.BuildSettings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Reads the plugin's settings for one project. */
final class PluginSettings {
  static final String PLUGIN = "dev.plumbline:plumbline-report-site";
  static final List<String> ELEMENTS =
      Arrays.stream(Option.values()).map(BuildSettings::nameOf).toList();

  private PluginSettings() {}

  /** As for any plugin, the block overrides the command line, and that the pom's properties. */
  static BuildSettings of(MavenProject project, Properties commandLine) {
    Xpp3Dom block = configurationOf(project);
    BuildSettings settings =
        new BuildSettings(project.getBasedir().toPath(), project.getFile().toString(), Map.of());
    for (Option option : Option.values()) {
      String property = BuildSettings.propertyOf(option);
      Xpp3Dom element = block.getChild(BuildSettings.nameOf(option));
      settings =
          settings
              .with(option, project.getProperties().getProperty(property))
              .with(option, commandLine.getProperty(property))
              .with(option, element == null ? null : element.getValue());
    }
    return settings;
  }

  private static Xpp3Dom configurationOf(MavenProject project) {
    Plugin plugin = project.getPlugin(PLUGIN);
    if (plugin == null || !(plugin.getConfiguration() instanceof Xpp3Dom block)) {
      return new Xpp3Dom("configuration");
    }
    for (Xpp3Dom element : block.getChildren()) {
      String name = element.getName();
      if (!ELEMENTS.contains(name)) {
        throw new InputException(
            project.getFile().toString(),
            "plumbline-report-site has no setting <" + name + ">",
            Nearest.suggest(name, ELEMENTS, "Use one of " + String.join(", ", ELEMENTS)));
      }
    }
    return block;
  }
}
