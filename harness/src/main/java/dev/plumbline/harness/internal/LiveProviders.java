package dev.plumbline.harness.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** The providers between their start and their stop, for threads that no test is bound to. */
public final class LiveProviders {
  private static final List<Object> LIVE = new CopyOnWriteArrayList<>();

  private LiveProviders() {}

  public static void add(Object provider) {
    LIVE.add(provider);
  }

  public static void remove(Object provider) {
    LIVE.remove(provider);
  }

  /** To guess among several would judge one target by the answers of another. */
  static @Nullable Object theOnly(Class<?> type) {
    List<Object> found = LIVE.stream().filter(type::isInstance).toList();
    if (found.size() > 1) {
      throw new IllegalStateException(
          "Several targets are running, and this thread belongs to no test. Call"
              + " TargetProvider.current on the test's own thread, and pass on what it gives.");
    }
    return found.isEmpty() ? null : found.get(0);
  }
}
