package dev.plumbline.site.internal.maven;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * One execution of Surefire or Failsafe.
 *
 * @param plugin the artifact id
 * @param id that of the execution
 * @param typed for each parameter that the command line sets, the option that does
 * @param configuration what the pom, the command line and the plugin's defaults add up to
 */
record TestRun(
    String plugin,
    String version,
    String id,
    String phase,
    Xpp3Dom configuration,
    Map<String, String> typed) {
  static final String SUREFIRE = "maven-surefire-plugin";
  static final String FAILSAFE = "maven-failsafe-plugin";

  /** Each has the name of its usual phase. */
  private static final Map<String, String> GOALS =
      Map.of(SUREFIRE, "test", FAILSAFE, "integration-test");

  static boolean runsTests(MojoExecution execution) {
    return execution.getGoal().equals(GOALS.get(execution.getArtifactId()));
  }

  static TestRun of(MavenSession session, MavenProject project, MojoExecution execution) {
    MavenSession ofProject = session.clone();
    ofProject.setCurrentProject(project);
    var evaluator = new PluginParameterExpressionEvaluator(ofProject, execution);
    Invocation invocation = new Invocation(session);
    Map<String, String> typed = new HashMap<>();
    for (String parameter : TestRunFilters.PARAMETERS) {
      invocation
          .sourceOf(parameter, execution, project)
          .ifPresent(
              name ->
                  typed.put(
                      parameter,
                      ("-D" + name + "=" + invocation.typed(name).orElse(""))
                          .replaceFirst("=true$", "")));
    }
    return new TestRun(
        execution.getArtifactId(),
        execution.getVersion(),
        execution.getExecutionId(),
        "test",
        evaluated(execution.getConfiguration(), text -> evaluate(evaluator, text)),
        typed);
  }

  /** The executions of the test plugins as the pom has them, whether they run or not. */
  static List<TestRun> declaredIn(MavenProject project) {
    List<TestRun> runs = new ArrayList<>();
    for (Plugin plugin : project.getBuildPlugins()) {
      String goal = GOALS.getOrDefault(plugin.getArtifactId(), "");
      for (PluginExecution execution : plugin.getExecutions()) {
        if (execution.getGoals().contains(goal)) {
          String phase = Objects.requireNonNullElse(execution.getPhase(), goal);
          Xpp3Dom configuration =
              execution.getConfiguration() instanceof Xpp3Dom own
                  ? own
                  : new Xpp3Dom("configuration");
          runs.add(
              new TestRun(
                  plugin.getArtifactId(), "", execution.getId(), phase, configuration, Map.of()));
        }
      }
    }
    return runs;
  }

  static TestRun unconfigured() {
    return new TestRun(SUREFIRE, "", "", "test", new Xpp3Dom("configuration"), Map.of());
  }

  boolean isSameAs(TestRun other) {
    return plugin.equals(other.plugin) && id.equals(other.id);
  }

  boolean isFailsafe() {
    return plugin.equals(FAILSAFE);
  }

  String name() {
    return isFailsafe() ? "Failsafe" : "Surefire";
  }

  /** The parameters that turn this run off. */
  Stream<String> skippedBy() {
    return TestRunFilters.SKIPS.stream().filter(this::isOn);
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
