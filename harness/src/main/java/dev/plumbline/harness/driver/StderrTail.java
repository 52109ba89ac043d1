package dev.plumbline.harness.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;

/** Drains a driver's standard error, so that it never blocks, and keeps the end. */
final class StderrTail {
  private static final int KEPT = 4_000;
  private static final long PATIENCE_MILLIS = 500;

  private final StringBuilder tail = new StringBuilder();
  private final Thread drain;

  StderrTail(InputStream stderr) {
    drain = new Thread(() -> drain(stderr), "plumbline-driver-stderr");
    drain.setDaemon(true);
    drain.start();
  }

  private void drain(InputStream stderr) {
    char[] buffer = new char[KEPT];
    try (Reader reader = new InputStreamReader(stderr, UTF_8)) {
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        synchronized (tail) {
          if (tail.append(buffer, 0, count).length() > KEPT) {
            tail.replace(0, tail.length() - KEPT, "…");
          }
        }
      }
    } catch (IOException closed) {
      // The process is gone, and what it said is kept.
    }
  }

  /** Call once the process is dead. */
  String text() {
    try {
      drain.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    synchronized (tail) {
      return tail.toString().strip();
    }
  }
}
