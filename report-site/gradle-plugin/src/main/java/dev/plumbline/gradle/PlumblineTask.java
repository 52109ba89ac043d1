package dev.plumbline.gradle;

import groovy.json.JsonOutput;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.process.ExecOperations;

/** Runs one of Plumbline's operations, in a JVM that keeps its libraries apart from the build's. */
@UntrackedTask(because = "A verdict is about this build, and the other operations edit sources")
abstract class PlumblineTask extends DefaultTask {
  @Inject
  public PlumblineTask() {}

  @Internal
  public abstract Property<String> getOperation();

  @Internal
  public abstract ConfigurableFileCollection getTool();

  /** Maps, lists, plain values and file collections. */
  @Internal
  public abstract Property<Object> getFacts();

  /** The paths of the subprojects whose results add up with this project's. */
  @Internal
  public abstract ListProperty<String> getMembers();

  @Internal
  public abstract Property<Progress> getProgress();

  @Inject
  protected abstract ExecOperations getProcesses();

  @TaskAction
  void run() throws IOException {
    Progress progress = getProgress().get();
    String operation = getOperation().get();
    String project = getPath().substring(0, Math.max(1, getPath().lastIndexOf(':')));
    if (operation.equals("site") && progress.checked.containsKey(project)) {
      // The check has rendered it.
      return;
    }
    Map<?, ?> own =
        (Map<?, ?>)
            ProjectFacts.copy(
                getFacts().get(), files -> files.getFiles().stream().map(File::getPath).toList());
    if (operation.equals("check")) {
      progress.checked.put(project, own);
    }
    if (getTool().isEmpty()) {
      return;
    }
    List<String> members = getMembers().get();
    Path request = getTemporaryDir().toPath().resolve("request.json");
    Files.writeString(
        request,
        JsonOutput.toJson(
            Map.of(
                "operation",
                operation,
                "module",
                own,
                "members",
                members.stream().map(progress.checked::get).filter(Objects::nonNull).toList(),
                "hasAllMembers",
                progress.checked.keySet().containsAll(members),
                "runsTests",
                own.get("runsTests"),
                "states",
                progress.testTasks)));
    Path failure = request.resolveSibling("failure.txt");
    Files.deleteIfExists(failure);
    var result =
        getProcesses()
            .javaexec(
                java -> {
                  java.classpath(getTool()).args(request, failure).setIgnoreExitValue(true);
                  java.workingDir(own.get("base"));
                  java.jvmArgs(
                      "-XX:TieredStopAtLevel=1",
                      "-Dsun.misc.unsafe.memory.access=allow",
                      "--enable-native-access=ALL-UNNAMED");
                  java.getMainClass().set("dev.plumbline.site.internal.gradle.GradleFront");
                });
    // Its properties may hold secrets.
    Files.delete(request);
    if (Files.exists(failure)) {
      throw new GradleException(Files.readString(failure));
    }
    result.assertNormalExitValue();
  }
}
