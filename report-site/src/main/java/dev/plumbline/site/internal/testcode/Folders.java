package dev.plumbline.site.internal.testcode;

import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Where a project keeps what goes with its test sources. */
final class Folders {
  private static final Set<String> BUILD_FILES =
      Set.of("pom.xml", "build.gradle", "build.gradle.kts");
  private static final Set<String> BUILT = Set.of("target", "build");
  private static final int DEEPEST = 8;

  private Folders() {}

  /** The files in a folder, down to a depth, in the order of their paths. */
  static List<Path> files(Path folder, int depth, Predicate<Path> wanted) {
    return files(folder, depth, wanted, inner -> true);
  }

  /** The sources, and the feature files and other languages beside those of a build. */
  static List<Path> tests(Path sources) {
    Path root = isOfBuild(sources) ? up(sources, 1) : sources;
    List<Path> found = new ArrayList<>(files(sources, Integer.MAX_VALUE, TestFileReader::isSource));
    if (!root.equals(sources)) {
      found.addAll(
          files(
              root,
              Integer.MAX_VALUE,
              file -> file.toString().matches(".*\\.(feature|kt|groovy|scala)"),
              inner -> !inner.normalize().equals(sources.normalize())));
    }
    return found;
  }

  /** Those of a build's module that lie outside its tests, as the ones that come with a spec do. */
  static List<Path> foreignFeatures(Path sources) {
    Path tests = up(sources, 1);
    return isOfBuild(sources)
        ? files(
            up(sources, 3),
            DEEPEST,
            file -> file.toString().endsWith(".feature"),
            inner -> isOfSameModule(inner) && !inner.normalize().equals(tests))
        : List.of();
  }

  /** The YAML files of a build's module, or else those in and beside the sources and manifests. */
  static List<Path> yaml(Path sources, List<Path> manifests) {
    Predicate<Path> isYaml = file -> file.toString().matches(".*\\.ya?ml");
    List<Path> found = new ArrayList<>();
    if (isOfBuild(sources)) {
      found.addAll(files(up(sources, 3), DEEPEST, isYaml, Folders::isOfSameModule));
    } else {
      found.addAll(files(sources, DEEPEST, isYaml));
      found.addAll(files(up(sources, 1), 1, isYaml));
      manifests.forEach(manifest -> found.addAll(files(up(manifest, 1), 1, isYaml)));
    }
    Set<Path> seen = new HashSet<>();
    return found.stream().filter(file -> seen.add(file.toAbsolutePath().normalize())).toList();
  }

  /** Such as {@code src/test/java}. */
  private static boolean isOfBuild(Path sources) {
    Path whole = sources.toAbsolutePath().normalize();
    return whole.endsWith("java") && up(whole, 2).endsWith("src");
  }

  private static boolean isOfSameModule(Path folder) {
    return !BUILT.contains(String.valueOf(folder.getFileName()))
        && BUILD_FILES.stream().noneMatch(name -> Files.exists(folder.resolve(name)));
  }

  private static Path up(Path path, int levels) {
    return path.resolve("../".repeat(levels)).normalize();
  }

  private static List<Path> files(
      Path folder, int depth, Predicate<Path> wanted, Predicate<Path> enters) {
    if (depth == 0 || !Files.isDirectory(folder)) {
      return List.of();
    }
    List<Path> found = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        String name = String.valueOf(entry.getFileName());
        if (Files.isRegularFile(entry) && wanted.test(entry)) {
          found.add(entry);
        } else if (!name.startsWith(".")
            && !name.equals("node_modules")
            && !Files.isSymbolicLink(entry)
            && enters.test(entry)) {
          found.addAll(files(entry, depth - 1, wanted, enters));
        }
      }
    } catch (IOException e) {
      throw InputException.cannot("read", folder, e);
    } catch (UncheckedIOException e) {
      throw InputException.cannot("read", folder, new IOException(e.getMessage(), e));
    }
    return found;
  }
}
