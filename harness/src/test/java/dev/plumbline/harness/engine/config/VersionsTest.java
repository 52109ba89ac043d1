package dev.plumbline.harness.engine.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VersionsTest {
  private static Optional<String> ofJUnit(String jupiter, String platform) {
    return Versions.ofJUnit(
        Map.of("junit-jupiter-api", jupiter, "junit-platform-engine", platform));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.22.2", "3.0.0-M4"})
  void anOldSurefireIsRefusedWithTheLowestThatWorks(String version) {
    assertThat(Versions.ofSurefire(version).orElseThrow()).contains(version, "3.0.0-M5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.0.0-M5", "3.0.0", "3.6.1"})
  void aLaterSurefireIsAccepted(String version) {
    assertThat(Versions.ofSurefire(version)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"5.10.5, 1.10.5", "5.12.2, 1.12.2", "6.1.3, 6.1.3"})
  void oneReleaseOfJUnitIsAccepted(String jupiter, String platform) {
    assertThat(ofJUnit(jupiter, platform)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"5.9.3, 1.9.3", "5.11.4, 6.1.3"})
  void anOldOrMixedJUnitIsRefusedWithItsVersionsAndTheCure(String jupiter, String platform) {
    assertThat(ofJUnit(jupiter, platform).orElseThrow()).contains(jupiter, platform, "junit-bom");
  }
}
