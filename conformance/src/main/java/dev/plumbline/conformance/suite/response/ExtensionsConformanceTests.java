package dev.plumbline.conformance.suite.response;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@SpecSection(value = "7.1.7", title = "Extensions")
class ExtensionsConformanceTests {

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({
    "extensions-is-a-map",
    "7.1.1/result-may-have-extensions",
    "7.1.3/request-error-result-may-have-extensions"
  })
  void extensions_is_left_out_or_is_a_map(Outcome outcome) {
    outcome
        .send()
        .satisfies(
            "no extensions entry, or a map",
            it ->
                !it.response().containsKey("extensions")
                    || it.response().get("extensions") instanceof Map);
  }
}
