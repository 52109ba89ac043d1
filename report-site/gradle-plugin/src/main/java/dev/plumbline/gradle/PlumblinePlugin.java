package dev.plumbline.gradle;

import java.util.List;
import java.util.concurrent.Callable;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.plugins.BasePlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.publish.maven.tasks.AbstractPublishToMaven;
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
              task.getTool()
                  .from((Callable<Object>) () -> hasWork(task, settings) ? tool : List.of());
              task.getFacts().set(project.provider(() -> ProjectFacts.of(settings, isAlone(task))));
              task.getMembers()
                  .set(
                      project.provider(
                          () -> settings.members().stream().map(Project::getPath).toList()));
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

  /** A task that is asked for by its bare name is run in each project, and most have no spec. */
  private static boolean hasWork(PlumblineTask task, Settings settings) {
    Project project = settings.project();
    boolean hasTests = !project.getTasks().withType(Test.class).isEmpty();
    return switch (task.getOperation().get()) {
      case "check", "site", "update-gaps" -> hasTests || !settings.members().isEmpty();
      default ->
          isAlone(task)
              || settings.block().getManifest().isPresent()
              || (hasTests
                  && project
                      .getProjectDir()
                      .equals(project.getGradle().getStartParameter().getCurrentDir()));
    };
  }

  private static boolean isAlone(Task task) {
    return task.getProject().getGradle().getTaskGraph().getAllTasks().stream()
            .filter(each -> each.getName().equals(task.getName()))
            .count()
        == 1;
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
        () -> settings.members().stream().map(each -> each.absoluteProjectPath(CHECK)).toList();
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
            above.members().contains(subproject)
                ? List.of(above.project().absoluteProjectPath(CHECK))
                : List.of();
    subproject.getTasks().named(CHECK, check -> check.finalizedBy(sum));
    subproject
        .getTasks()
        .withType(AbstractPublishToMaven.class)
        .configureEach(publish -> publish.mustRunAfter(sum));
  }
}
