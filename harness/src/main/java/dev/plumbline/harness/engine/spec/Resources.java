package dev.plumbline.harness.engine.spec;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.jspecify.annotations.Nullable;

/** Finds manifests and gaps files on the class path. */
final class Resources {
  private Resources() {}

  /**
   * The absolute name of a resource beside the class, beside one that it extends, or else at the
   * root. Null if it is in none of these places.
   */
  static @Nullable String locate(Class<?> beside, String name) {
    for (Class<?> type = beside;
        type != null && !name.startsWith("/");
        type = type.getSuperclass()) {
      String path = ("/" + type.getPackageName().replace('.', '/') + "/" + name).replace("//", "/");
      if (type != Object.class && find(beside, path) != null) {
        return path;
      }
    }
    String path = name.startsWith("/") ? name : "/" + name;
    return find(beside, path) == null ? null : path;
  }

  static byte @Nullable [] read(Class<?> beside, String name) {
    String path = locate(beside, name);
    URL url = path == null ? null : find(beside, path);
    if (url == null) {
      return null;
    }
    try (InputStream in = url.openStream()) {
      return in.readNBytes(TextFiles.MAX_BYTES + 1);
    } catch (IOException e) {
      throw InputException.cannot("read", name, e);
    }
  }

  // A class in a named module sees only its own module's resources, and its loader those of others.
  private static @Nullable URL find(Class<?> beside, String path) {
    URL own = beside.getResource(path);
    return own != null || !beside.getModule().isNamed()
        ? own
        : beside.getClassLoader().getResource(path.substring(1));
  }
}
