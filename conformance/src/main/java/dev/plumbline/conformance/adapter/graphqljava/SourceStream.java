package dev.plumbline.conformance.adapter.graphqljava;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.reactivestreams.Publisher;
import org.reactivestreams.Subscriber;
import org.reactivestreams.Subscription;

/** A subscription's source. Like each event, its end is signalled only on demand. */
final class SourceStream implements Publisher<Object> {
  private final Iterator<?> events;
  private final String ending;
  private final Function<Object, CompletableFuture<Object>> resolver;
  private boolean cancelled;

  SourceStream(
      List<?> events, String ending, Function<Object, CompletableFuture<Object>> resolver) {
    this.events = events.iterator();
    this.ending = ending;
    this.resolver = resolver;
  }

  boolean cancelled() {
    return cancelled;
  }

  @Override
  public void subscribe(Subscriber<? super Object> subscriber) {
    subscriber.onSubscribe(new Feed(subscriber));
  }

  private final class Feed implements Subscription {
    private final Subscriber<? super Object> subscriber;
    private long demand;
    private boolean busy;

    Feed(Subscriber<? super Object> subscriber) {
      this.subscriber = subscriber;
    }

    @Override
    public void request(long count) {
      demand = count > Long.MAX_VALUE - demand ? Long.MAX_VALUE : demand + count;
      signal();
    }

    @Override
    public void cancel() {
      cancelled = true;
    }

    private void signal() {
      if (busy || cancelled || demand == 0) {
        return;
      }
      busy = true;
      demand--;
      if (events.hasNext()) {
        // A failure here shows as a response stream that never ends.
        var unused = resolver.apply(events.next()).thenAccept(this::emit);
      } else if (ending.equals("error")) {
        subscriber.onError(new IllegalStateException("The source stream failed"));
      } else if (ending.equals("complete")) {
        subscriber.onComplete();
      }
    }

    private void emit(Object value) {
      subscriber.onNext(value);
      busy = false;
      signal();
    }
  }
}
