package dev.plumbline.conformance.session;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;

/**
 * Does blocking work on another thread, since neither a pipe nor a busy loop can be interrupted.
 */
final class Deadline {
  private ExecutorService worker = newWorker();

  <T> T within(Duration limit, Callable<T> work) {
    try {
      return worker.submit(work).get(limit.toMillis(), MILLISECONDS);
    } catch (TimeoutException e) {
      worker.shutdownNow();
      worker = newWorker();
      String seconds = BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
      throw new Trouble("hung: no answer in " + seconds + " s");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Trouble trouble
          ? trouble
          : new Trouble("could not run: " + e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Trouble("was interrupted");
    }
  }

  void close() {
    worker.shutdownNow();
  }

  private static ExecutorService newWorker() {
    return Executors.newSingleThreadExecutor(
        task -> {
          Thread thread = new Thread(task, "plumbline-target");
          thread.setDaemon(true);
          return thread;
        });
  }
}
