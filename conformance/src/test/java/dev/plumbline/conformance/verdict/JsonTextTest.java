package dev.plumbline.conformance.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.manifest.io.Json;
import org.junit.jupiter.api.Test;

class JsonTextTest {
  @Test
  void what_fits_a_line_is_shown_as_compact_json() {
    Object value = JsonText.read("{a: [1, 2.5, null, true, {}], 'b\"': 'å\\n', c: []}");
    assertThat(JsonText.show(value)).isEqualTo(Json.write(value));
  }

  @Test
  void only_what_does_not_fit_is_broken_up() {
    String text = "x".repeat(80);
    assertThat(JsonText.show(JsonText.read("{a: {b: 1}, c: ['" + text + "', []]}")))
        .isEqualTo("{\n  \"a\": {\"b\":1},\n  \"c\": [\n    \"" + text + "\",\n    []\n  ]\n}");
  }
}
