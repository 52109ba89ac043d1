package dev.plumbline.harness.declared;

import java.io.File;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The paths in a jar. The last is kept, since each package of a large jar would read it again. */
record JarIndex(File jar, long size, long modified, List<String> paths) {
  private static volatile SoftReference<@Nullable JarIndex> last = new SoftReference<>(null);

  static JarIndex of(File jar) throws IOException {
    long size = jar.length();
    long modified = jar.lastModified();
    JarIndex index = last.get();
    if (index == null
        || !index.jar.equals(jar)
        || index.size != size
        || index.modified != modified) {
      try (ZipFile zip = new ZipFile(jar)) {
        index = new JarIndex(jar, size, modified, zip.stream().map(ZipEntry::getName).toList());
      }
      last = new SoftReference<>(index);
    }
    return index;
  }
}
