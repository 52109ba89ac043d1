package dev.plumbline.conformance.session;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The target that the static helpers ask. One JVM judges one target at a time. */
public final class CurrentTarget {
  private static @Nullable TargetSession session;

  private CurrentTarget() {}

  /** In a plain Jupiter test no engine has started one, so system properties choose it. */
  public static synchronized TargetSession get() {
    if (session == null) {
      session =
          new TargetSettings(key -> Optional.ofNullable(System.getProperty(key))).open(why -> {});
    }
    return session;
  }

  public static synchronized void set(TargetSession started) {
    close();
    session = started;
  }

  public static synchronized void close() {
    TargetSession closing = session;
    session = null;
    if (closing != null) {
      closing.close();
    }
  }
}
