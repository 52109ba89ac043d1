package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.gate.SurefireRules;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.BuildBase;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Model;
import org.apache.maven.model.PluginContainer;
import org.apache.maven.model.Profile;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** What the command line asks Maven for. */
record Invocation(MavenSession session) {
  private static final List<String> PHASES =
      List.of(
          "test",
          "prepare-package",
          "package",
          "pre-integration-test",
          "integration-test",
          "post-integration-test",
          "verify",
          "install",
          "deploy");
  private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");
  private static final int DEEPEST_PROPERTY = 10;

  /** The last phase that is asked for, but none after verify. Empty if tests are not reached. */
  Optional<String> phaseOfGate() {
    int last = goals().stream().mapToInt(PHASES::indexOf).max().orElse(-1);
    return last < 0
        ? Optional.empty()
        : Optional.of(PHASES.get(Math.min(last, PHASES.indexOf("verify"))));
  }

  boolean reaches(String phase) {
    return goals().stream()
        .anyMatch(goal -> PHASES.indexOf(goal) >= Math.max(0, PHASES.indexOf(phase)));
  }

  /** The option that leaves out some of the modules, if there is one. */
  Optional<String> pickOfModules() {
    MavenExecutionRequest request = session.getRequest();
    if (!request.getSelectedProjects().isEmpty() || !request.getExcludedProjects().isEmpty()) {
      return Optional.of("-pl");
    }
    if (request.getResumeFrom() != null) {
      return Optional.of("-rf");
    }
    boolean hasModules =
        session.getProjects().stream().anyMatch(each -> !each.getModules().isEmpty());
    return !request.isRecursive() && hasModules ? Optional.of("-N") : Optional.empty();
  }

  Optional<String> typed(String property) {
    return Optional.ofNullable(session.getUserProperties().getProperty(property));
  }

  /** Stands for all on the command line that can change a verdict, which may include secrets. */
  String fingerprint() {
    Map<String, String> bearing = new TreeMap<>();
    session.getUserProperties().stringPropertyNames().stream()
        .filter(
            name ->
                name.startsWith("plumbline.")
                    || name.startsWith("maven.test.")
                    || SurefireRules.FILTERS.contains(name))
        .forEach(name -> bearing.put(name, typed(name).orElse("")));
    return UUID.nameUUIDFromBytes(bearing.toString().getBytes(StandardCharsets.UTF_8)).toString();
  }

  /**
   * The property on the command line from which a parameter of a test plugin has its value. Maven
   * has filled in the properties by now, so this reads the poms as they were written.
   */
  Optional<String> sourceOf(String parameter, MojoExecution execution, MavenProject project) {
    List<Model> poms =
        Stream.iterate(project, Objects::nonNull, MavenProject::getParent)
            .map(MavenProject::getOriginalModel)
            .filter(Objects::nonNull)
            .toList();
    Stream<String> written =
        poms.stream()
            .flatMap(
                pom ->
                    Stream.<BuildBase>concat(
                        Stream.ofNullable(pom.getBuild()),
                        pom.getProfiles().stream().map(Profile::getBuild)))
            .filter(Objects::nonNull)
            .flatMap(build -> Stream.<PluginContainer>of(build, build.getPluginManagement()))
            .filter(Objects::nonNull)
            .flatMap(holder -> holder.getPlugins().stream())
            .filter(plugin -> execution.getArtifactId().equals(plugin.getArtifactId()))
            .flatMap(
                plugin ->
                    Stream.<ConfigurationContainer>concat(
                        plugin.getExecutions().stream()
                            .filter(each -> each.getId().equals(execution.getExecutionId())),
                        Stream.of(plugin)))
            .flatMap(
                place ->
                    place.getConfiguration() instanceof Xpp3Dom all
                        ? Stream.ofNullable(all.getChild(parameter))
                        : Stream.empty())
            .map(Xpp3Dom::toString);
    Xpp3Dom effective = execution.getConfiguration().getChild(parameter);
    return Stream.concat(written.limit(1), Stream.ofNullable(effective).map(Xpp3Dom::toString))
        .flatMap(text -> typedIn(text, poms, DEEPEST_PROPERTY))
        .findFirst();
  }

  private Stream<String> typedIn(String text, List<Model> poms, int depth) {
    return PROPERTY
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .flatMap(
            name ->
                typed(name).isPresent()
                    ? Stream.of(name)
                    : poms.stream()
                        .flatMap(pom -> Stream.ofNullable(pom.getProperties().getProperty(name)))
                        .limit(depth > 0 ? 1 : 0)
                        .flatMap(value -> typedIn(value, poms, depth - 1)));
  }

  private List<String> goals() {
    MavenProject top = session.getTopLevelProject();
    return session.getGoals().isEmpty() && top != null && top.getDefaultGoal() != null
        ? List.of(top.getDefaultGoal().strip().split("\\s+", -1))
        : session.getGoals();
  }
}
