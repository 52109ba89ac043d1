package dev.plumbline.gradle;

import java.io.File;
import java.util.Map;
import java.util.TreeMap;
import javax.inject.Inject;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileSystemOperations;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.process.CommandLineArgumentProvider;

/**
 * What a test task tells the engine. Paths are kept out of its inputs, so that it can be cached.
 */
abstract class EngineArguments implements CommandLineArgumentProvider {
  @Inject
  public EngineArguments() {}

  @Input
  public abstract MapProperty<String, String> getProperties();

  @OutputDirectory
  public abstract DirectoryProperty getResults();

  /** The gaps file's path, or its pattern. */
  @Internal
  public abstract Property<String> getGaps();

  @InputFiles
  @PathSensitive(PathSensitivity.NAME_ONLY)
  public abstract ConfigurableFileCollection getGapsFiles();

  @Inject
  protected abstract FileSystemOperations getFiles();

  /** Forks add to what is there, so each run starts with an empty folder. */
  void clearResults() {
    getFiles().delete(spec -> spec.delete(getResults()));
  }

  @Override
  public Iterable<String> asArguments() {
    Map<String, String> all = new TreeMap<>(getProperties().get());
    all.put("plumbline.results.dir", getResults().get().getAsFile().getPath());
    if (getGapsFiles().getFiles().stream().anyMatch(File::exists)) {
      all.put("plumbline.gaps", getGaps().get());
    }
    return all.entrySet().stream()
        .map(each -> "-D" + each.getKey() + "=" + each.getValue())
        .toList();
  }
}
