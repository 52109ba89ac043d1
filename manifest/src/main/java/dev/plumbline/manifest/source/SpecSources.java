package dev.plumbline.manifest.source;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a specification's source. */
public final class SpecSources {
  private static final Pattern INCLUDE = Pattern.compile("(?m)^#++ *+\\[[^]\n]*+]\\(.*\\.md\\)");

  private SpecSources() {}

  /** Reads a root document, or the folder that holds it directly or under {@code spec}. */
  public static ImportedSpec read(Path source) {
    return SpecMdImporter.read(rootDocument(source));
  }

  private static Path rootDocument(Path source) {
    if (!Files.isDirectory(source)) {
      return source;
    }
    Path folder = Files.isDirectory(source.resolve("spec")) ? source.resolve("spec") : source;
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> roots =
          files
              .filter(file -> file.toString().endsWith(".md"))
              .filter(file -> INCLUDE.matcher(TextFiles.read(file)).find())
              .toList();
      if (roots.size() != 1) {
        throw new InputException(
            source.toString(), "cannot tell which file is the root document", "Name that file");
      }
      return roots.get(0);
    } catch (IOException e) {
      throw InputException.cannot("read", folder, e);
    }
  }
}
