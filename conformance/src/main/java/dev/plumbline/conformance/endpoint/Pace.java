package dev.plumbline.conformance.endpoint;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Spaces out the requests to one host. Suites that run side by side share it. */
final class Pace {
  private static final Map<String, Pace> BY_HOST = new ConcurrentHashMap<>();

  private long lastStart = System.nanoTime();

  private Pace() {}

  static Pace of(String host) {
    return BY_HOST.computeIfAbsent(host, unused -> new Pace());
  }

  void await(Duration interval) throws InterruptedException {
    if (!interval.isZero()) {
      NANOSECONDS.sleep(reserve(interval) - System.nanoTime());
    }
  }

  private synchronized long reserve(Duration interval) {
    long now = System.nanoTime();
    lastStart = now + Math.max(0, lastStart + interval.toNanos() - now);
    return lastStart;
  }
}
