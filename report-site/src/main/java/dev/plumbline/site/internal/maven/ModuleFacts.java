package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.declared.classfile.ClassRoot;
import dev.plumbline.harness.engine.config.Versions;
import dev.plumbline.harness.gate.Filter;
import dev.plumbline.harness.gate.Finding;
import dev.plumbline.harness.gate.Omission;
import dev.plumbline.harness.gate.SurefireRules;
import dev.plumbline.harness.results.Excuse;
import dev.plumbline.manifest.io.Phrase;
import dev.plumbline.site.internal.build.BuildModule;
import dev.plumbline.site.internal.build.Execution;
import dev.plumbline.site.internal.operation.results.Check;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/** Puts what Maven knows of a module in the words that the gate takes. */
record ModuleFacts(GatedModule module, GatedBuild build) {
  private static final String TRIED_VERSION = "3.6.1";

  /** The text says what has kept tests from running so far, if there is a good reason. */
  BuildModule of(Optional<String> pending) {
    MavenProject project = module.project;
    List<TestRun> runs = runs();
    List<TestRunFilters> filters = runs.stream().map(this::filtersOf).toList();
    Path ownClasses = Path.of(project.getBuild().getTestOutputDirectory());
    var layout =
        new BuildModule.Layout(
            Stream.concat(
                    project.getTestCompileSourceRoots().stream(),
                    Stream.of("src/test/kotlin", "src/test/groovy", "src/test/scala"))
                .map(project.getBasedir().toPath()::resolve)
                .distinct()
                .toList(),
            GatedModule.resourcesOf(project),
            Stream.concat(Stream.of(ownClasses), filters.stream().map(TestRunFilters::classes))
                .distinct()
                .toList(),
            filters.stream().flatMap(TestRunFilters::scanned).distinct().toList(),
            Stream.concat(
                    Stream.of(Path.of(project.getBuild().getOutputDirectory())),
                    module.dependencies().stream().map(each -> each.getFile().toPath()))
                .toList());
    List<Execution> executions = new ArrayList<>();
    if (build.runsTests()) {
      runs.forEach(run -> executions.add(execution(run, pending)));
      if (executions.isEmpty()) {
        Omission unbound =
            new Omission(
                "Neither Surefire nor Failsafe runs in " + module.name() + ".",
                "Bind Surefire's goal test to the phase test.");
        executions.add(
            new Execution("", unseen(Filter.accident(test -> true, test -> unbound)), List.of()));
      }
    }
    List<Finding> findings = new ArrayList<>(versions());
    (build.runsTests() ? module.unfinished : module.results.unfinished())
        .forEach(file -> findings.add(Check.unfinished(file)));
    return new BuildModule(
        module.name(), module.settings(), layout, executions, module.results.all(), findings);
  }

  /** Those that ran, and then the others in the pom. */
  private List<TestRun> runs() {
    Set<TestRun> ran = module.runs.keySet();
    return Stream.concat(
            ran.stream(),
            TestRun.declaredIn(module.project).stream()
                .filter(run -> ran.stream().noneMatch(run::isSameAs)))
        .toList();
  }

  private Execution execution(TestRun run, Optional<String> pending) {
    List<Filter> filters = new ArrayList<>(filtersOf(run).all());
    List<Path> written = module.runs.getOrDefault(run, List.of());
    if (!module.runs.containsKey(run)) {
      if (run.phase().equals("none") || run.phase().isEmpty()) {
        filters.add(
            Filter.chosen(
                Excuse.Place.BUILD,
                "the phase of %s's execution %s in the pom".formatted(run.name(), run.id()),
                test -> true));
      } else if (!build.invocation.reaches(run.phase())) {
        filters.add(Filter.everything("stopping before the phase " + run.phase()));
      } else if (!build.isWatched()) {
        filters.addAll(unseen());
        written =
            module.results.all().stream()
                .filter(
                    file ->
                        file.toFile().lastModified()
                            >= build.session.getStartTime().toInstant().toEpochMilli())
                .toList();
      }
    }
    pending.map(Filter::everything).ifPresent(filters::add);
    return Execution.of(
        module.engineOf(run)::get,
        name -> build.invocation.typed(name).isPresent(),
        filters,
        written);
  }

  /** Without an execution to look at, any filter on the command line may have left a test out. */
  private List<Filter> unseen(Filter... others) {
    return Stream.concat(
            SurefireRules.filterAmong(build.invocation::typed)
                .map(name -> Filter.everything("-D" + name))
                .stream(),
            Stream.of(others))
        .toList();
  }

  private TestRunFilters filtersOf(TestRun run) {
    return new TestRunFilters(run, module.project, module.dependencies());
  }

  /** Both may keep the engine from starting, so that it cannot name the cure itself. */
  private List<Finding> versions() {
    Map<String, String> versions = new HashMap<>();
    module.dependencies().forEach(each -> versions.put(each.getArtifactId(), each.getVersion()));
    List<TestRun> ran =
        module.runs.keySet().stream()
            .filter(run -> run.skippedBy().findAny().isEmpty())
            .filter(this::hasTests)
            .toList();
    if (!versions.containsKey("plumbline-harness") || ran.isEmpty()) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>();
    ran.stream()
        .filter(run -> SurefireRules.isTooOld(run.version()))
        .map(ModuleFacts::tooOld)
        .distinct()
        .forEach(findings::add);
    ran.stream()
        .flatMap(run -> filtersOf(run).ignoredSuites().stream())
        .distinct()
        .forEach(why -> findings.add(new Finding(Finding.Kind.NOT_RUN, true, why)));
    Versions.ofJUnit(versions)
        .ifPresent(why -> findings.add(new Finding(Finding.Kind.NO_RESULTS, true, why)));
    return findings;
  }

  private boolean hasTests(TestRun run) {
    Path classes = filtersOf(run).classes();
    return filtersOf(run).scanned().findAny().isPresent()
        || (Files.isDirectory(classes) && !new ClassRoot(classes.toFile()).classNames().isEmpty());
  }

  private static Finding tooOld(TestRun run) {
    return new Finding(
        Finding.Kind.NO_RESULTS,
        true,
        "%s %s is too old: it runs no JUnit Platform test, or loses their failures. The lowest version that works is %s."
            .formatted(run.name(), run.version(), SurefireRules.LOWEST_VERSION),
        Phrase.of(
            run.version().equals("2.12.4")
                ? "Likely cause: Maven 3.8 takes it when the pom names no version.\n"
                : "",
            "Cure: In the pom, give %s a newer version, such as <version>%s</version>."
                .formatted(run.plugin(), TRIED_VERSION)));
  }
}
