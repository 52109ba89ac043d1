package dev.plumbline.harness.results;

import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file beside a results file, for as long as an execution has yet to add to it. A JVM that dies
 * leaves it behind. It is not hidden, since CI servers do not upload hidden files.
 */
public record Begun(Path file) {
  static final String ENDING = ".unfinished";

  public static Begun mark(Path resultsFile) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path file = resultsFile.resolveSibling(resultsFile.getFileName() + "." + unique + ENDING);
    AtomicFiles.write(file, "An execution of tests began, and has not ended.\n");
    return new Begun(file);
  }

  /** For when a new run takes the place of an earlier one. */
  public static void forget(Path resultsFile) throws IOException {
    for (Path file : of(resultsFile)) {
      Files.deleteIfExists(file);
    }
  }

  static List<Path> of(Path resultsFile) throws IOException {
    Path folder = resultsFile.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    Pattern name =
        Pattern.compile(
            Pattern.quote(resultsFile.getFileName() + ".")
                + "\\p{XDigit}+"
                + Pattern.quote(ENDING));
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(each -> name.matcher(each.getFileName().toString()).matches())
          .sorted()
          .toList();
    }
  }

  public void end() {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    }
  }
}
