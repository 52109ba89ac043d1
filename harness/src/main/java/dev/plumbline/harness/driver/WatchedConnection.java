package dev.plumbline.harness.driver;

import dev.plumbline.harness.NoAnswerException;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Asks a connection in turns, and finds out whose fault a hang or a crash is. It is the request's
 * if a fresh target stops on it too, and the next one answers another request.
 */
final class WatchedConnection {
  private static final Duration LEAST_TIME_TO_START = Duration.ofSeconds(10);
  private static final Duration LEAST_PATIENCE = Duration.ofSeconds(1);
  private static final int PATIENCE_IN_SLOWEST_ANSWERS = 3;
  private static final int MOST_TROUBLES_IN_A_ROW = 5;
  private static final int MOST_TROUBLES = 100;

  private final Connection connection;
  private final Duration timeout;
  private final Consumer<String> onGivingUp;
  private final Turns turns;
  private final Object queueing = new Object();
  private volatile @Nullable Map<String, @Nullable Object> healthCheck;

  // Only whoever has the turn touches these.
  private final Map<Map<String, @Nullable Object>, TargetStopped> findings = new HashMap<>();
  private @Nullable Map<String, @Nullable Object> lastAnswered;
  private long startNanos;
  private long slowestNanos;
  private boolean running;
  private boolean isKnownToHang;
  private int troublesInARow;
  private int troubles;
  private @Nullable String givenUp;

  WatchedConnection(Connection connection, Duration timeout, Consumer<String> onGivingUp) {
    this.connection = connection;
    this.timeout = timeout;
    this.onGivingUp = onGivingUp;
    this.turns = new Turns(Collections.min(List.of(timeout, LEAST_PATIENCE)), this::giveUpAsStuck);
  }

  CompletableFuture<Connection.Hello> open() {
    CompletableFuture<Connection.Hello> outcome = new CompletableFuture<>();
    turns.add(() -> outcome.complete(start()), trouble -> fail(outcome, abandon(trouble)));
    return outcome;
  }

  void checkHealthWith(Map<String, @Nullable Object> request) {
    healthCheck = request;
  }

  /**
   * Queues a request.
   *
   * @param isKnownGap whether its test is expected to fail, so that a hang is not waited out
   */
  CompletableFuture<Map<String, @Nullable Object>> ask(
      Map<String, @Nullable Object> request,
      Consumer<Map<String, @Nullable Object>> check,
      boolean isKnownGap) {
    Question question = new Question(request, check, isKnownGap);
    // Answers are read in the order in which the connection heard of their requests.
    synchronized (queueing) {
      Supplier<Map<String, @Nullable Object>> call = connection.enqueue(request);
      turns.add(() -> question.ask(call), question::afterTrouble);
    }
    return question.outcome;
  }

  /** One request, through the up to three turns that it takes. No other comes between them. */
  private final class Question {
    final CompletableFuture<Map<String, @Nullable Object>> outcome = new CompletableFuture<>();
    private final Map<String, @Nullable Object> request;
    private final Consumer<Map<String, @Nullable Object>> check;
    private final boolean isKnownGap;

    Question(
        Map<String, @Nullable Object> request,
        Consumer<Map<String, @Nullable Object>> check,
        boolean isKnownGap) {
      this.request = request;
      this.check = check;
      this.isKnownGap = isKnownGap;
    }

    void ask(Supplier<Map<String, @Nullable Object>> call) {
      TargetStopped found = findings.isEmpty() ? null : findings.get(request);
      if (givenUp != null) {
        outcome.completeExceptionally(new NoAnswerException(givenUp));
      } else if (found != null) {
        outcome.completeExceptionally(found);
      } else {
        succeed(answer(call, isKnownGap));
      }
    }

    private void succeed(Map<String, @Nullable Object> answer) {
      check.accept(answer);
      troublesInARow = 0;
      lastAnswered = request;
      outcome.complete(answer);
    }

    void afterTrouble(Trouble trouble) {
      boolean stopped = running && trouble.kind() != Trouble.Kind.OTHER;
      String account = abandon(trouble);
      boolean wasHasty = isKnownGap && trouble.kind() == Trouble.Kind.HANG;
      if (!stopped) {
        fail(outcome, account);
      } else if (wasHasty && isKnownToHang) {
        blameRequest(trouble, account, account);
      } else {
        turns.addFirst(
            () -> askAgain(wasHasty, account), again -> afterSecondTrouble(again, account));
      }
    }

