package dev.plumbline.site.internal.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.harness.gate.Expected;
import dev.plumbline.harness.results.Run;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestTaskFiltersTest {
  @ParameterizedTest
  @CsvSource({
    "LockTests, true",
    "LockTests.opens, true",
    "a.b.LockTests, true",
    "a.*, true",
    "*Lock*, true",
    "*.opens, true",
    "Lock*.op*, true",
    "b.LockTests, false",
    "Lock, false",
    "LockTests.closes, false",
    "ockTests, false",
    "Tests, false"
  })
  void patterns_take_a_class_or_a_method_with_or_without_its_package(
      String pattern, boolean matches) {
    Expected test =
        new Expected(
            new Run.NotRun("LockTests#opens", "1", List.of(), "a.b.LockTests"), Set.of(), "");

    assertThat(TestTaskFilters.matching(List.of(pattern)).test(test)).isEqualTo(matches);
  }
}
