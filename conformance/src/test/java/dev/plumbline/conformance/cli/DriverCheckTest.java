package dev.plumbline.conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriverCheckTest {
  @TempDir Path notes;

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "faithful, 0, ok  ",
    "accepts, 1, failed ",
    "babbles, 3, nonsense",
    "overtakes, 3, error        pipelining",
    "sloppy, 1, Schema at /errors/0/locations"
  })
  void tells_a_sound_driver_from_a_broken_one(String habit, int exit, String word) {
    Cli cli = Cli.call("driver", "check", FakeDriver.command(habit, notes));

    assertThat(cli.out()).contains(word);
    assertThat(cli.exit()).as(cli.out()).isEqualTo(exit);
  }
}
