package dev.plumbline.harness.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.NoAnswerException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class PipeliningTest {
  private static final Duration LONG = Duration.ofMinutes(1);

  private final ExecutorService threads = Executors.newFixedThreadPool(16);

  @AfterEach
  void endThreads() {
    threads.shutdownNow();
  }

  /** The member of each answer, or else why there was no answer. */
  private List<Object> askAll(
      boolean pipelining, Duration timeout, List<Map<String, Object>> requests, String member) {
    Connection driver = new DriverConnection(EchoDriver.command(pipelining));
    try (Supervisor supervisor = new Supervisor(driver, timeout, why -> {})) {
      supervisor.checkHealthWith(Map.of("op", "echo"));
      List<CompletableFuture<Object>> answers = new ArrayList<>();
      for (Map<String, Object> request : requests) {
        answers.add(CompletableFuture.supplyAsync(() -> ask(supervisor, request, member), threads));
      }
      return answers.stream().map(CompletableFuture::join).toList();
    }
  }

  private static Object ask(Supervisor supervisor, Map<String, Object> request, String member) {
    try {
      return supervisor.ask(request).get(member);
    } catch (NoAnswerException | TargetStopped e) {
      return e.getMessage();
    }
  }

  @Test
  void only_a_driver_that_offers_it_gets_a_request_before_it_has_answered_the_last() {
    List<Map<String, Object>> peeks = Collections.nCopies(8, Map.of("op", "peek"));

    assertThat(askAll(false, LONG, peeks, "sawAnother")).containsOnly(false);
    assertThat(askAll(true, LONG, peeks, "sawAnother")).contains(true);
  }

  @Test
  void requests_and_answers_that_no_pipe_holds_each_find_their_way() {
    List<String> texts = IntStream.range(0, 12).mapToObj(n -> n + "x".repeat(300_000)).toList();
    List<Map<String, Object>> requests =
        texts.stream().map(text -> Map.<String, Object>of("op", "echo", "text", text)).toList();

    assertThat(askAll(true, LONG, requests, "text").equals(texts)).isTrue();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "die, 60, 'The target stops on this request, and works on others. The target died with exit code 7'",
    "babble, 60, The target answered nonsense (not JSON): Listening",
    "hang, 2, 'The target stops on this request, and works on others. It gave no answer in time.'"
  })
  void trouble_costs_only_the_request_that_caused_it(String op, int seconds, String message) {
    List<Map<String, Object>> requests = new ArrayList<>();
    List<Object> expected = new ArrayList<>();
    for (int n = 0; n < 20; n++) {
      requests.add(Map.of("op", n == 5 ? op : "echo", "text", "number " + n));
      expected.add(n == 5 ? message : "number " + n);
    }

    assertThat(askAll(true, Duration.ofSeconds(seconds), requests, "text")).isEqualTo(expected);
  }
}
