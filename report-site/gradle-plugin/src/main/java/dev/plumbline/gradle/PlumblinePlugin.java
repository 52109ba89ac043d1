package dev.plumbline.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.plugins.BasePlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.publish.maven.tasks.AbstractPublishToMaven;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.testing.Test;

/** Gives a project and its subprojects the gate, the site and the tasks on a manifest. */
public final class PlumblinePlugin implements Plugin<Project> {
  private static final String CHECK = "plumblineCheck";
  private static final String SITE = "plumblineSite";

  @Override
  public void apply(Project project) {
    project.getPluginManager().apply(BasePlugin.class);
    Settings settings =
        new Settings(
            project, project.getExtensions().create("plumbline", PlumblineExtension.class));
    // Projects that each name the plugin may get a class loader of their own.
    Provider<Progress> progress =
        project
            .getGradle()
            .getSharedServices()
            .registerIfAbsent(
                "plumbline" + System.identityHashCode(Progress.class), Progress.class, spec -> {});
    addTasks(settings, progress);
    followTests(settings, progress);
    project.subprojects(
        each -> each.getPluginManager().withPlugin("java", java -> include(each, settings)));
  }

  private static void addTasks(Settings settings, Provider<Progress> progress) {
    Project project = settings.project();
    String version = PlumblinePlugin.class.getPackage().getImplementationVersion();
    Configuration tool =
        project
            .getConfigurations()
            .detachedConfiguration(
                project.getDependencies().create("dev.plumbline:plumbline-report-site:" + version));
    project
        .getTasks()
        .withType(PlumblineTask.class)
        .configureEach(
            task -> {
              task.setGroup("plumbline");
              task.getTool().from(tool);
              task.getFacts().set(project.provider(() -> facts(settings)));
              task.getMembers()
                  .set(
                      project.provider(
                          () -> members(settings).stream().map(Project::getPath).toList()));
              task.getProgress().set(progress);
              task.usesService(progress);
              task.mustRunAfter(project.getTasks().withType(Test.class));
            });
    add(project, CHECK, "check", "Runs the tests, applies the gate and writes the site.");
    add(project, SITE, "site", "Writes the site from the last results.");
    add(
        project,
        "plumblineUpdateGaps",
        "update-gaps",
        "Brings the gaps file up to date with the last results.");
    add(
        project,
        "plumblineImport",
        "import",
        "Makes a manifest from the spec's source, or updates it.");
    add(project, "plumblineScaffold", "scaffold", "Writes disabled tests for what has none.");
    add(
        project,
        "plumblineRenumber",
        "renumber",
        "Rewrites the citations in the tests after an import.");
  }

  private static void add(Project project, String name, String operation, String description) {
    project
        .getTasks()
        .register(
            name,
            PlumblineTask.class,
            task -> {
              task.setDescription(description);
              task.getOperation().set(operation);
              if (!name.equals(CHECK)) {
                task.mustRunAfter(CHECK);
              }
            });
  }

  private static void followTests(Settings settings, Provider<Progress> progress) {
    Project project = settings.project();
    var tests = project.getTasks().withType(Test.class);
    tests.configureEach(
        test -> {
          new TestTask(test, settings).connect(progress);
          test.finalizedBy(CHECK, SITE);
        });
    // Only when it is asked for by name, or else one test task would bring all the others along.
    boolean isAskedFor =
        project.getGradle().getStartParameter().getTaskNames().stream()
            .anyMatch(name -> name.endsWith(CHECK));
    Callable<List<String>> memberChecks =
        () -> members(settings).stream().map(each -> each.absoluteProjectPath(CHECK)).toList();
    project
        .getTasks()
        .named(
            CHECK,
            check -> {
              check.mustRunAfter(memberChecks);
              if (isAskedFor && !settings.isOnCommandLine("plumbline.results.dir")) {
                check.dependsOn(tests, memberChecks);
              }
            });
    project.getTasks().named("check", check -> check.dependsOn(CHECK));
    project
        .getTasks()
        .withType(AbstractPublishToMaven.class)
        .configureEach(publish -> publish.mustRunAfter(CHECK));
  }

