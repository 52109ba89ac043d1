package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Nearest;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.build.BuildSettings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The plugin's settings for one project. Paths are relative to the project's folder. */
record PluginSettings(Path base, Map<Setting, String> values) {
  static final String PLUGIN = "dev.plumbline:plumbline-report-site";

  static final List<String> ELEMENTS =
      Arrays.stream(Option.values()).map(BuildSettings::nameOf).toList();

  /** As for any plugin, the block overrides the command line, and that the pom's properties. */
  static PluginSettings of(MavenProject project, Properties commandLine) {
    Xpp3Dom block = configurationOf(project);
    Map<Setting, String> values = new EnumMap<>(Setting.class);
    for (Setting setting : Setting.values()) {
      Xpp3Dom element = block.getChild(setting.element);
      Stream.of(
              element == null ? null : element.getValue(),
              commandLine.getProperty(setting.property),
              project.getProperties().getProperty(setting.property))
          .filter(value -> value != null && !value.isBlank())
          .findFirst()
          .ifPresent(value -> values.put(setting, checked(setting, value.strip(), project)));
    }
    return new PluginSettings(project.getBasedir().toPath(), values);
  }

  /** Null changes nothing. */
  PluginSettings with(Setting setting, @Nullable Object value) {
    Map<Setting, String> changed = new EnumMap<>(Setting.class);
    changed.putAll(values);
    if (value != null) {
      changed.put(setting, value.toString());
    }
    return new PluginSettings(base, changed);
  }

  /** For a module that has no block: an aggregator's paths would mean something else there. */
  PluginSettings withFlagsOf(PluginSettings aggregator) {
    PluginSettings result = this;
    for (Setting setting : Setting.values()) {
      result = setting.isFlag() ? result.with(setting, aggregator.values.get(setting)) : result;
    }
    return result;
  }

  Optional<String> text(Setting setting) {
    return Optional.ofNullable(values.get(setting));
  }

  Optional<Path> path(Setting setting) {
    return text(setting).map(value -> base.resolve(value).normalize());
  }

  boolean isOn(Setting flag) {
    return text(flag)
        .map(Boolean::parseBoolean)
        .orElse(flag == Setting.FAIL_ON_DRIFT && values.containsKey(Setting.SOURCE));
  }

  Path results() {
    return path(Setting.RESULTS).orElse(base.resolve("target/plumbline/results"));
  }

  Path out() {
    return path(Setting.OUT).orElse(base.resolve("target/plumbline/site"));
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

  private static String checked(Setting setting, String value, MavenProject project) {
    if (setting.isFlag() && !value.matches("(?i)true|false")) {
      throw new InputException(
          project.getFile().toString(),
          "the setting <%s> cannot be \"%s\"".formatted(setting.element, value),
          "Write true or false");
    }
    return value;
  }
}
