package dev.plumbline.conformance.adapter.graphqljava;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * Simulated time, so that load never changes the order in which late values yield. graphql-java
 * starts no thread of its own, so all of a request runs on the thread that waits here.
 */
final class Clock {
  private record Timer(long due, CompletableFuture<Long> alarm) {}

  private final List<Timer> timers = new ArrayList<>();
  private long now;

  CompletableFuture<Long> after(long milliseconds) {
    Timer timer = new Timer(now + milliseconds, new CompletableFuture<>());
    timers.add(timer);
    timers.sort(Comparator.comparingLong(Timer::due));
    return timer.alarm();
  }

  <T> T await(CompletableFuture<T> result) {
    while (!result.isDone()) {
      if (timers.isEmpty()) {
        throw new IllegalStateException("graphql-java waits, though no resolver is still at work");
      }
      Timer next = timers.remove(0);
      now = next.due();
      next.alarm().complete(now);
    }
    try {
      return result.join();
    } catch (CompletionException wrapper) {
      throw wrapper.getCause() instanceof RuntimeException cause ? cause : wrapper;
    }
  }
}
