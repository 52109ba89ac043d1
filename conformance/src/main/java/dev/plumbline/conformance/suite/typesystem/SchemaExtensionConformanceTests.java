package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.3.2", title = "Schema Extension")
class SchemaExtensionConformanceTests {
  private static final String BASE =
      """
      schema { query: Reads }
      type Reads { stock: Int }
      type Writes { restock: Int }
      type Feeds { arrivals: Int }
      """;

  @Test
  void an_extension_adds_a_mutation_root() {
    request(BASE + "extend schema { mutation: Writes }", "mutation { restock }")
        .root("{restock: 5}")
        .expectData("{restock: 5}");
  }

  @Test
  void an_extension_adds_a_subscription_root() {
    request(BASE + "extend schema { subscription: Feeds }", "subscription { arrivals }")
        .root("{arrivals: {$stream: [{arrivals: 5}], then: 'complete'}}")
        .expectEvents(1)
        .event(0, "{arrivals: 5}");
  }

  @Test
  void several_extensions_add_up() {
    request(
            BASE + "extend schema { mutation: Writes } extend schema { subscription: Feeds }",
            "{ __schema { mutationType { name } subscriptionType { name } } }")
        .expectData(
            "{__schema: {mutationType: {name: 'Writes'}, subscriptionType: {name: 'Feeds'}}}");
  }

  @Test
  @Requirement("schema-already-defined")
  void there_has_to_be_a_schema_to_extend() {
    expectSchemaErrors("type Reads { stock: Int } extend schema { query: Reads }")
        .fixedBy("extend ", "");
  }

  @Test
  void an_extension_cannot_give_an_operation_a_second_root() {
    expectSchemaErrors(BASE + "extend schema { query: Writes }")
        .fixedBy("query: Writes", "mutation: Writes");
  }

  @Test
  void two_extensions_cannot_each_give_an_operation_a_root() {
    expectSchemaErrors(
            BASE + "extend schema { mutation: Writes } extend schema { mutation: Feeds }")
        .fixedBy("mutation: Feeds", "subscription: Feeds");
  }

  @Test
  @Requirement("3.3.1/mutation-root-is-object")
  void an_added_root_is_an_object_type() {
    expectSchemaErrors(BASE + "input Order { size: Int } extend schema { mutation: Order }")
        .fixedBy("input", "type");
  }

  @Test
  @Requirement("3.3.1/root-types-differ")
  void an_added_root_differs_from_the_others() {
    expectSchemaErrors(BASE + "extend schema { mutation: Reads }")
        .fixedBy("mutation: Reads", "mutation: Writes");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "schema @tag { query: Query } extend schema @tag",
        "schema { query: Query } extend schema @tag extend schema @tag"
      })
  @Requirement("directive-not-repeated")
  void only_a_repeatable_directive_can_be_applied_again(String definitions) {
    expectSchemaErrors(Kind.QUERY + "directive @tag on SCHEMA\n" + definitions)
        .fixedBy(" on ", " repeatable on ");
  }

  @Test
  @Requirement("directive-not-repeated")
  void an_extension_can_apply_another_directive() {
    String definitions =
        """
        directive @tag on SCHEMA
        directive @mark on SCHEMA
        schema @tag { query: Query }
        extend schema @mark
        """;
    expectValidSchema(Kind.QUERY + definitions);
  }
}
