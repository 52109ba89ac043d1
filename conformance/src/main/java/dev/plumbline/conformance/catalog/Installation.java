package dev.plumbline.conformance.catalog;

import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.InputException;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the shipped drivers and gaps files are: in a checkout, or else inside the jar. */
final class Installation {
  static final String RESOURCES = "dev/plumbline/conformance/";

  private Installation() {}

  /** The conformance module's folder, if this code runs from its build output. */
  static Optional<Path> checkout() {
    return Optional.ofNullable(code().getParent())
        .map(Path::getParent)
        .filter(module -> Files.isRegularFile(module.resolve("drivers/protocol.schema.json")));
  }

  static Path drivers() {
    return checkout().map(module -> module.resolve("drivers")).orElseGet(Installation::unpack);
  }

  // To a lasting place, since npm installs the packages beside the driver.
  private static Path unpack() {
    if (Files.isDirectory(code())) {
      return code().resolve(RESOURCES + "drivers");
    }
    Path folder = cache().resolve("plumbline/drivers");
    try (FileSystem jar = FileSystems.newFileSystem(code())) {
      Path packed = jar.getPath(RESOURCES + "drivers");
      for (Path file : filesUnder(packed)) {
        AtomicFiles.write(
            folder.resolve(packed.relativize(file).toString()), Files.readString(file));
      }
      return folder;
    } catch (IOException e) {
      throw new InputException(
          folder + ": cannot unpack the drivers here. Set XDG_CACHE_HOME to a writable folder.");
    }
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private static Path cache() {
    String configured = System.getenv("XDG_CACHE_HOME");
    return configured == null || configured.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".cache")
        : Path.of(configured);
  }

  private static Path code() {
    try {
      return Path.of(
          Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
