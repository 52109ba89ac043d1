package dev.plumbline.conformance.adapter.graphqljava;

import graphql.ExecutionResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscriber;
import org.reactivestreams.Subscription;

/** Reads a response stream one event at a time, and cancels it after {@code take} of them. */
final class ResponseStream implements Subscriber<Object> {
  private final List<Map<String, Object>> events = new ArrayList<>();
  private final CompletableFuture<String> end = new CompletableFuture<>();
  private final long take;
  private final boolean midEvent;
  private final Clock clock;
  private @Nullable Subscription subscription;
  private String fate = "dropped";

  ResponseStream(long take, boolean midEvent, Clock clock) {
    this.take = take;
    this.midEvent = midEvent;
    this.clock = clock;
  }

  /** What became of the event that was executing when the stream was cancelled. */
  String fate() {
    return fate;
  }

  List<Map<String, Object>> events() {
    return events;
  }

  CompletableFuture<String> end() {
    return end;
  }

  @Override
  public void onSubscribe(Subscription subscription) {
    this.subscription = subscription;
    goOn();
  }

  @Override
  public void onNext(Object event) {
    if (midEvent && events.size() == take) {
      // Reactive Streams never confirms a cancellation.
      fate = "before-end";
      return;
    }
    events.add(((ExecutionResult) event).toSpecification());
    goOn();
  }

  @Override
  public void onError(Throwable error) {
    end.complete("error");
  }

  @Override
  public void onComplete() {
    end.complete("complete");
  }

  private void goOn() {
    Subscription open = Objects.requireNonNull(subscription);
    if (events.size() < take) {
      open.request(1);
    } else if (midEvent) {
      open.request(1);
      CompletableFuture<?> unused =
          clock
              .after(0)
              .thenRun(open::cancel)
              .thenCompose(done -> clock.after(Integer.MAX_VALUE))
              .thenRun(() -> end.complete("cancelled"));
    } else {
      end.complete("cancelled");
      open.cancel();
    }
  }
}
