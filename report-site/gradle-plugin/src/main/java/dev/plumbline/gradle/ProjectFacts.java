package dev.plumbline.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.testing.Test;

/** What Plumbline must know of a project, as maps, lists, plain values and file collections. */
final class ProjectFacts {
  private ProjectFacts() {}

  static Object of(Settings settings, boolean isAlone) {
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
    facts.put("file", project.getBuildFile().getPath());
    facts.put("base", project.getProjectDir().getPath());
    facts.put("build", project.getLayout().getBuildDirectory().get().getAsFile().getPath());
    facts.put("block", settings.ofBlock());
    facts.put("properties", settings.properties());
    facts.put(
        "typed",
        settings.properties().keySet().stream().filter(settings::isOnCommandLine).toList());
    facts.put("isRerun", tests.stream().anyMatch(test -> test.isScheduled() && test.isRerun()));
    facts.put(
        "isMember",
        Settings.merges(project)
            && Stream.iterate(project.getParent(), Objects::nonNull, Project::getParent)
                .anyMatch(Settings::merges));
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
    facts.put("tasks", tests.stream().map(TestTask::facts).toList());
    facts.put("isAlone", isAlone);
    facts.put("continues", project.getGradle().getStartParameter().isContinueOnFailure());
    facts.put("runsTests", runsTests(project));
    return copy(facts, files -> files);
  }

  /** In plain maps and lists, since Gradle 8 cannot cache Java's immutable ones. */
  static Object copy(Object value, Function<FileCollection, Object> ofFiles) {
    if (value instanceof FileCollection files) {
      return ofFiles.apply(files);
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new HashMap<>();
      map.forEach((key, each) -> copy.put(key, copy(each, ofFiles)));
      return copy;
    }
    return value instanceof Collection<?> items
        ? new ArrayList<>(items.stream().map(each -> copy(each, ofFiles)).toList())
        : value;
  }

  /** False if the results of an earlier build, or of other jobs, are meant. */
  private static boolean runsTests(Project project) {
    return !project.getGradle().getStartParameter().getExcludedTaskNames().isEmpty()
        || project.getGradle().getTaskGraph().getAllTasks().stream()
            .anyMatch(task -> task instanceof Test || task.getName().equals("check"));
  }

  private static List<String> paths(Stream<File> files) {
    return files.map(File::getPath).distinct().toList();
  }
}
