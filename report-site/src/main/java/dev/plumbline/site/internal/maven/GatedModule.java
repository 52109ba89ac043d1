package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.site.internal.build.BuildSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;

/** A project that a plugin block applies to, and what has happened to its tests in this build. */
final class GatedModule {
  private static final String ANY_SPEC = "{spec}";

  final MavenProject project;
  final ResultsFolders results = new ResultsFolders();

  /** The runs that have ended, each with the results that it wrote. */
  final Map<TestRun, List<Path>> runs = new LinkedHashMap<>();

  final Set<Path> unfinished = new TreeSet<>();
  private final Properties commandLine;
  private BuildSettings settings;
  private Runnable ending = () -> {};
  private List<Artifact> dependencies = List.of();

  /** Whether a goal check in the pom has already judged all the tests that ran. */
  boolean isChecked;

  /** Whether the gate's own goal has come, after all the tests that ran. */
  boolean isDone;

  /** Whether Maven has begun to compile its tests, which it does not for a module in a cache. */
  boolean isBuilt;

  GatedModule(MavenProject project, BuildSettings settings, Properties commandLine) {
    this.project = project;
    this.settings = settings;
    this.commandLine = commandLine;
    results.watch(resultsFolder());
    declared().forEach(this::watchResultsOf);
  }

  static List<Path> resourcesOf(MavenProject project) {
    Path base = project.getBasedir().toPath();
    return project.getTestResources().stream()
        .map(each -> base.resolve(each.getDirectory()))
        .toList();
  }

  BuildSettings settings() {
    return settings;
  }

  void use(BuildSettings ofGoal) {
    settings = ofGoal;
    results.watch(resultsFolder());
  }

  Path resultsFolder() {
    return settings
        .base()
        .resolve(settings.text(Option.RESULTS).orElse("target/plumbline/results"))
        .normalize();
  }

  Path siteFolder() {
    return settings.resolve(settings.text(Option.OUT).orElse("target/plumbline/site"));
  }

  /** Whether one test is run again, which must not replace the results of a whole run. */
  boolean isRerun() {
    return !commandLine.getProperty("plumbline.test", "").isBlank();
  }

  EngineSettings engineOf(TestRun run) {
    return new EngineSettings(project, run, commandLine);
  }

  String name() {
    return project.getArtifactId();
  }

  /** The test class path. Later goals narrow the project's own list to their scope. */
  List<Artifact> dependencies() {
    return dependencies;
  }

  /** Notes a run that is about to start, and returns the system properties that it should get. */
  Map<String, String> starting(TestRun run, String runId) {
    isChecked = false;
    isDone = false;
    dependencies =
        project.getArtifacts().stream()
            .filter(
                each ->
                    each.getFile() != null
                        && (each.getFile().isDirectory()
                            || each.getFile().getName().endsWith(".jar")))
            .toList();
    EngineSettings own = engineOf(run);
    Path folder =
        isRerun() ? settings.base().resolve("target/plumbline-rerun/results") : resultsFolder();
    results.watch(folder);
    watchResultsOf(own);
    Supplier<List<Path>> written = results.changes();
    List<Path> earlier = results.unfinished();
    ending =
        () -> {
          runs.put(run, written.get());
          results.unfinished().stream()
              .filter(file -> !earlier.contains(file))
              .forEach(unfinished::add);
        };
    Map<String, String> handed = new LinkedHashMap<>();
    handed.put(EngineSettings.RUN_ID, runId);
    handed.put(EngineSettings.RESULTS_DIR, folder.toString());
    if (settings.isOn(Option.MERGE_MODULES)) {
      // No module covers the spec alone. The gate checks their sum.
      handed.put(EngineSettings.COVERAGE, "report");
    }
    if (settings.isOn(Option.PARTIAL)) {
      handed.put(BuildSettings.propertyOf(Option.PARTIAL), "true");
    }
    if (TestRun.declaredIn(project).stream().anyMatch(TestRun::isFailsafe)) {
      handed.put(
          EngineSettings.RERUN,
          Settings.mavenRerunCommand("verify", own.get(EngineSettings.EDITION)));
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

  boolean hasRunsToCome(Invocation invocation) {
    return TestRun.declaredIn(project).stream()
        .filter(run -> !run.phase().equals("none") && invocation.reaches(run.phase()))
        .anyMatch(run -> runs.keySet().stream().noneMatch(run::isSameAs));
  }

  void ended() {
    ending.run();
  }

  /** The gaps file that the settings name, or else the only one that the tests are given. */
  Optional<Path> gapsFile(String specId) {
    List<String> ofTests = gapsOfTests();
    return settings
        .text(Option.GAPS)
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
    Stream<Path> resources = resourcesOf(project).stream().map(folder -> folder.resolve(name));
    return Stream.concat(Stream.of(file), resources).filter(Files::exists).findFirst().orElse(file);
  }

  private Stream<EngineSettings> declared() {
    return Stream.concat(TestRun.declaredIn(project).stream(), Stream.of(TestRun.unconfigured()))
        .map(this::engineOf);
  }

  private void watchResultsOf(EngineSettings engine) {
    engine
        .get(EngineSettings.RESULTS_DIR)
        .map(folder -> folder.isEmpty() ? "target/plumbline/results" : folder)
        .ifPresent(folder -> results.watch(engine.workingDirectory().resolve(folder)));
  }
}
