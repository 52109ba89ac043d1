package dev.plumbline.harness.results;

import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds and reads the results that a user names as files or folders. */
public final class ResultsFiles {
  private static final int MAX_DEPTH = 6;

  private ResultsFiles() {}

  /**
   * The results by file, not yet {@linkplain Merge merged}. A folder stands for each {@code *.json}
   * in or below it that is not hidden. A file that is named twice is read once.
   *
   * @throws InputException if a path does not exist, a folder holds no results, a file is bad, or
   *     two files of one target were made with different manifests
   */
  public static Map<Path, Results> read(List<Path> filesOrFolders) {
    List<Path> files = find(filesOrFolders);
    Map<Path, Results> loaded = new LinkedHashMap<>();
    SharedValues values = new SharedValues();
    for (Path file : files) {
      Results results = ResultsFile.read(file);
      loaded.forEach(
          (other, earlier) -> {
            if (earlier.target().name().equals(results.target().name())) {
              Merge.requireOneManifest(results, file.toString(), earlier, other.toString());
              Merge.requireSameTests(results, file.toString(), earlier, other.toString());
            }
          });
      loaded.put(file, files.size() == 1 ? results : values.share(results));
    }
    return loaded;
  }

  /** The results files at or below a path. There are none if it does not exist. */
  public static List<Path> at(Path fileOrFolder) {
    if (!Files.isDirectory(fileOrFolder)) {
      return Files.exists(fileOrFolder) ? List.of(fileOrFolder) : List.of();
    }
    try {
      return below(fileOrFolder, ".json", MAX_DEPTH);
    } catch (IOException e) {
      throw InputException.cannot("read", fileOrFolder, e);
    }
  }

  /** The executions that began to make results at or below a path, and did not end. */
  public static List<Path> unfinished(Path fileOrFolder) {
    try {
      return Files.isDirectory(fileOrFolder)
          ? below(fileOrFolder, Begun.ENDING, MAX_DEPTH)
          : Begun.of(fileOrFolder);
    } catch (IOException e) {
      throw InputException.cannot("read", fileOrFolder, e);
    }
  }

  private static List<Path> find(List<Path> filesOrFolders) {
    Map<Path, Path> byRealPath = new LinkedHashMap<>();
    for (Path given : filesOrFolders) {
      List<Path> files = at(given);
      if (files.isEmpty()) {
        throw new NoResultsException(given);
      }
      for (Path file : files) {
        try {
          byRealPath.putIfAbsent(file.toRealPath(), file);
        } catch (IOException e) {
          throw InputException.cannot("read", file, e);
        }
      }
    }
    return List.copyOf(byRealPath.values());
  }

  private static List<Path> below(Path folder, String ending, int depth) throws IOException {
    List<Path> found = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.filter(ResultsFiles::isVisible).sorted().toList()) {
        if (Files.isDirectory(entry)) {
          found.addAll(depth > 1 ? below(entry, ending, depth - 1) : List.of());
        } else if (entry.toString().endsWith(ending)) {
          found.add(entry);
        }
      }
    }
    return found;
  }

  private static boolean isVisible(Path entry) {
    return !entry.getFileName().toString().startsWith(".");
  }

  /** A path where results were expected has none. To the gate that is a verdict, not bad usage. */
  public static final class NoResultsException extends InputException {
    private static final long serialVersionUID = 1L;

    private NoResultsException(Path path) {
      super(
          path.toString(),
          Files.exists(path)
              ? "this folder holds no results (*.json)"
              : "there is no such file or folder",
          "Run the tests first, or check the path");
    }
  }
}
