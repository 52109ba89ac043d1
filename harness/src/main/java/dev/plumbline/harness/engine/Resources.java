package dev.plumbline.harness.engine;

import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import org.jspecify.annotations.Nullable;

final class Resources {
  private Resources() {}

  /** Looks beside the class and then at the root of its class path. Null if it is in neither. */
  static byte @Nullable [] read(Class<?> beside, String name) {
    URL near = beside.getResource(name);
    URL url = near != null ? near : beside.getResource("/" + name);
    if (url == null) {
      return null;
    }
    try (InputStream in = url.openStream()) {
      return in.readNBytes(TextFiles.MAX_BYTES + 1);
    } catch (IOException e) {
      throw InputException.cannot("read", name, e);
    }
  }
}
