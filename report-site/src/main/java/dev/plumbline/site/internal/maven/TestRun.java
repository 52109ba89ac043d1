package dev.plumbline.site.internal.maven;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * One execution of Surefire or Failsafe.
 *
 * @param plugin the artifact id
 * @param configuration what the pom, the command line and the plugin's defaults add up to
 */
record TestRun(String plugin, String version, Xpp3Dom configuration) {
  static final String SUREFIRE = "maven-surefire-plugin";
  static final String FAILSAFE = "maven-failsafe-plugin";
  static final String LOWEST_VERSION = "3.0.0-M5";

  static boolean runsTests(MojoExecution execution) {
    return switch (execution.getArtifactId()) {
      case SUREFIRE -> "test".equals(execution.getGoal());
      case FAILSAFE -> "integration-test".equals(execution.getGoal());
      default -> false;
    };
  }

  static TestRun of(MavenSession session, MavenProject project, MojoExecution execution) {
    MavenSession ofProject = session.clone();
    ofProject.setCurrentProject(project);
    var evaluator = new PluginParameterExpressionEvaluator(ofProject, execution);
    return new TestRun(
        execution.getArtifactId(),
        execution.getVersion(),
        evaluated(execution.getConfiguration(), text -> evaluate(evaluator, text)));
  }

  /** What the pom says of the test plugins, for a goal that runs without them. */
  static List<TestRun> declaredIn(MavenProject project) {
    List<TestRun> runs = new ArrayList<>();
    for (Plugin plugin : project.getBuildPlugins()) {
      if (List.of(SUREFIRE, FAILSAFE).contains(plugin.getArtifactId())) {
        List<ConfigurationContainer> places = new ArrayList<>(plugin.getExecutions());
        places.add(plugin);
        for (ConfigurationContainer place : places) {
          if (place.getConfiguration() instanceof Xpp3Dom configuration) {
            runs.add(new TestRun(plugin.getArtifactId(), "", configuration));
          }
        }
      }
    }
    return runs;
  }

  static TestRun unconfigured() {
    return new TestRun(SUREFIRE, "", new Xpp3Dom("configuration"));
  }

  boolean isFailsafe() {
    return plugin.equals(FAILSAFE);
  }

  String name() {
    return isFailsafe() ? "Failsafe" : "Surefire";
  }

  boolean isTooOld() {
    return new ComparableVersion(version).compareTo(new ComparableVersion(LOWEST_VERSION)) < 0;
  }

  /** The parameter that turned this run off, if one did. */
  Optional<String> skippedBy() {
    return Stream.of("skip", "skipTests", "skipITs", "skipExec").filter(this::isOn).findFirst();
  }

  boolean scans(Artifact dependency) {
    return values("dependenciesToScan").stream()
        .flatMap(list -> Arrays.stream(list.split(",", -1)))
        .map(pattern -> pattern.strip().split(":", -1))
        .anyMatch(
            parts ->
                matches(parts[0], dependency.getGroupId())
                    && (parts.length < 2 || matches(parts[1], dependency.getArtifactId())));
  }

  private static boolean matches(String pattern, String id) {
    return pattern.isEmpty() || id.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q"));
  }

  boolean isOn(String parameter) {
    return value(parameter).filter(Boolean::parseBoolean).isPresent();
  }

  /** The text of a parameter, or of an element inside it. */
  Optional<String> value(String... path) {
    return element(path).map(Xpp3Dom::getValue).filter(text -> !text.isBlank());
  }

  /** The items of a list, whether it is written as one text or as elements. */
  List<String> values(String parameter) {
    return element(parameter).stream()
        .flatMap(list -> Stream.concat(Stream.of(list), Arrays.stream(list.getChildren())))
        .flatMap(item -> Stream.ofNullable(item.getValue()))
        .filter(text -> !text.isBlank())
        .toList();
  }

  Optional<Xpp3Dom> element(String... path) {
    Optional<Xpp3Dom> found = Optional.of(configuration);
    for (String name : path) {
      found = found.map(parent -> parent.getChild(name));
    }
    return found;
  }

  private static Xpp3Dom evaluated(Xpp3Dom element, UnaryOperator<String> evaluate) {
    Xpp3Dom copy = new Xpp3Dom(element.getName());
    Stream.of(element.getValue(), element.getAttribute("default-value"))
        .map(text -> text == null ? "" : evaluate.apply(text).strip())
        .filter(text -> !text.isEmpty() && element.getChildCount() == 0)
        .findFirst()
        .ifPresent(copy::setValue);
    for (Xpp3Dom child : element.getChildren()) {
      copy.addChild(evaluated(child, evaluate));
    }
    return copy;
  }

  private static String evaluate(PluginParameterExpressionEvaluator evaluator, String text) {
    try {
      Object value = evaluator.evaluate(text);
      return value == null ? "" : value.toString();
    } catch (ExpressionEvaluationException e) {
      // The plugin itself is about to report this.
      return "";
    }
  }
}
