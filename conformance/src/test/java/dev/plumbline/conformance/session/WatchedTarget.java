package dev.plumbline.conformance.session;

import dev.plumbline.conformance.target.GraphQlTarget;
import dev.plumbline.conformance.target.Handshake;
import dev.plumbline.conformance.target.Request;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Takes three seconds to print, deaf to interrupts, and counts the threads inside it. */
public final class WatchedTarget implements GraphQlTarget {
  final AtomicInteger mostAtOnce = new AtomicInteger();
  private final AtomicInteger inside = new AtomicInteger();
  private final Set<String> capabilities;

  public WatchedTarget() {
    this("print", "parse-document");
  }

  WatchedTarget(String... capabilities) {
    this.capabilities = Set.of(capabilities);
  }

  @Override
  public String name() {
    return "watched";
  }

  @Override
  public Handshake start() {
    return new Handshake("1", capabilities, Map.of());
  }

  @Override
  public Map<String, ?> answer(Request request) {
    mostAtOnce.accumulateAndGet(inside.incrementAndGet(), Math::max);
    for (long end = System.nanoTime() + 3_000_000_000L;
        request.operation().equals("print") && System.nanoTime() < end; ) {
      Thread.interrupted();
      LockSupport.parkNanos(10_000_000);
    }
    inside.decrementAndGet();
    return Map.of("text", "");
  }
}
