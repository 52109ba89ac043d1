package dev.plumbline.conformance.session;

import dev.plumbline.harness.TargetProvider;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The target that the static helpers ask: that of the run which the calling test is in. */
public final class CurrentTarget {
  private static final ThreadLocal<@Nullable TargetSession> BOUND = new ThreadLocal<>();

  private CurrentTarget() {}

  /** A plain Jupiter test is in no run, so there system properties choose the target. */
  public static TargetSession get() {
    TargetSession bound = BOUND.get();
    return bound != null
        ? bound
        : TargetProvider.current(SelectedTarget.class)
            .map(SelectedTarget::session)
            .orElseGet(OutsideAnyRun::session);
  }

  /** For code that uses the helpers without a run. It holds for this thread alone. */
  public static void set(TargetSession started) {
    close();
    BOUND.set(started);
  }

  /** Stops what was {@linkplain #set set}. */
  public static void close() {
    TargetSession bound = BOUND.get();
    BOUND.remove();
    if (bound != null) {
      bound.close();
    }
  }

  /** Nothing tells when the last such test is over, so this target lasts as long as the JVM. */
  private static final class OutsideAnyRun {
    private static @Nullable TargetSession session;

    static synchronized TargetSession session() {
      if (session == null) {
        session =
            new TargetSettings(key -> Optional.ofNullable(System.getProperty(key))).open(why -> {});
      }
      return session;
    }
  }
}
