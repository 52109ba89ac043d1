package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.declared.classfile.ClassRoot;
import dev.plumbline.harness.gate.Expected;
import dev.plumbline.harness.gate.Filter;
import dev.plumbline.harness.gate.Omission;
import dev.plumbline.harness.gate.SurefireRules;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.manifest.io.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;
import org.apache.maven.surefire.api.testset.TestListResolver;

/** All that keeps one execution of Surefire or Failsafe from running a test. */
record TestRunFilters(TestRun run, MavenProject project, List<Artifact> dependencies) {
  static final List<String> SKIPS = List.of("skip", "skipTests", "skipITs", "skipExec");
  static final List<String> PARAMETERS =
      Stream.concat(
              SKIPS.stream(),
              Stream.of(
                  "test",
                  "includes",
                  "includesFile",
                  "excludes",
                  "excludesFile",
                  "groups",
                  "excludedGroups",
                  "includeJUnit5Engines",
                  "excludeJUnit5Engines"))
          .toList();

  List<Filter> all() {
    List<Filter> filters = new ArrayList<>();
    run.skippedBy().forEach(parameter -> filters.add(chosen(parameter, test -> true)));
    filters.add(notScanned());
    // The parameter test takes the place of all other patterns.
    filters.addAll(
        run.values("test").isEmpty()
            ? ofNames()
            : List.of(chosen("test", unmatched(run.values("test"), List.of()))));
    add(filters, "groups", Filter::withoutTags);
    add(filters, "excludedGroups", tags -> Filter.withoutTags(tags).negate());
    add(filters, "includeJUnit5Engines", Filter::withoutEngines);
    add(filters, "excludeJUnit5Engines", ids -> Filter.withoutEngines(ids).negate());
    return filters;
  }

  /**
   * Before 3.6, Surefire drops TestNG's suite files in silence once it finds the JUnit Platform.
   */
  Optional<String> ignoredSuites() {
    boolean runsTestNgItself =
        project.getBuildPlugins().stream()
            .filter(plugin -> plugin.getArtifactId().equals(run.plugin()))
            .flatMap(plugin -> plugin.getDependencies().stream())
            .anyMatch(provider -> provider.getArtifactId().equals("surefire-testng"));
    return runsTestNgItself || run.values("suiteXmlFiles").isEmpty()
        ? Optional.empty()
        : Optional.of(
            run.name()
                + " ignores <suiteXmlFiles>, since with plumbline-harness tests run on the JUnit"
                + " Platform. Remove it, and name the suite's classes under <includes>.");
  }

  /** Where the run looks for tests, besides its dependencies. */
  Path classes() {
    return project
        .getBasedir()
        .toPath()
        .resolve(
            run.value("testClassesDirectory").orElse(project.getBuild().getTestOutputDirectory()));
  }

  Stream<Path> scanned() {
    return dependencies.stream().filter(run::scans).map(each -> each.getFile().toPath());
  }

  private List<Filter> ofNames() {
    List<Filter> filters = new ArrayList<>();
    List<String> includes =
        Stream.concat(run.values("includes").stream(), linesOf("includesFile").stream()).toList();
    if (includes.isEmpty()) {
      Predicate<Expected> unusual =
          unmatched(
              run.isFailsafe() ? SurefireRules.INTEGRATION_TESTS : SurefireRules.UNIT_TESTS,
              List.of());
      filters.add(
          Filter.accident(
              test -> unusual.test(test) || test.className().contains("$"),
              TestRunFilters::misnamed));
    } else {
      filters.add(
          chosen(
              run.values("includes").isEmpty() ? "includesFile" : "includes",
              unmatched(includes, List.of())));
    }
    Map.of("excludes", run.values("excludes"), "excludesFile", linesOf("excludesFile"))
        .entrySet()
        .stream()
        .filter(each -> !each.getValue().isEmpty())
        .sorted(Map.Entry.comparingByKey())
        .forEach(each -> filters.add(chosen(each.getKey(), unmatched(List.of(), each.getValue()))));
    return filters;
  }

