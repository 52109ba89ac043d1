package dev.plumbline.harness.engine.recording;

import dev.plumbline.harness.engine.config.Build;
import dev.plumbline.harness.engine.config.Console;
import dev.plumbline.harness.engine.config.SessionListener;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.results.Begun;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.harness.results.ResultsFiles;
import dev.plumbline.harness.results.TestResult;
import dev.plumbline.manifest.io.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/** Writes results files, in which the executions of one run are merged. */
public final class FilePublisher implements ResultsPublisher {
  private static final Path SIDE_RUNS = Path.of("target/plumbline-rerun/results");

  /** Results that wait for the end of the launcher session. */
  private static final Map<Path, List<Results>> PENDING = new HashMap<>();

  /** The ids of the methods that this JVM has written to each file under Surefire. */
  private static final Map<Path, Set<String>> WRITTEN = new ConcurrentHashMap<>();

  private final Settings settings;
  private final boolean isSurefire;
  private final String runId;
  private final boolean isShared;
  private final boolean waits;
  private final boolean mayBeSideRun;

  /**
   * @param waits whether many executions may follow, each of which would read and write the file
   * @param isBroad whether the launcher selected more than a class
   */
  public FilePublisher(Settings settings, Build build, boolean waits, boolean isBroad) {
    this.settings = settings;
    this.isSurefire = build.isSurefire();
    this.isShared = build.runId() != null;
    this.runId = Objects.requireNonNullElseGet(build.runId(), FilePublisher::newRunId);
    this.waits = waits;
    this.mayBeSideRun =
        !settings.namesResultsDirectory()
            && (settings.onlyTest().isPresent() || (!isBroad && !isSurefire && !isShared));
  }

  // A UUID would start the slow secure generator.
  private static String newRunId() {
    return Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  @Override
  public Destination open(String targetName, String specId, Class<?> coverageClass) {
    if (isSurefire && settings.lacksGate()) {
      Console.warnOnce(
          "The pom has the plugin plumbline-report-site, but no gate runs, so a test that is left out"
              + " goes unnoticed. Add <extensions>true</extensions> to the plugin's block.");
    }
    Path usual = settings.resultsDirectory();
    if (!mayBeSideRun) {
      return open(usual, targetName, specId, coverageClass);
    }
    // One test from an IDE, or a mutant's run, must not take the place of a whole run.
    return results ->
        open(
                results.run().isFiltered() && holdsWholeRun(usual) ? SIDE_RUNS : usual,
                targetName,
                specId,
                coverageClass)
            .publish(results);
  }

  private static boolean holdsWholeRun(Path folder) {
    try {
      return ResultsFiles.at(folder).stream()
          .map(ResultsFile::read)
          .anyMatch(
              each ->
                  each.run().coverageChecked()
                      && each.tests().stream().anyMatch(TestResult::hasCode));
    } catch (InputException damaged) {
      return false;
    }
  }

  private Destination open(
      Path directory, String targetName, String specId, Class<?> coverageClass) {
    ResultsFolder folder = new ResultsFolder(directory);
    Path file = folder.claim(runId, targetName, specId, coverageClass.getName());
    Begun begun = Begun.mark(file);
    return new Destination() {
      @Override
      public void publish(Results results) {
        synchronized (PENDING) {
          PENDING.computeIfAbsent(file, key -> new ArrayList<>()).add(results);
        }
        Runnable ending =
            () -> {
              write(folder, file);
              begun.end();
            };
        if (waits) {
          SessionListener.atEnd(ending);
        } else {
          ending.run();
        }
      }

      @Override
      public void clear() {
        folder.delete(file);
        begun.end();
      }

      @Override
      public boolean isCoverageChecked() {
        synchronized (PENDING) {
          return PENDING.getOrDefault(file, List.of()).stream()
                  .anyMatch(part -> part.run().coverageChecked())
              || (Files.exists(file) && ResultsFile.read(file).run().coverageChecked());
        }
      }
    };
  }

  private void write(ResultsFolder folder, Path file) {
    List<Results> parts;
    synchronized (PENDING) {
      parts = PENDING.remove(file);
    }
    if (parts != null) {
      folder.whileLocked(() -> ResultsFile.write(withStored(parts, file), file));
    }
    if (parts != null && isSurefire) {
      Set<String> written = WRITTEN.computeIfAbsent(file, key -> ConcurrentHashMap.newKeySet());
      parts.forEach(part -> part.tests().forEach(t -> written.add(TestResult.methodId(t.id()))));
    }
  }

  // Surefire reruns a test in its own JVM. A pass in another is a second execution, as under
  // Failsafe, and must not hide the failure.
  private Results withStored(List<Results> parts, Path file) {
    if (!isShared || !Files.exists(file)) {
      return Reruns.merge(parts, test -> false);
    }
    List<Results> all = new ArrayList<>(List.of(ResultsFile.read(file)));
    all.addAll(parts);
    Set<String> written = WRITTEN.getOrDefault(file, Set.of());
    return Reruns.merge(
        all, test -> isSurefire && !written.contains(TestResult.methodId(test.id())));
  }

  @Override
  public void tell(String text) {
    if (waits) {
      Console.tellOnce(text);
    } else {
      Console.tell(text);
    }
  }
}
