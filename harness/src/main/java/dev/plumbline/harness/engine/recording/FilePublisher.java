package dev.plumbline.harness.engine.recording;

import dev.plumbline.harness.engine.config.Build;
import dev.plumbline.harness.engine.config.Console;
import dev.plumbline.harness.engine.config.SessionListener;
import dev.plumbline.harness.engine.config.Settings;
import dev.plumbline.harness.results.Results;
import dev.plumbline.harness.results.ResultsFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes results files, in which the executions of one run are merged. */
public final class FilePublisher implements ResultsPublisher {
  /** Results that wait for the end of the launcher session. */
  private static final Map<Path, List<Results>> PENDING = new HashMap<>();

  private final Settings settings;
  private final String runId;
  private final boolean isShared;
  private final boolean waits;

  /**
   * @param waits whether many executions may follow, each of which would read and write the file
   */
  public FilePublisher(Settings settings, Build build, boolean waits) {
    this.settings = settings;
    this.isShared = build.runId() != null;
    this.runId = Objects.requireNonNullElseGet(build.runId(), FilePublisher::newRunId);
    this.waits = waits;
  }

  // A UUID would start the slow secure generator.
  private static String newRunId() {
    return Long.toHexString(java.util.concurrent.ThreadLocalRandom.current().nextLong());
  }

  @Override
  public Destination open(String targetName, String specId, Class<?> coverageClass) {
    ResultsFolder folder = new ResultsFolder(settings.resultsDirectory());
    Path file = folder.claim(runId, targetName, specId, coverageClass.getName());
    return new Destination() {
      @Override
      public void publish(Results results) {
        synchronized (PENDING) {
          PENDING.computeIfAbsent(file, key -> new ArrayList<>()).add(results);
        }
        if (waits) {
          SessionListener.atEnd(() -> write(folder, file));
        } else {
          write(folder, file);
        }
      }

      @Override
      public void clear() {
        folder.delete(file);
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
      folder.whileLocked(
          () -> {
            if (isShared && Files.exists(file)) {
              parts.add(0, ResultsFile.read(file));
            }
            ResultsFile.write(Reruns.merge(parts), file);
          });
    }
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
