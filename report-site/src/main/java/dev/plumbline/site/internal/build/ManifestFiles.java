package dev.plumbline.site.internal.build;

import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Option;
import dev.plumbline.manifest.io.Phrase;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a project's manifests, so that one with a single spec need not name it. */
public final class ManifestFiles {
  public static final Phrase CURE =
      Phrase.of("Name it, as in ", Option.MANIFEST.is("src/test/resources/spec.yaml"));
  private static final Pattern SECTIONS = Pattern.compile("(?m)^sections:");
  private static final long MAX_BYTES = 16 << 20;

  private ManifestFiles() {}

  /** The YAML files among the test resources that read as manifests. */
  public static List<Path> in(List<Path> resources) {
    List<Path> found = new ArrayList<>();
    for (Path folder : resources) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.walk(folder)) {
          files.filter(ManifestFiles::isManifest).sorted().forEach(found::add);
        } catch (IOException e) {
          throw InputException.cannot("read", folder, e);
        }
      }
    }
    return found;
  }

  static Path theOnly(List<Path> resources) {
    List<Path> found = in(resources);
    if (found.size() != 1) {
      throw new InputException(
          Option.MANIFEST,
          "it is not set, and the test resources hold " + found.size() + " manifests",
          CURE);
    }
    return found.get(0);
  }

  private static boolean isManifest(Path file) {
    try {
      return file.getFileName().toString().matches(".*\\.ya?ml")
          && Files.size(file) <= MAX_BYTES
          && SECTIONS.matcher(Files.readString(file, StandardCharsets.ISO_8859_1)).find()
          && !ManifestFile.read(file).sections().isEmpty();
    } catch (IOException | InputException e) {
      return false;
    }
  }
}
