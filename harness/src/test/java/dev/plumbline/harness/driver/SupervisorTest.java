package dev.plumbline.harness.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.harness.NoAnswerException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SupervisorTest {
  private static final Duration LONG = Duration.ofMinutes(1);
  private static final Duration SHORT = Duration.ofMillis(500);

  private final List<String> givenUp = new CopyOnWriteArrayList<>();
  private final Semaphore release = new Semaphore(0);
  private final ExecutorService threads = Executors.newFixedThreadPool(4);

  /** Echoes each request. It blocks on "hang", deaf to interrupts, until it is released. */
  private final class Echo implements Connection {
    final AtomicInteger inside = new AtomicInteger();
    final AtomicInteger mostAtOnce = new AtomicInteger();
    final Duration windDown;
    volatile boolean closed;

    Echo(Duration windDown) {
      this.windDown = windDown;
    }

    @Override
    public Hello start() {
      return new Hello("1", Set.of(), Map.of());
    }

    @Override
    public Map<String, Object> ask(Map<String, Object> request) {
      mostAtOnce.accumulateAndGet(inside.incrementAndGet(), Math::max);
      if (request.containsKey("hang")) {
        release.acquireUninterruptibly();
      }
      inside.decrementAndGet();
      return request;
    }

    @Override
    public String abandon() {
      return "";
    }

    @Override
    public Duration timeToWindDown() {
      return windDown;
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  @AfterEach
  void endThreads() {
    release.release(10);
    threads.shutdownNow();
  }

  private CompletableFuture<Object> askElsewhere(Supervisor supervisor, int n) {
    return CompletableFuture.supplyAsync(() -> supervisor.ask(Map.of("n", n)).get("n"), threads);
  }

  @Test
  void many_threads_each_get_their_own_answer_and_the_target_sees_one_at_a_time() {
    Echo echo = new Echo(LONG);
    try (Supervisor supervisor = new Supervisor(echo, LONG, givenUp::add)) {
      List<CompletableFuture<Object>> answers =
          IntStream.range(0, 2000).mapToObj(n -> askElsewhere(supervisor, n)).toList();

      assertThat(answers.stream().map(CompletableFuture::join))
          .isEqualTo(IntStream.range(0, 2000).boxed().toList());
    }
    assertThat(echo.mostAtOnce).hasValue(1);
    assertThat(echo.closed).isTrue();
  }

  @Test
  void a_target_that_timed_out_is_asked_again_only_once_it_is_done() {
    Echo echo = new Echo(LONG);
    try (Supervisor supervisor = new Supervisor(echo, SHORT, givenUp::add)) {
      assertThatThrownBy(() -> supervisor.ask(Map.of("hang", true)))
          .isInstanceOf(NoAnswerException.class)
          .hasMessageContaining("no answer in 0.5 s");
      CompletableFuture<Object> next = askElsewhere(supervisor, 7);
      assertThat(next.copy()).failsWithin(700, TimeUnit.MILLISECONDS);

      release.release();

      // The time that it waited for its turn is not held against it.
      assertThat(next).succeedsWithin(LONG).isEqualTo(7);
    }
    assertThat(echo.mostAtOnce).hasValue(1);
    assertThat(givenUp).isEmpty();
  }

  @Test
  void a_target_that_never_gets_done_is_given_up_and_left_alone() {
    Echo echo = new Echo(Duration.ofMillis(50));
    try (Supervisor supervisor = new Supervisor(echo, SHORT, givenUp::add)) {
      assertThatThrownBy(() -> supervisor.ask(Map.of("hang", true))).hasMessageContaining("hung");
      assertThatThrownBy(() -> supervisor.ask(Map.of("n", 1)))
          .isInstanceOf(NoAnswerException.class)
          .hasMessageContaining("still busy");
    }
    assertThat(givenUp).singleElement().asString().contains("behind a driver");
    assertThat(echo.mostAtOnce).hasValue(1);
    assertThat(echo.closed).isFalse();
  }

  @Test
  void a_closed_target_refuses_at_once() {
    Supervisor supervisor = new Supervisor(new Echo(LONG), LONG, givenUp::add);
    supervisor.close();

    assertThatThrownBy(() -> supervisor.ask(Map.of())).hasMessageContaining("has been stopped");
  }
}
