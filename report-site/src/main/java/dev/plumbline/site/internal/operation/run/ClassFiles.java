package dev.plumbline.site.internal.operation.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Looks into a jar or a folder of classes without loading any. */
final class ClassFiles {
  private interface Look<T> {
    T at(Path root) throws IOException;
  }

  private ClassFiles() {}

  static boolean hasAny(Path entry, List<String> paths) {
    return inside(entry, root -> paths.stream().map(root::resolve).anyMatch(Files::exists));
  }

  /** The names of the classes, other than Plumbline's own, that may carry this annotation. */
  static List<String> mentioning(Class<?> annotation, Path entry) {
    String descriptor = annotation.descriptorString();
    return inside(
        entry,
        root -> {
          List<Path> files = filesIn(root);
          List<String> names = new ArrayList<>();
          // A suite has a manifest. That spares reading each class of a large library.
          if (Files.isDirectory(entry) || files.stream().anyMatch(ClassFiles::mayBeManifest)) {
            for (Path file : files) {
              String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
              if (name.endsWith(".class")
                  && !name.startsWith("dev.plumbline.")
                  && new String(Files.readAllBytes(file), ISO_8859_1).contains(descriptor)) {
                names.add(name.substring(0, name.length() - ".class".length()));
              }
            }
          }
          return names;
        });
  }

  private static boolean mayBeManifest(Path file) {
    return Stream.of(".yaml", ".yml", ".json").anyMatch(file.toString()::endsWith);
  }

  private static List<Path> filesIn(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static <T> T inside(Path entry, Look<T> look) {
    try (FileSystem jar = Files.isDirectory(entry) ? null : FileSystems.newFileSystem(entry)) {
      return look.at(jar == null ? entry : jar.getPath("/"));
    } catch (IOException | ProviderNotFoundException e) {
      throw new InputException(
          UserClassPath.NAME + " " + entry,
          "it cannot be read as a jar or a folder of classes",
          "Check the path, or build it again");
    }
  }
}
