package dev.plumbline.site.internal.maven;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** What the command line leaves out on purpose. What a pom leaves out is not found here. */
record Narrowing(MavenSession session) {
  private static final List<String> WHOLE = List.of("verify", "install", "deploy");
  private static final List<String> TESTING =
      List.of(
          "test",
          "prepare-package",
          "package",
          "pre-integration-test",
          "integration-test",
          "post-integration-test");
  private static final List<String> SKIPS =
      List.of("skipTests", "skipITs", "maven.test.skip", "maven.test.skip.exec");
  private static final List<String> FILTERS =
      Stream.concat(
              Stream.of("test", "it.test", "groups", "excludedGroups", "plumbline.test"),
              Stream.of(
                      "includes",
                      "excludes",
                      "includesFile",
                      "excludesFile",
                      "includeJUnit5Engines",
                      "excludeJUnit5Engines")
                  .flatMap(name -> Stream.of("surefire." + name, "failsafe." + name)))
          .toList();

  boolean reachesTests() {
    return !Collections.disjoint(goals(), WHOLE) || !Collections.disjoint(goals(), TESTING);
  }

  /** The end of the sentence "The run is partial, since ...". */
  Optional<String> reason() {
    return Stream.concat(
            SKIPS.stream().filter(name -> Boolean.parseBoolean(given(name))),
            FILTERS.stream().filter(name -> !given(name).isBlank()))
        .findFirst()
        .map(name -> "-D" + name + " narrows it")
        .or(this::ofModules)
        .or(() -> when(Collections.disjoint(goals(), WHOLE), "it stops before verify"));
  }

  Optional<String> ofModules() {
    MavenExecutionRequest request = session.getRequest();
    boolean picks =
        !request.getSelectedProjects().isEmpty() || !request.getExcludedProjects().isEmpty();
    return when(picks, "-pl narrows it")
        .or(() -> when(request.getResumeFrom() != null, "-rf narrows it"))
        .or(() -> when(!request.isRecursive() && hasModules(), "-N narrows it"));
  }

  private boolean hasModules() {
    return session.getProjects().stream().anyMatch(each -> !each.getModules().isEmpty());
  }

  private String given(String property) {
    return session.getUserProperties().getProperty(property, "");
  }

  private List<String> goals() {
    MavenProject top = session.getTopLevelProject();
    return session.getGoals().isEmpty() && top != null && top.getDefaultGoal() != null
        ? List.of(top.getDefaultGoal().strip().split("\\s+", -1))
        : session.getGoals();
  }

  private static Optional<String> when(boolean condition, String reason) {
    return condition ? Optional.of(reason) : Optional.empty();
  }
}
