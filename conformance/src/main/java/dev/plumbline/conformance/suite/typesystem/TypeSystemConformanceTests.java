package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaAcceptedOrExplained;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3", title = "Type System")
class TypeSystemConformanceTests {

  @Test
  void a_definition_can_refer_to_those_after_it() {
    String schema =
        """
        schema { query: Depot }
        type Depot { crate(speed: Speed): Crate @audited }
        type Crate implements Sized { size: Int }
        interface Sized { size: Int }
        enum Speed { SLOW }
        directive @audited on FIELD_DEFINITION
        """;
    request(schema, "{ crate(speed: SLOW) { size } }")
        .root("{crate: {size: 4}}")
        .expectData("{crate: {size: 4}}");
  }

  @Test
  void a_definition_can_refer_to_those_before_it() {
    String schema =
        """
        directive @audited on FIELD_DEFINITION
        enum Speed { SLOW }
        interface Sized { size: Int }
        type Crate implements Sized { size: Int }
        type Depot { crate(speed: Speed): Crate @audited }
        schema { query: Depot }
        """;
    request(schema, "{ crate(speed: SLOW) { size } }")
        .root("{crate: {size: 4}}")
        .expectData("{crate: {size: 4}}");
  }

  @Test
  void the_type_system_decides_whether_an_operation_is_valid() {
    expectErrors("type Query { stock: Int }", "{ price }").fixedBy("price", "stock");
    expectErrors("type Query { price: Int }", "{ stock }").fixedBy("stock", "price");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query Stock { ping }",
        "fragment Part on Query { ping }",
        "extend type Query { stock: Int }"
      })
  @Requirement("schema-tool-explains-refusal")
  void what_is_no_type_system_definition_is_allowed_or_refused_with_a_message(String extra) {
    expectValidSchema(Kind.QUERY);
    expectSchemaAcceptedOrExplained(Kind.QUERY + extra);
  }
}
