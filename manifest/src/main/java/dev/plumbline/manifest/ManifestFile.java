package dev.plumbline.manifest;

import dev.plumbline.manifest.io.AtomicFiles;
import dev.plumbline.manifest.io.TextFiles;
import dev.plumbline.manifest.io.YamlNode;
import java.nio.file.Path;

/** Reads and writes the YAML format. Bad input throws an unchecked exception with file and line. */
public final class ManifestFile {
  static final int FORMAT = 1;

  private ManifestFile() {}

  public static Manifest read(Path file) {
    return ManifestReader.read(YamlNode.parse(TextFiles.read(file), file.toString()));
  }

  /** Reads a manifest that is not a file, such as a resource. Messages call it {@code name}. */
  public static Manifest read(byte[] bytes, String name) {
    return ManifestReader.read(YamlNode.parse(TextFiles.decode(bytes, name), name));
  }

  /** Replaces the file atomically. */
  public static void write(Manifest manifest, Path file) {
    AtomicFiles.write(file, toYaml(manifest));
  }

  public static String toYaml(Manifest manifest) {
    return ManifestWriter.write(manifest);
  }
}
