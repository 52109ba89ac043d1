package dev.plumbline.conformance.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.plumbline.manifest.io.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** The JSON Schema of an answer in the driver protocol. */
final class ProtocolSchema {
  private static final String RESOURCE = "/dev/plumbline/conformance/drivers/protocol.schema.json";
  private static final int MOST_SHOWN = 5;

  private final Schema answer =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(
              Json.write(Map.of("$ref", "#/$defs/answer", "$defs", definitions())),
              InputFormat.JSON);

  /** Each with its place in the answer. */
  List<String> problemsWith(String line) {
    List<String> all =
        answer.validate(line, InputFormat.JSON).stream()
            .map(error -> error.getInstanceLocation() + ": " + error.getMessage())
            .distinct()
            .toList();
    // An answer lacks the members of every other kind of answer, which is no news.
    List<String> inside = all.stream().filter(problem -> problem.startsWith("/")).toList();
    return (inside.isEmpty() ? all : inside).stream().limit(MOST_SHOWN).toList();
  }

  private static Object definitions() {
    try (InputStream in = requireNonNull(ProtocolSchema.class.getResourceAsStream(RESOURCE))) {
      Object whole = requireNonNull(Json.parse(new String(in.readAllBytes(), UTF_8)));
      return requireNonNull(((Map<?, ?>) whole).get("$defs"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
