package dev.plumbline.conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;

final class Processes {
  private Processes() {}

  /** Waits a little, since a killed process lingers until its parent or init reaps it. */
  static void assertGone(List<Long> ids) {
    assertThat(ids).isNotEmpty();
    for (long id : ids) {
      ProcessHandle.of(id)
          .filter(process -> process.info().command().isPresent())
          .ifPresent(
              process -> assertThat(process.onExit()).succeedsWithin(Duration.ofSeconds(10)));
    }
  }
}
