package dev.plumbline.gradle;

import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.gradle.api.Action;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.internal.tasks.testing.filter.DefaultTestFilter;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.testing.Test;
import org.gradle.api.tasks.testing.junitplatform.JUnitPlatformOptions;
import org.jspecify.annotations.Nullable;

/** One test task: what it tells the engine, and what the gate must know of it. */
record TestTask(Test task, Settings settings) {
  private static final String GAPS = "plumbline.gaps";

  void connect(Provider<Progress> progress) {
    Project project = settings.project();
    EngineArguments arguments = project.getObjects().newInstance(EngineArguments.class);
    arguments.getProperties().set(project.provider(this::handed));
    arguments.getResults().fileProvider(project.provider(this::results));
    arguments.getGaps().set(project.provider(() -> gaps().map(File::getPath).orElse("")));
    arguments
        .getGapsFiles()
        .from((Callable<Object>) () -> gaps().map(this::matching).orElse(List.of()));
    task.getJvmArgumentProviders().add(arguments);

    task.usesService(progress);
    // Gradle asks this of each task that it does not skip, unless that task runs anyway.
    task.getOutputs().upToDateWhen(new Note(progress, "ended", null));
    task.doFirst(new Note(progress, "started", arguments));
    task.doLast(new Note(progress, "ended", null));
  }

  /** Neither a lambda nor a record, which Gradle's caches cannot store. */
  private static final class Note implements Action<Task>, Spec<Task> {
    private final Provider<Progress> progress;
    private final String state;
    private final @Nullable EngineArguments fresh;

    Note(Provider<Progress> progress, String state, @Nullable EngineArguments fresh) {
      this.progress = progress;
      this.state = state;
      this.fresh = fresh;
    }

    @Override
    public void execute(Task task) {
      progress.get().testTasks.put(task.getPath(), state);
      if (fresh != null) {
        fresh.clearResults();
      }
    }

    @Override
    public boolean isSatisfiedBy(Task task) {
      execute(task);
      return true;
    }
  }

  /** Whether a few tests were picked by hand, as an IDE does, which must replace no whole run. */
  boolean isRerun() {
    return !pickedOnCommandLine().isEmpty() || settings.isOnCommandLine("plumbline.test");
  }

  Map<String, Object> facts() {
    Map<String, Object> facts = new HashMap<>();
    facts.put("path", task.getPath());
    facts.put("plan", plan());
    facts.put("results", results().getPath());
    facts.put("properties", properties());
    facts.put("classes", task.getTestClassesDirs());
    facts.put("classPath", task.getClasspath());

    facts.put("candidates", task.getCandidateClassFiles());
    facts.put("includeTests", task.getFilter().getIncludePatterns());
    facts.put("excludeTests", task.getFilter().getExcludePatterns());
    facts.put("tests", pickedOnCommandLine());
    if (task.getOptions() instanceof JUnitPlatformOptions platform) {
      facts.put(
          "platform",
          Map.of(
              "includeTags", platform.getIncludeTags(),
              "excludeTags", platform.getExcludeTags(),
              "includeEngines", platform.getIncludeEngines(),
              "excludeEngines", platform.getExcludeEngines()));
    }
    return facts;
  }

  boolean isScheduled() {
    return settings.project().getGradle().getTaskGraph().hasTask(task);
  }

  private String plan() {
    if (isScheduled()) {
      return "scheduled";
    }
    Project project = settings.project();
    if (project.getGradle().getStartParameter().getExcludedTaskNames().stream()
        .anyMatch(name -> task.getPath().endsWith(name.startsWith(":") ? name : ":" + name))) {
      return "excluded";
    }
    return project.getGradle().getTaskGraph().hasTask(project.absoluteProjectPath("check"))
        ? "not-in-check"
        : "not-asked-for";
  }

  // Gradle has no public way to read --tests.
  private Set<String> pickedOnCommandLine() {
    return ((DefaultTestFilter) task.getFilter()).getCommandLineIncludePatterns();
  }

  private File results() {
    String folder = (isRerun() ? "plumbline-rerun" : "plumbline") + "/tasks/" + task.getName();
    return settings.project().getLayout().getBuildDirectory().dir(folder).get().getAsFile();
  }

  private Optional<File> gaps() {
    return settings.gaps().filter(file -> !task.getSystemProperties().containsKey(GAPS));
  }

  private Object matching(File gaps) {
    Project project = settings.project();
    String path = project.relativePath(gaps);
    return path.contains("{spec}")
        ? project.fileTree(
            project.getProjectDir(), tree -> tree.include(path.replace("{spec}", "*")))
        : gaps;
  }

  /** What the task sets itself stands. */
  private Map<String, String> handed() {
    Map<String, String> handed = new TreeMap<>();
    handed.put("plumbline.run.id", "gradle");
    handed.put(
        "plumbline.rerun.command",
        "gradle " + task.getPath().replaceFirst("^:(?=[^:]*$)", "") + " -Pplumbline.test={id}");
    if (settings.isOn("mergeModules", settings.block().getMergeModules())) {
      handed.put("plumbline.coverage", "report");
    }
    handed.putAll(settings.properties());
    handed.keySet().removeAll(task.getSystemProperties().keySet());
    handed.remove(GAPS);
    return handed;
  }

  private Map<String, String> properties() {
    Map<String, String> all = handed();
    task.getSystemProperties().forEach((name, value) -> all.put(name, String.valueOf(value)));
    all.keySet().removeIf(name -> !name.startsWith(Settings.PREFIX));
    return all;
  }
}
