package dev.plumbline.gradle;

import java.io.File;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gradle.StartParameter;
import org.gradle.api.Project;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.jspecify.annotations.Nullable;

/** What the user has set for one project, in its block or as properties. */
record Settings(Project project, PlumblineExtension block) {
  static final String PREFIX = "plumbline.";

  /** Each {@code plumbline.*} property, from the command line or from gradle.properties. */
  Map<String, String> properties() {
    Map<String, String> all =
        new TreeMap<>(project.getProviders().systemPropertiesPrefixedBy(PREFIX).get());
    all.putAll(project.getProviders().gradlePropertiesPrefixedBy(PREFIX).get());
    return all;
  }

  boolean isOnCommandLine(String property) {
    StartParameter typed = project.getGradle().getStartParameter();
    return typed.getProjectProperties().containsKey(property)
        || typed.getSystemPropertiesArgs().containsKey(property);
  }

  boolean isOn(String name, Property<Boolean> inBlock) {
    String given = properties().get(PREFIX + name);
    return given == null
        ? inBlock.getOrElse(false)
        : given.isEmpty() || Boolean.parseBoolean(given);
  }

  /** The subprojects whose results add up with this project's. */
  List<Project> members() {
    return project.getSubprojects().stream()
        .filter(each -> merges(project) && merges(each))
        .toList();
  }

  static boolean merges(Project project) {
    PlumblineExtension block = project.getExtensions().findByType(PlumblineExtension.class);
    return block != null
        && new Settings(project, block).isOn("mergeModules", block.getMergeModules());
  }

  Optional<File> gaps() {
    return Optional.<Object>ofNullable(properties().get(PREFIX + "gaps"))
        .or(() -> Optional.ofNullable(block.getGaps().getOrNull()))
        .filter(path -> !path.equals(""))
        .map(project::file);
  }

  /** The block's values by their names, with paths resolved. */
  Map<String, List<String>> ofBlock() {
    Map<String, List<String>> values = new TreeMap<>();
    for (Method getter : PlumblineExtension.class.getMethods()) {
      Object value = valueOf(getter);
      if (value != null) {
        boolean isPath = getter.getGenericReturnType().getTypeName().endsWith("<java.lang.Object>");
        String name =
            getter.getName().substring(3, 4).toLowerCase(Locale.ROOT)
                + getter.getName().substring(4);
        values.put(
            name,
            (value instanceof List<?> list
                    ? list.stream()
                    : Stream.of(isPath ? project.file(value) : value))
                .map(Object::toString)
                .toList());
      }
    }
    return values;
  }

  private @Nullable Object valueOf(Method getter) {
    try {
      return ((Provider<?>) getter.invoke(block)).getOrNull();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
