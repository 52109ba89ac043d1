package dev.plumbline.harness.declared;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The class files in a jar. The last listing is kept, since each package asks for it again. */
final class JarListing {
  private record Version(File jar, long modified, long size) {}

  private static volatile @Nullable JarListing last;

  private final Version version;
  private final List<String> paths;

  private JarListing(Version version) throws IOException {
    this.version = version;
    try (ZipFile jar = new ZipFile(version.jar)) {
      paths = jar.stream().map(ZipEntry::getName).filter(path -> path.endsWith(".class")).toList();
    }
  }

  static List<String> classFiles(File jar, String folder) throws IOException {
    Version version = new Version(jar, jar.lastModified(), jar.length());
    JarListing listing = last;
    if (listing == null || !listing.version.equals(version)) {
      listing = new JarListing(version);
      last = listing;
    }
    return listing.paths.stream().filter(path -> path.startsWith(folder)).toList();
  }
}
