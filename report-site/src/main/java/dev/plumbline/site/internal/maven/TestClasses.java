package dev.plumbline.site.internal.maven;

import dev.plumbline.manifest.io.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.maven.artifact.Artifact;

/** Where a module's test classes lie. */
record TestClasses(GatedModule module) {
  Path folder() {
    return Path.of(module.project.getBuild().getTestOutputDirectory());
  }

  List<Path> classPath() {
    Path main = Path.of(module.project.getBuild().getOutputDirectory());
    return Stream.concat(
            Stream.of(folder(), main), module.dependencies().stream().flatMap(TestClasses::fileOf))
        .toList();
  }

  /** The top-level classes of the dependencies in which its runs look for tests. */
  List<String> ofScannedDependencies() {
    return module.dependencies().stream()
        .filter(dependency -> module.runs.stream().anyMatch(run -> run.scans(dependency)))
        .flatMap(TestClasses::fileOf)
        .flatMap(root -> namesIn(root).stream())
        .toList();
  }

  List<String> own() {
    return namesIn(folder());
  }

  boolean isOwn(String className) {
    return holds(folder(), className);
  }

  Optional<Artifact> dependencyWith(String className) {
    return isOwn(className)
        ? Optional.empty()
        : module.dependencies().stream()
            .filter(each -> fileOf(each).anyMatch(root -> holds(root, className)))
            .findFirst();
  }

  private static Stream<Path> fileOf(Artifact dependency) {
    return Stream.ofNullable(dependency.getFile())
        .filter(file -> file.isDirectory() || file.getName().endsWith(".jar"))
        .map(File::toPath);
  }

  private static boolean holds(Path root, String className) {
    String entry = className.replace('.', '/') + ".class";
    if (!Files.isRegularFile(root)) {
      return Files.exists(root.resolve(entry));
    }
    try (ZipFile jar = new ZipFile(root.toFile())) {
      return jar.getEntry(entry) != null;
    } catch (IOException e) {
      throw InputException.cannot("read", root, e);
    }
  }

  private static List<String> namesIn(Path root) {
    try {
      if (Files.isDirectory(root)) {
        try (Stream<Path> files = Files.walk(root)) {
          return topLevel(files.map(file -> root.relativize(file).toString()));
        }
      }
      if (Files.isRegularFile(root)) {
        try (ZipFile jar = new ZipFile(root.toFile())) {
          return topLevel(jar.stream().map(ZipEntry::getName));
        }
      }
      return List.of();
    } catch (IOException e) {
      throw InputException.cannot("read", root, e);
    }
  }

  private static List<String> topLevel(Stream<String> paths) {
    return paths
        .filter(path -> path.endsWith(".class") && !path.contains("$"))
        .map(path -> path.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."))
        .sorted()
        .toList();
  }
}
