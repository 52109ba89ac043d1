package dev.plumbline.conformance.expect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.conformance.target.Request;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TranscriptTest {
  @Test
  void a_failure_is_shown_with_the_shared_schema_and_with_what_its_markers_mean() {
    Request request =
        Request.of("execute")
            .with("schema", SharedSchema.text())
            .with("document", "{ tide }")
            .with("root", Map.of("tide", Map.of("$error", "no")));

    assertThat(Transcript.input(request, true))
        .contains("type Query {", "# $error makes")
        .doesNotContain("$late");
    assertThat(Transcript.input(request, false))
        .contains(SharedSchema.FILE)
        .doesNotContain("type Query {");
  }
}
