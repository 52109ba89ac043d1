package dev.plumbline.harness.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.harness.NoAnswerException;
import dev.plumbline.harness.internal.RunningTest;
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
import org.junit.jupiter.api.Timeout;

class SupervisorTest {
  private static final Duration LONG = Duration.ofMinutes(1);
  private static final Duration SHORT = Duration.ofMillis(500);

  private final List<String> givenUp = new CopyOnWriteArrayList<>();
  private final Semaphore release = new Semaphore(0);
  private final ExecutorService threads = Executors.newFixedThreadPool(4);

  /** Echoes each request. It hangs, deaf to interrupts, spins or crashes if it is asked to. */
  private final class Echo implements Connection {
    final AtomicInteger inside = new AtomicInteger();
    final AtomicInteger mostAtOnce = new AtomicInteger();
    final AtomicInteger starts = new AtomicInteger();
    volatile int crashesToCome;
    volatile boolean closed;

    @Override
    public Hello start() {
      starts.incrementAndGet();
      return new Hello("1", Set.of(), Map.of());
    }

    @Override
    public Map<String, Object> ask(Map<String, Object> request) {
      if (request.containsKey("crash") || crashesToCome > 0) {
        crashesToCome = Math.max(0, crashesToCome - 1);
        throw Trouble.crash("died");
      }
      mostAtOnce.accumulateAndGet(inside.incrementAndGet(), Math::max);
      if (request.containsKey("hang")) {
        release.acquireUninterruptibly();
      }
      if (request.containsKey("slow")) {
        new CompletableFuture<>().completeOnTimeout(true, 2, TimeUnit.SECONDS).join();
      }
      while (request.containsKey("spin") && release.availablePermits() == 0) {
        Thread.onSpinWait();
      }
      inside.decrementAndGet();
      return request;
    }

    @Override
    public String abandon() {
      return "";
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  @AfterEach
  void endThreads() {
    release.release(20);
    threads.shutdownNow();
  }

  private CompletableFuture<Object> askElsewhere(Supervisor supervisor, int n) {
    return CompletableFuture.supplyAsync(() -> supervisor.ask(Map.of("n", n)).get("n"), threads);
  }

  @Test
  void many_threads_each_get_their_own_answer_and_the_target_sees_one_at_a_time() {
    Echo echo = new Echo();
    try (Supervisor supervisor = new Supervisor(echo, LONG, givenUp::add)) {
      List<CompletableFuture<Object>> answers =
          IntStream.range(0, 2000).mapToObj(n -> askElsewhere(supervisor, n)).toList();

      assertThat(answers.stream().map(CompletableFuture::join))
          .isEqualTo(IntStream.range(0, 2000).boxed().toList());
    }
    assertThat(echo.mostAtOnce).hasValue(1);
    assertThat(echo.closed).isTrue();
  }

  private Supervisor watch(Echo echo, Duration timeout) {
    Supervisor supervisor = new Supervisor(echo, timeout, givenUp::add);
    supervisor.checkHealthWith(Map.of("n", 0));
    return supervisor;
  }

  @Test
  void a_request_that_stops_the_target_twice_is_a_finding_however_many_there_are() {
    Echo echo = new Echo();
    try (Supervisor supervisor = watch(echo, SHORT)) {
      assertThatThrownBy(() -> supervisor.ask(Map.of("hang", true)))
          .isInstanceOfSatisfying(TargetStopped.class, e -> assertThat(e.hung()).isTrue());
      for (int n = 0; n < 120; n++) {
        Map<String, Object> request = Map.of("crash", n % 110);
        assertThatThrownBy(() -> supervisor.ask(request))
            .isInstanceOf(TargetStopped.class)
            .hasMessageContaining("died");
      }
      assertThat(supervisor.ask(Map.of("n", 7))).containsEntry("n", 7);
    }
    // A request that is known to stop it is not sent again.
    assertThat(echo.starts).hasValue(1 + 2 * 111);
    assertThat(givenUp).isEmpty();
  }

  @Test
  void a_crash_that_does_not_come_again_or_that_any_request_brings_is_an_error() {
    Echo echo = new Echo();
    try (Supervisor supervisor = watch(echo, LONG)) {
      for (int crashes : List.of(1, 3)) {
        echo.crashesToCome = crashes;
        assertThatThrownBy(() -> supervisor.ask(Map.of("n", 1)))
            .isInstanceOf(NoAnswerException.class);
      }
    }
  }

  @Test
  void a_slow_answer_after_a_restart_is_no_hang() {
    Echo echo = new Echo();
    echo.crashesToCome = 1;
    try (Supervisor supervisor = watch(echo, LONG)) {
      assertThatThrownBy(() -> supervisor.ask(Map.of("slow", true)))
          .isInstanceOf(NoAnswerException.class)
          .hasMessageContaining("it answered the same request");
    }
  }

  @Test
  void with_no_health_check_the_target_must_have_answered_something() {
    try (Supervisor supervisor = new Supervisor(new Echo(), LONG, givenUp::add)) {
      Map<String, Object> crash = Map.of("crash", true);
      assertThatThrownBy(() -> supervisor.ask(crash)).isInstanceOf(NoAnswerException.class);
      supervisor.ask(Map.of("n", 1));
      assertThatThrownBy(() -> supervisor.ask(crash)).isInstanceOf(TargetStopped.class);
    }
  }

  @Test
  @Timeout(300)
  void the_hang_of_a_known_gap_is_not_waited_out_and_shows_its_request() {
    RunningTest test = RunningTest.begin("T#a", null, null, null);
    test.markKnownGap();
    Echo echo = new Echo();
    try (Supervisor supervisor = watch(echo, Duration.ofHours(1))) {
      for (boolean which : List.of(true, false)) {
        assertThatThrownBy(() -> supervisor.ask(Map.of("hang", which)))
            .isInstanceOf(TargetStopped.class);
      }
      // Once the target is known to hang, a listed hang is not asked for again.
      assertThat(echo.starts).hasValue(1 + 2 + 1);
    } finally {
      test.end();
    }
    assertThat(test.evidence().get(0).get(0)).isEqualTo("{\"hang\":true}");
  }

  @Test
  void a_target_that_leaves_ever_more_threads_spinning_is_given_up() {
    try (Supervisor supervisor = watch(new Echo(), Duration.ofMillis(50))) {
      for (int n = 0; n < 6; n++) {
        Map<String, Object> request = Map.of("spin", n);
        assertThatThrownBy(() -> supervisor.ask(request));
      }
    }
    assertThat(givenUp).first().asString().contains("behind a driver");
  }

  @Test
  void a_closed_target_refuses_at_once() {
    Supervisor supervisor = new Supervisor(new Echo(), LONG, givenUp::add);
    supervisor.close();

    assertThatThrownBy(() -> supervisor.ask(Map.of())).hasMessageContaining("has been stopped");
  }
}