    private void askAgain(boolean wasHasty, String account) {
      // A fresh target is slow, so a short wait could take that for its first hang.
      Map<String, @Nullable Object> answer =
          answer(() -> connection.ask(request), wasHasty || isKnownToHang);
      // A wait that was cut short proves nothing, so then the second answer counts.
      if (wasHasty) {
        succeed(answer);
      } else {
        fail(outcome, account + "\nAfter a restart it answered the same request.");
      }
    }

    private void afterSecondTrouble(Trouble trouble, String firstAccount) {
      boolean stopped = running && trouble.kind() != Trouble.Kind.OTHER;
      String account = abandon(trouble);
      if (stopped) {
        blameRequest(trouble, account, firstAccount);
      } else {
        fail(outcome, firstAccount);
      }
    }

    /** Unless the target turns out to answer nothing else either. */
    private void blameRequest(Trouble trouble, String account, String firstAccount) {
      Map<String, @Nullable Object> other = healthCheck != null ? healthCheck : lastAnswered;
      if (other == null) {
        fail(outcome, firstAccount);
        return;
      }
      // How long was waited differs from run to run, and so stays out of the results.
      boolean hung = trouble.kind() == Trouble.Kind.HANG;
      TargetStopped finding =
          new TargetStopped(
              "The target stops on this request, and works on others. "
                  + (hung ? "It gave no answer in time." : account),
              hung);
      turns.addFirst(
          () -> {
            answer(() -> connection.ask(other), false);
            troublesInARow = 0;
            isKnownToHang |= hung;
            findings.put(request, finding);
            outcome.completeExceptionally(finding);
          },
          unhealthy -> {
            abandon(unhealthy);
            fail(outcome, firstAccount);
          });
    }
  }

  private Map<String, @Nullable Object> answer(
      Supplier<Map<String, @Nullable Object>> call, boolean isHasty) {
    if (!running) {
      start();
    }
    long asked = System.nanoTime();
    Map<String, @Nullable Object> answer = turns.within(isHasty ? patience() : timeout, call);
    slowestNanos = Math.max(slowestNanos, System.nanoTime() - asked);
    return answer;
  }

  /** Long enough for any answer so far. Before the first, only the start tells how fast it is. */
  private Duration patience() {
    Duration usual =
        Duration.ofNanos(
            (slowestNanos > 0 ? slowestNanos : startNanos) * PATIENCE_IN_SLOWEST_ANSWERS);
    return Collections.min(List.of(timeout, Collections.max(List.of(LEAST_PATIENCE, usual))));
  }

  private Connection.Hello start() {
    long asked = System.nanoTime();
    Connection.Hello started =
        turns.within(Collections.max(List.of(timeout, LEAST_TIME_TO_START)), connection::start);
    startNanos = System.nanoTime() - asked;
    running = true;
    return started;
  }

  private String abandon(Trouble trouble) {
    running = false;
    String stderr = connection.withoutSecrets(connection.abandon());
    return connection.withoutSecrets("The target " + trouble.getMessage())
        + (stderr.isEmpty() ? "" : "\nIts standard error:\n" + stderr);
  }

  private void fail(CompletableFuture<?> outcome, String account) {
    troubles++;
    troublesInARow++;
    if (troublesInARow >= MOST_TROUBLES_IN_A_ROW) {
      giveUp("No answer to " + troublesInARow + " requests in a row. " + account);
    } else if (troubles >= MOST_TROUBLES) {
      giveUp("No answer to " + troubles + " requests. " + account);
    }
    outcome.completeExceptionally(new NoAnswerException(account));
  }

  private void giveUpAsStuck() {
    giveUp(
        "The target is still busy with several requests that timed out, and nothing can stop them"
            + " in this JVM. Give it a longer timeout, or put it behind a driver.");
  }

  private void giveUp(String why) {
    givenUp = why;
    onGivingUp.accept(why);
  }

  void close() {
    if (turns.close()) {
      connection.close();
    } else {
      connection.abandon();
    }
  }
}
