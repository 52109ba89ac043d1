package dev.plumbline.harness.engine.config;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Follows launcher sessions: which is the build's own, and when it ends. */
public final class SessionListener implements LauncherSessionListener {
  private static final AtomicInteger OPEN = new AtomicInteger();
  private static final Deque<Runnable> AT_END = new ArrayDeque<>();

  @Override
  public void launcherSessionOpened(LauncherSession session) {
    Versions.check();
    OPEN.incrementAndGet();
  }

  @Override
  public void launcherSessionClosed(LauncherSession session) {
    if (OPEN.decrementAndGet() == 0) {
      runActions();
    }
  }

  /** Whether a session was opened inside another, as by a test that starts a launcher. */
  static boolean isNested() {
    return OPEN.get() > 1;
  }

  /** Runs an action when the outermost session closes, or now if none is open. */
  public static synchronized void atEnd(Runnable action) {
    AT_END.add(action);
    if (OPEN.get() == 0) {
      runActions();
    }
  }

  private static synchronized void runActions() {
    while (!AT_END.isEmpty()) {
      AT_END.remove().run();
    }
  }
}
