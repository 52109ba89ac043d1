package dev.plumbline.site.internal.maven;

import dev.plumbline.harness.results.ResultsFiles;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Where a module's results go. It tells which execution wrote a file by how that was before, since
 * a date alone misleads after a copy or on another machine's disk.
 */
final class ResultsFolders {
  private final Set<Path> folders = new LinkedHashSet<>();

  void watch(Path folder) {
    folders.add(folder.toAbsolutePath().normalize());
  }

  List<Path> all() {
    return each(ResultsFiles::at);
  }

  List<Path> unfinished() {
    return each(ResultsFiles::unfinished);
  }

  /** Call it before an execution. What it returns then lists the files that were written since. */
  Supplier<List<Path>> changes() {
    Map<Path, String> before = new HashMap<>();
    all().forEach(file -> before.put(file, stamp(file)));
    return () -> all().stream().filter(file -> !stamp(file).equals(before.get(file))).toList();
  }

  private List<Path> each(Function<Path, List<Path>> find) {
    return folders.stream().flatMap(folder -> find.apply(folder).stream()).distinct().toList();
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
