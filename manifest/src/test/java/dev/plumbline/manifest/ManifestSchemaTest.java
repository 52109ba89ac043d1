package dev.plumbline.manifest;

import static dev.plumbline.manifest.Manifests.HEAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.plumbline.manifest.io.InputException;
import dev.plumbline.manifest.io.Json;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** A schema cannot compare items, so only the reader finds repeats and a "same-as" to nowhere. */
class ManifestSchemaTest {
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(
              Manifest.class.getResourceAsStream("/dev/plumbline/schemas/manifest.schema.json"));
  private static final String ONE = HEAD + "- number: 1\n  title: A\n";

  static Stream<String> good() {
    return Stream.of(
        ManifestFileTest.FULL,
        ONE,
        ONE + "- {number: §5.3., title: 1.50, anchor: , requirements: }",
        ONE + "- {number: 2.10, title: B, normative: 'False', planned: Not yet}",
        ONE + "- {number: a.1, title: B, aliases: [b, 2]}",
        ONE + "  requirements: [{id: é_1.a-b, level: MUST, kind: Rule}, {id: 7, same-as: é_1.a-b}]",
        ONE + "import: {attributes: {draft: , level: 2}, key-phrases: {is an error: must}}",
        ONE + "$schema: manifest.schema.json");
  }

  static Stream<String> bad() {
    return Stream.of(
        HEAD,
        HEAD + " []",
        ONE.replace("format: 1", "format: 2"),
        ONE.replace("format: 1", ""),
        ONE.replace("id: demo, ", ""),
        ONE.replace("id: demo", "id: demo, colour: red"),
        ONE + "colour: red",
        ONE + "import: {sorce: a.md}",
        ONE + "import: {attributes: [a]}",
        ONE + "import: {key-phrases: {is an error: fatal}}",
        ONE + "import: {keep-words: some}",
        ONE + "- number: 2",
        ONE + "- {number: two, title: B}",
        ONE + "- {number: -1, title: B}",
        ONE + "- {number: 2, title: ' '}",
        ONE + "  plannd: Later",
        ONE + "  planned: false",
        ONE + "  planned: No",
        ONE + "  planned:",
        ONE + "  normative: maybe",
        ONE + "  note: [a]",
        ONE + "  aliases: a",
        ONE + "  requirements: x",
        ONE + "  requirements: [{level: must}]",
        ONE + "  requirements: [{id: a b}]",
        ONE + "  requirements: [{id: a, level: ought}]",
        ONE + "  requirements: [{id: a, kind: law}]",
        ONE + "  requirements: [{id: a, same-as: }]",
        ONE + "  requirements: [{id: a, untestable: true}]",
        ONE + "  requirements: [{id: a, sumary: b}]");
  }

  @ParameterizedTest
  @MethodSource("good")
  void both_accept(String yaml) {
    assertThat(Manifests.parse(yaml).sections()).isNotEmpty();
    assertThat(complaints(yaml)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("bad")
  void both_refuse(String yaml) {
    assertThatThrownBy(() -> Manifests.parse(yaml)).isInstanceOf(InputException.class);
    assertThat(complaints(yaml)).isNotEmpty();
  }

  @Test
  void the_json_form_fits_the_schema() {
    String json = ManifestDocument.parse(ManifestFileTest.FULL, "m.yaml").toJson();
    assertThat(SCHEMA.validate(json, InputFormat.JSON)).isEmpty();
  }

  // As an editor does: by the types of YAML 1.2.
  private static List<?> complaints(String yaml) {
    Load load = new Load(LoadSettings.builder().setSchema(new CoreSchema()).build());
    return SCHEMA.validate(Json.write(load.loadFromString(yaml)), InputFormat.JSON);
  }
}
