package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.results.ResultsFiles;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where a module's results go. It tells this build's files from older ones by how they were before
 * the tests ran, since a date alone misleads after a copy or on another machine's disk.
 */
final class ResultsFolders {
  private final Set<Path> folders = new LinkedHashSet<>();
  private final Map<Path, String> before = new HashMap<>();

  /** From now on, a file that is written in this folder is of this build. */
  void watch(Path folder) {
    if (folders.add(folder.normalize())) {
      ResultsFiles.at(folder.normalize()).forEach(file -> before.put(file, stamp(file)));
    }
  }

  /** For a goal with no extension, which comes too late to look before the tests. */
  void takeAsNewSince(Instant start) {
    before.keySet().removeIf(file -> file.toFile().lastModified() >= start.toEpochMilli());
  }

  List<Path> all() {
    return folders.stream().flatMap(folder -> ResultsFiles.at(folder).stream()).distinct().toList();
  }

  List<Path> ofThisBuild() {
    return all().stream().filter(file -> !stamp(file).equals(before.get(file))).toList();
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.lastModifiedTime() + " " + attributes.fileKey();
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }
}
