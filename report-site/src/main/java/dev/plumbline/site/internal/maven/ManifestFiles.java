package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.ManifestFile;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/** Finds a project's manifests, so that one with a single spec need not name it. */
final class ManifestFiles {
  static final String CURE =
      "Set the property plumbline.manifest, as in -Dplumbline.manifest=src/test/resources/spec.yaml";
  private static final Pattern SECTIONS = Pattern.compile("(?m)^sections:");
  private static final long MAX_BYTES = 16 << 20;

  private ManifestFiles() {}

  /** The YAML files among the test resources that read as manifests. */
  static List<Path> in(MavenProject project) {
    List<Path> found = new ArrayList<>();
    for (Resource resources : project.getTestResources()) {
      Path folder = Path.of(resources.getDirectory());
      if (project.getBasedir() != null && Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.walk(folder)) {
          files.filter(ManifestFiles::isManifest).sorted().forEach(found::add);
        } catch (IOException e) {
          throw InputException.cannot("read", folder, e);
        }
      }
    }
    return found;
  }

  static Path theOnly(MavenProject project) {
    List<Path> found = in(project);
    if (found.size() != 1) {
      throw new InputException(
          "plumbline.manifest",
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
