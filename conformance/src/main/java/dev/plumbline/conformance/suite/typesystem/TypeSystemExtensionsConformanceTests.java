package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaAcceptedOrExplained;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.1", title = "Type System Extensions")
class TypeSystemExtensionsConformanceTests {

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{ ping }", "fragment Part on Query { stock }"})
  @Requirement("extension-tool-explains-refusal")
  void an_executable_definition_is_allowed_or_refused_with_a_message(String executable) {
    String schema = Kind.QUERY + "extend type Query { stock: Int }\n";
    expectValidSchema(schema);
    expectSchemaAcceptedOrExplained(schema + executable);
  }

  @Test
  void extensions_of_the_schema_and_of_its_types_apply_together() {
    String schema =
        """
        schema { query: Query }
        type Query { stock: Int }
        type Changes { restock: Int }
        enum Speed { SLOW }
        extend schema { mutation: Changes }
        extend enum Speed { FAST }
        extend type Changes { ship(speed: Speed): Int }
        """;
    request(schema, "mutation { ship(speed: FAST) }").expectArguments("{speed: 'FAST'}");
  }

  @Test
  void an_extension_can_refer_to_a_type_that_is_defined_after_it() {
    String schema =
        """
        type Query { stock: Int }
        extend type Query { crate: Crate }
        type Crate { size: Int }
        """;
    request(schema, "{ stock crate { size } }")
        .root("{stock: 9, crate: {size: 4}}")
        .expectData("{stock: 9, crate: {size: 4}}");
  }
}
