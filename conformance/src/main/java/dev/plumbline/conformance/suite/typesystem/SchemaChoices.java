package dev.plumbline.conformance.suite.typesystem;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.plumbline.conformance.session.CurrentTarget;
import dev.plumbline.conformance.target.Request;
import dev.plumbline.harness.Evidence;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For schema text that a target is free to accept or to refuse. */
final class SchemaChoices {
  private static final String EXPECTED = "accepted, or refused with a message in each error";

  private SchemaChoices() {}

  static void expectAcceptedOrExplained(String schema) {
    Map<String, @Nullable Object> answer =
        CurrentTarget.get().ask(Request.of("build-schema").with("schema", schema));
    Object errors = answer.get("errors");
    String actual = errors == null ? "exception: " + answer.get("exception") : "errors: " + errors;
    Evidence.record(schema, EXPECTED, actual);
    assertTrue(
        errors instanceof List<?> list && list.stream().allMatch(SchemaChoices::hasMessage),
        () -> "Input:\n%s\nExpected:\n%s\nActual:\n%s".formatted(schema, EXPECTED, actual));
  }

  private static boolean hasMessage(@Nullable Object error) {
    return error instanceof Map<?, ?> map
        && map.get("message") instanceof String text
        && !text.isBlank();
  }
}
