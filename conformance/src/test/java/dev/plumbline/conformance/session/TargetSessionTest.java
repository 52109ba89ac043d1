package dev.plumbline.conformance.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.conformance.catalog.Launch;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.harness.NoAnswerException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class TargetSessionTest {
  private static TargetSession start(WatchedTarget target) {
    return new TargetSession(new Launch.InProcess(target), Duration.ofMillis(50), why -> {});
  }

  @Test
  void a_target_in_process_that_timed_out_is_not_called_from_two_threads() {
    WatchedTarget target = new WatchedTarget("print");
    try (TargetSession session = start(target)) {
      for (int i = 0; i < 2; i++) {
        assertThatThrownBy(() -> session.ask(Request.of("print"))).hasMessageContaining("hung");
      }
    }
    assertThat(target.mostAtOnce).hasValue(1);
  }

  @Test
  void a_misspelt_capability_is_an_error_and_so_is_none() {
    assertThatThrownBy(() -> start(new WatchedTarget("print", "excute")))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("\"excute\". Did you mean \"execute\"?");
    assertThatThrownBy(() -> start(new WatchedTarget())).hasMessageContaining("no capabilities");
  }
}
