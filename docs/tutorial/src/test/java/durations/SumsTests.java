package durations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.plumbline.harness.Evidence;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecGap;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;

@SpecSection(value = "2", title = "Sums")
class SumsTests {
  @Test
  @Requirement("parts-add-up")
  void hours_and_minutes_add_up() {
    long seconds = Durations.seconds("1h30m");
    Evidence.record("1h30m", "5400", Long.toString(seconds));
    assertEquals(5400, seconds);
  }

  @Test
  @Requirement("unit-once")
  @SpecGap("The reader does not remember which units it has seen")
  void a_repeated_unit_is_rejected() {
    assertThrows(IllegalArgumentException.class, () -> Durations.seconds("1h1h"));
  }
}
