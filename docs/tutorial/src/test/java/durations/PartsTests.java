package durations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SpecSection(value = "1", title = "Parts")
class PartsTests {
  @ParameterizedTest(name = "{0}")
  @CsvSource({"2h, 7200", "2m, 120", "2s, 2"})
  @Requirement("units")
  void each_unit_has_its_length(String text, long seconds) {
    assertEquals(seconds, Durations.seconds(text));
  }

  @Test
  @Requirement("no-other-unit")
  void days_are_rejected() {
    assertThrows(IllegalArgumentException.class, () -> Durations.seconds("2d"));
  }
}
