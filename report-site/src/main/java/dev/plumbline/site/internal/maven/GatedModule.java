package dev.plumbline.site.internal.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;

/** A project that a plugin block applies to, and what has happened to its tests in this build. */
final class GatedModule {
  private static final String ANY_SPEC = "{spec}";

  final MavenProject project;
  final ResultsFolders results = new ResultsFolders();
  final List<TestRun> runs = new ArrayList<>();
  private final Properties commandLine;
  private PluginSettings settings;
  private List<Artifact> dependencies = List.of();

  /** Whether the goal check has already judged all the tests that ran. */
  boolean isChecked;

  GatedModule(MavenProject project, PluginSettings settings, Properties commandLine) {
    this.project = project;
    this.settings = settings;
    this.commandLine = commandLine;
    results.watch(settings.results());
    declared().forEach(this::watchResultsOf);
  }

  static List<Path> resourcesOf(MavenProject project) {
    Path base = project.getBasedir().toPath();
    return project.getTestResources().stream()
        .map(each -> base.resolve(each.getDirectory()))
        .toList();
  }

  PluginSettings settings() {
    return settings;
  }

  void use(PluginSettings ofGoal) {
    settings = ofGoal;
    results.watch(settings.results());
  }

  String name() {
    return project.getArtifactId();
  }

  /** The test class path. Later goals narrow the project's own list to their scope. */
  List<Artifact> dependencies() {
    return dependencies;
  }

  boolean usesHarness() {
    return dependencies.stream().anyMatch(each -> each.getArtifactId().equals("plumbline-harness"));
  }

  /** Notes a run that is about to start, and returns the system properties that it should get. */
  Map<String, String> starting(TestRun run, String runId) {
    runs.add(run);
    isChecked = false;
    dependencies = List.copyOf(project.getArtifacts());
    EngineSettings own = new EngineSettings(project, run, commandLine);
    watchResultsOf(own);
    Map<String, String> handed = new LinkedHashMap<>();
    handed.put(EngineSettings.RUN_ID, runId);
    handed.put(EngineSettings.RESULTS_DIR, settings.results().toString());
    if (settings.isOn(Setting.MERGE_MODULES)) {
      // No module covers the spec alone. The gate checks their sum.
      handed.put(EngineSettings.COVERAGE, "report");
    }
    if (settings.isOn(Setting.PARTIAL)) {
      handed.put(Setting.PARTIAL.property, "true");
    }
    // A pom that gives its executions their own gaps files means none for the others.
    if (gapsOfTests().isEmpty()) {
      gapsFile(ANY_SPEC)
          .filter(file -> Files.exists(file) || file.toString().contains(ANY_SPEC))
          .ifPresent(file -> handed.put(EngineSettings.GAPS, file.toString()));
    }
    handed.keySet().removeIf(key -> own.get(key).isPresent());
    return handed;
  }

  /** The gaps file that the settings name, or else the only one that the tests are given. */
  Optional<Path> gapsFile(String specId) {
    List<String> ofTests = gapsOfTests();
    return settings
        .text(Setting.GAPS)
        .or(() -> ofTests.size() == 1 ? Optional.of(ofTests.get(0)) : Optional.empty())
        .map(name -> fileOrResource(name.replace(ANY_SPEC, specId)));
  }

  private List<String> gapsOfTests() {
    return declared()
        .flatMap(each -> each.get(EngineSettings.GAPS).stream())
        .filter(value -> !value.isEmpty())
        .distinct()
        .toList();
  }

  private Path fileOrResource(String name) {
    Path file = settings.base().resolve(name);
    Stream<Path> resources =
        project.getTestResources().stream()
            .map(folder -> settings.base().resolve(folder.getDirectory()).resolve(name));
    return Stream.concat(Stream.of(file), resources).filter(Files::exists).findFirst().orElse(file);
  }

  private Stream<EngineSettings> declared() {
    return Stream.concat(TestRun.declaredIn(project).stream(), Stream.of(TestRun.unconfigured()))
        .map(run -> new EngineSettings(project, run, commandLine));
  }

  private void watchResultsOf(EngineSettings engine) {
    engine
        .get(EngineSettings.RESULTS_DIR)
        .map(folder -> folder.isEmpty() ? "target/plumbline/results" : folder)
        .ifPresent(folder -> results.watch(engine.workingDirectory().resolve(folder)));
  }
}
