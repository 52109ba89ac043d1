package dev.plumbline.manifest;

import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.TextFiles;
import java.nio.file.Path;
import java.util.List;

/** Reads and writes the YAML format. Bad input throws an unchecked exception with file and line. */
public final class ManifestFile {
  private ManifestFile() {}

  public static Manifest read(Path file) {
    return ManifestDocument.read(file).manifest();
  }

  /** Reads a manifest that is not a file, such as a resource. Messages call it {@code name}. */
  public static Manifest read(byte[] bytes, String name) {
    return ManifestDocument.parse(TextFiles.decode(bytes, name), name).manifest();
  }

  /** Replaces the file atomically. */
  public static void write(Manifest manifest, Path file) {
    AtomicFiles.write(file, toYaml(manifest));
  }

  public static String toYaml(Manifest manifest) {
    return new ManifestDocument(manifest, Origin.NONE, List.of(), null).toYaml();
  }
}
