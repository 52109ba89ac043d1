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
    return new TargetSession(new Launch.InProcess(target), Duration.ofMillis(300), why -> {});
  }

  @Test
  void a_hang_in_process_is_a_finding_and_no_instance_is_called_from_two_threads() {
    WatchedTarget target = new WatchedTarget();
    try (TargetSession session = start(target)) {
      assertThat(session.ask(Request.of("print"))).containsEntry("hung", true);
    }
    assertThat(target.mostAtOnce).hasValue(1);
  }

  @Test
  void a_misspelt_capability_is_an_error_and_so_is_none() {
    assertThatThrownBy(() -> start(new WatchedTarget("print", "excute")))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("\"excute\". Did you mean \"execute\"?");
    assertThatThrownBy(() -> start(new WatchedTarget(new String[0])))
        .hasMessageContaining("no capabilities");
  }
}
