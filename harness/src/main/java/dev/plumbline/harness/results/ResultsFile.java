package dev.plumbline.harness.results;

import dev.plumbline.manifest.io.Json;
import dev.plumbline.manifest.io.Node;
import dev.plumbline.manifest.io.TextFiles;
import java.nio.file.Path;

/** Reads and writes the JSON format. Bad input throws an unchecked exception with file and line. */
public final class ResultsFile {
  static final int FORMAT = 1;
  private static final int MAX_BYTES = 256 << 20;
  private static final String CURE =
      "Check that it is a Plumbline results file, or run the tests again to write it anew";

  private ResultsFile() {}

  public static Results read(Path file) {
    return ResultsReader.read(Node.json(TextFiles.read(file, MAX_BYTES), file.toString(), CURE));
  }

  /** Replaces the file atomically. */
  public static void write(Results results, Path file) {
    Json.save(ResultsWriter.write(results), file);
  }

  /** The name of a target's file: {@code NAME.json}, without what a file name cannot hold. */
  public static String nameFor(String targetName) {
    return targetName.replaceAll("^\\.|[^A-Za-z0-9._+@-]", "_") + ".json";
  }
}
