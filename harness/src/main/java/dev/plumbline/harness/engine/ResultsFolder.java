package dev.plumbline.harness.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.plumbline.harness.results.ResultsFile;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The results files of one target. A run's first spec gets {@code NAME.json}, and each further one
 * {@code NAME.SPEC.json}. Forks meet at the file {@code .NAME.run}, which they lock, and which
 * holds the id of their run and the specs that it has seen.
 */
final class ResultsFolder {
  private final Path directory;
  private final String name;
  private final @Nullable String runId;
  private final Map<String, Slot> slots = new HashMap<>();

  ResultsFolder(Path directory, String targetName, @Nullable String runId) {
    this.directory = directory;
    this.name = ResultsFile.nameFor(targetName).replaceFirst("\\.json$", "");
    this.runId = runId == null ? null : runId.replaceAll("\\R", " ");
  }

  Slot slot(String specId) {
    Slot slot = slots.get(specId);
    if (slot == null) {
      slot = new Slot(locked(marker -> claim(specId, marker)));
      slots.put(specId, slot);
    }
    return slot;
  }

  private Path claim(String specId, @Nullable FileChannel marker) throws IOException {
    Path own = directory.resolve(ResultsFile.nameFor(name + "." + specId));
    Path first = directory.resolve(name + ".json");
    if (marker == null) {
      if (slots.isEmpty()) {
        Files.deleteIfExists(own);
      }
      return slots.isEmpty() ? first : own;
    }
    List<String> lines = linesOfThisRun(marker);
    if (!lines.subList(1, lines.size()).contains(specId)) {
      // Gone at once, so that a fork that dies leaves no results of the last build behind.
      Files.deleteIfExists(own);
      if (lines.size() == 1) {
        Files.deleteIfExists(first);
      }
      lines.add(specId);
      marker.truncate(0).write(ByteBuffer.wrap(String.join("\n", lines).getBytes(UTF_8)), 0);
    }
    return lines.get(1).equals(specId) ? first : own;
  }

  private List<String> linesOfThisRun(FileChannel marker) throws IOException {
    String id = String.valueOf(runId);
    List<String> lines =
        new String(Channels.newInputStream(marker).readAllBytes(), UTF_8).lines().toList();
    return new ArrayList<>(!lines.isEmpty() && lines.get(0).equals(id) ? lines : List.of(id));
  }

  private interface Action {
    Path run(@Nullable FileChannel marker) throws IOException;
  }

  private Path locked(Action action) {
    try {
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      if (!Files.isWritable(directory)) {
        throw new AccessDeniedException(directory.toString());
      }
      if (runId == null) {
        return action.run(null);
      }
      // A file lock is held by the whole JVM, so it does not keep threads apart.
      synchronized (ResultsFolder.class) {
        try (FileChannel marker =
            FileChannel.open(directory.resolve("." + name + ".run"), CREATE, READ, WRITE)) {
          marker.lock();
          return action.run(marker);
        }
      }
    } catch (IOException e) {
      throw InputException.cannot("write", directory, e);
    }
  }

  /** The place of one results file. */
  final class Slot {
    private final Path file;

    private Slot(Path file) {
      this.file = file;
    }

    void write(Ledger ledger) {
      locked(
          marker -> {
            boolean merge = marker != null && Files.exists(file);
            ResultsFile.write(
                (merge ? ledger.after(ResultsFile.read(file)) : ledger).results(), file);
            return file;
          });
    }

    /** For a run that has no results, so that older ones are not taken for its own. */
    void clear() {
      locked(
          marker -> {
            Files.deleteIfExists(file);
            return file;
          });
    }
  }
}