  /** A subproject takes the switches of the project above it, but not its paths. */
  private static void include(Project subproject, Settings above) {
    subproject.getPluginManager().apply(PlumblinePlugin.class);
    PlumblineExtension own = subproject.getExtensions().getByType(PlumblineExtension.class);
    own.getStrict().convention(above.block().getStrict());
    own.getPartial().convention(above.block().getPartial());
    own.getFailOnDrift().convention(above.block().getFailOnDrift());
    own.getMergeModules().convention(above.block().getMergeModules());
    Callable<List<String>> sum =
        () ->
            members(above).contains(subproject)
                ? List.of(above.project().absoluteProjectPath(CHECK))
                : List.of();
    subproject.getTasks().named(CHECK, check -> check.finalizedBy(sum));
    subproject
        .getTasks()
        .withType(AbstractPublishToMaven.class)
        .configureEach(publish -> publish.mustRunAfter(sum));
  }

  private static List<Project> members(Settings settings) {
    return settings.project().getSubprojects().stream()
        .filter(each -> merges(settings.project()) && merges(each))
        .toList();
  }

  private static boolean merges(Project project) {
    PlumblineExtension block = project.getExtensions().findByType(PlumblineExtension.class);
    return block != null
        && new Settings(project, block).isOn("mergeModules", block.getMergeModules());
  }

  private static Map<String, Object> facts(Settings settings) {
    Project project = settings.project();
    List<TestTask> tests =
        project.getTasks().withType(Test.class).stream()
            .map(test -> new TestTask(test, settings))
            .toList();
    SourceSetContainer sets = project.getExtensions().findByType(SourceSetContainer.class);
    // The usual source set comes first, since a scaffold goes there.
    List<SourceSet> ofTests =
        Stream.ofNullable(sets)
            .flatMap(Collection::stream)
            .filter(set -> !SourceSet.isMain(set))
            .sorted(
                Comparator.comparing(set -> !set.getName().equals(SourceSet.TEST_SOURCE_SET_NAME)))
            .toList();
    Map<String, Object> facts = new HashMap<>();
    facts.put("name", project.getName());
    facts.put("base", project.getProjectDir().getPath());
    facts.put("build", project.getLayout().getBuildDirectory().get().getAsFile().getPath());
    facts.put("block", settings.ofBlock());
    facts.put("properties", settings.properties());
    facts.put(
        "typed",
        new ArrayList<>(
            settings.properties().keySet().stream().filter(settings::isOnCommandLine).toList()));
    facts.put("isRerun", tests.stream().anyMatch(test -> test.isScheduled() && test.isRerun()));
    facts.put(
        "isMember",
        merges(project)
            && Stream.iterate(project.getParent(), Objects::nonNull, Project::getParent)
                .anyMatch(PlumblinePlugin::merges));
    facts.put(
        "sources",
        paths(
            ofTests.stream()
                .flatMap(
                    set ->
                        Stream.concat(
                            set.getJava().getSrcDirs().stream(),
                            set.getAllSource().getSrcDirs().stream()
                                .filter(dir -> !set.getResources().getSrcDirs().contains(dir))))));
    facts.put(
        "resources",
        paths(ofTests.stream().flatMap(set -> set.getResources().getSrcDirs().stream())));
    facts.put(
        "classes",
        project.files(ofTests.stream().map(set -> set.getOutput().getClassesDirs()).toArray()));
    facts.put(
        "tasks",
        tests.stream().map(TestTask::facts).collect(Collectors.toCollection(ArrayList::new)));
    return facts;
  }

  private static List<String> paths(Stream<File> files) {
    return files.map(File::getPath).distinct().collect(Collectors.toCollection(ArrayList::new));
  }
}