  private static Predicate<Expected> unmatched(List<String> includes, List<String> excludes) {
    try {
      TestListResolver patterns = new TestListResolver(includes, excludes);
      return test ->
          !patterns.shouldRun(TestListResolver.toClassFileName(test.className()), null)
              || (patterns.hasMethodPatterns()
                  && !patterns.shouldRun(
                      TestListResolver.toClassFileName(test.innermostClassName()),
                      test.methodName()));
    } catch (IllegalArgumentException e) {
      // Surefire reports it, and fails the build.
      return test -> false;
    }
  }

  private static Omission misnamed(Expected test) {
    String name = test.className();
    if (name.contains("$")) {
      return new Omission(
          "Surefire leaves out nested classes, such as " + name + ".",
          "Make it a top-level class, or an inner class with @Nested.");
    }
    return SurefireRules.isUsualName(name)
        ? new Omission(
            "A class with IT in its name is for Failsafe, which did not run.",
            "Add maven-failsafe-plugin with the goals integration-test and verify, or give the class a name that ends in Tests.")
        : new Omission(
            "Surefire runs only classes named %s, and %s is not one."
                .formatted(String.join(", ", SurefireRules.UNIT_TESTS), name),
            "Rename it to %sTests, or add it to Surefire's <includes>."
                .formatted(name.replaceFirst(".*\\.", "")));
  }

  private Filter notScanned() {
    Map<String, Optional<Artifact>> homes = new HashMap<>();
    Map<Artifact, Set<String>> contents = new HashMap<>();
    Function<Expected, Optional<Artifact>> home =
        test ->
            homes.computeIfAbsent(
                test.className(),
                name ->
                    Files.exists(classes().resolve(name.replace('.', '/') + ".class"))
                        ? Optional.empty()
                        : dependencies.stream()
                            .filter(
                                jar ->
                                    contents
                                        .computeIfAbsent(jar, TestRunFilters::classesOf)
                                        .contains(name))
                            .findFirst());
    return Filter.accident(
        test -> home.apply(test).filter(jar -> !run.scans(jar)).isPresent(),
        test -> {
          String id =
              home.apply(test)
                  .map(jar -> jar.getGroupId() + ":" + jar.getArtifactId())
                  .orElseThrow();
          return new Omission(
              "The tests are in the dependency " + id + ", where Surefire does not look for tests.",
              "Add <dependenciesToScan><dependency>%s</dependency></dependenciesToScan> to Surefire's configuration."
                  .formatted(id));
        });
  }

  private static Set<String> classesOf(Artifact jar) {
    return Set.copyOf(new ClassRoot(jar.getFile()).classNames());
  }

  private void add(
      List<Filter> filters,
      String parameter,
      Function<List<String>, Predicate<Expected>> leavesOut) {
    List<String> items =
        run.values(parameter).stream()
            .flatMap(list -> Arrays.stream(list.split(",", -1)))
            .map(String::strip)
            .filter(item -> !item.isEmpty())
            .toList();
    if (!items.isEmpty()) {
      filters.add(chosen(parameter, leavesOut.apply(items)));
    }
  }

  private Filter chosen(String parameter, Predicate<Expected> leavesOut) {
    String typed = run.typed().get(parameter);
    String value = parameter.endsWith("File") ? "" : String.join(", ", run.values(parameter));
    return typed != null
        ? Filter.chosen(Excuse.Place.COMMAND_LINE, typed, leavesOut)
        : Filter.chosen(
            Excuse.Place.BUILD,
            "%s's <%s>%s</%2$s> in the pom".formatted(run.name(), parameter, value),
            leavesOut);
  }

  private List<String> linesOf(String parameter) {
    return run
        .value(parameter)
        .map(project.getBasedir().toPath()::resolve)
        .filter(Files::isRegularFile)
        .stream()
        .flatMap(file -> TextFiles.read(file).lines())
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .toList();
  }
}
