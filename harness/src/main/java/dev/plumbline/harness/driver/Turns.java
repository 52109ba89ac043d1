package dev.plumbline.harness.driver;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Does blocking work in turn on one thread, so that a target goes from one request straight to the
 * next. Neither a pipe nor a busy loop can be interrupted, so a second thread keeps the time, and
 * replaces a worker that is overdue.
 */
final class Turns {
  private static final int MOST_BUSY_WORKERS = 8;

  private record Turn(Runnable work, Consumer<Trouble> onTrouble) {}

  private record Deadline(long nanos, Duration limit) {}

  /** Ends a worker that has been replaced, without its touching anything more. */
  private static final class Replaced extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Duration shortestLimit;
  private final Runnable onStuck;
  private final BlockingDeque<Turn> waiting = new LinkedBlockingDeque<>();
  private final AtomicReference<@Nullable Deadline> deadline = new AtomicReference<>();
  private final List<Thread> overdue = new ArrayList<>();
  private final Thread timekeeper;
  private volatile Thread worker;
  private volatile @Nullable Turn current;
  private volatile boolean closed;

  /**
   * {@code onStuck} is told if so many replaced workers are still busy that they starve the rest.
   */
  Turns(Duration shortestLimit, Runnable onStuck) {
    this.shortestLimit = shortestLimit;
    this.onStuck = onStuck;
    this.worker = started("plumbline-target", this::work);
    this.timekeeper = started("plumbline-timekeeper", this::keepTime);
  }

  /** If the work throws or is overdue, {@code onTrouble} is told before the next turn starts. */
  void add(Runnable work, Consumer<Trouble> onTrouble) {
    waiting.add(new Turn(work, onTrouble));
    if (closed) {
      refuseWaiting();
    }
  }

  /** For {@code onTrouble} to go on with, ahead of all that waits. */
  void addFirst(Runnable work, Consumer<Trouble> onTrouble) {
    waiting.addFirst(new Turn(work, onTrouble));
    if (closed) {
      refuseWaiting();
    }
  }

  /** For the part of a turn's work that may block. */
  <T> T within(Duration limit, Supplier<T> call) {
    Deadline own = new Deadline(System.nanoTime() + limit.toNanos(), limit);
    deadline.set(own);
    T result;
    try {
      result = call.get();
    } catch (Throwable thrown) {
      meet(own);
      throw thrown;
    }
    meet(own);
    return result;
  }

  private void meet(Deadline own) {
    if (!deadline.compareAndSet(own, null)) {
      throw new Replaced();
    }
  }

  private void work() {
    while (!closed) {
      Turn turn;
      try {
        turn = waiting.take();
      } catch (InterruptedException byClosingOrByTheTarget) {
        continue;
      }
      current = turn;
      try {
        turn.work().run();
      } catch (Replaced e) {
        return;
      } catch (Trouble trouble) {
        turn.onTrouble().accept(trouble);
      } catch (Throwable thrown) {
        turn.onTrouble().accept(new Trouble("could not run: " + thrown));
      }
    }
  }

  private void keepTime() {
    try {
      while (!closed) {
        Deadline next = deadline.get();
        // A deadline that is set meanwhile cannot fall before the shortest limit is over.
        long left = next == null ? Long.MAX_VALUE : next.nanos() - System.nanoTime();
        if (next == null || left > 0) {
          NANOSECONDS.sleep(Math.min(left, shortestLimit.toNanos()));
        } else if (deadline.compareAndSet(next, null)) {
          replaceWorker(next.limit());
        }
      }
    } catch (InterruptedException closing) {
      // There is no more time to keep.
    }
  }

  private void replaceWorker(Duration limit) {
    overdue.removeIf(thread -> thread.getState() != Thread.State.RUNNABLE);
    if (overdue.size() >= MOST_BUSY_WORKERS) {
      onStuck.run();
    }
    overdue.add(worker);
    worker.interrupt();
    Turn turn = current;
    if (turn != null) {
      String seconds = BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
      turn.onTrouble()
          .accept(new Trouble(Trouble.Kind.HANG, "hung: no answer in " + seconds + " s"));
    }
    worker = started("plumbline-target", this::work);
  }

  /** Returns false if some work is still going on. */
  boolean close() {
    closed = true;
    timekeeper.interrupt();
    worker.interrupt();
    refuseWaiting();
    return deadline.get() == null;
  }

  private void refuseWaiting() {
    for (Turn turn = waiting.poll(); turn != null; turn = waiting.poll()) {
      turn.onTrouble().accept(new Trouble("has been stopped"));
    }
  }

  private static Thread started(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
