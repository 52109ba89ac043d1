package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.2.1.1", title = "Operation Type Existence")
class OperationTypeExistenceConformanceTests {
  private static final String QUERY_ONLY = "type Query { tide: Int }\n";

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"mutation", "subscription"})
  @Requirement("root-type-exists")
  void an_anonymous_operation_without_a_root_type_is_invalid(String kind) {
    expectErrors(QUERY_ONLY, kind + " { tide }").byRule("5.2.1.1").fixedBy(kind, "query");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"mutation", "subscription"})
  @Requirement("root-type-exists")
  void every_operation_of_a_document_needs_its_root_type(String kind) {
    expectErrors(QUERY_ONLY, "query First { tide } " + kind + " Second { tide }")
        .byRule("5.2.1.1")
        .fixedBy(kind, "query");
  }

  @Test
  @Requirement("root-type-exists")
  void a_mutation_that_selects_only_the_type_name_still_needs_a_root_type() {
    expectErrors(QUERY_ONLY, "mutation { __typename }")
        .byRule("5.2.1.1")
        .fixedBy("mutation", "query");
  }

  @Test
  @Requirement("root-type-exists")
  void a_mutation_root_type_does_not_serve_subscriptions() {
    expectErrors(QUERY_ONLY + "type Mutation { tide: Int }", "subscription { tide }")
        .byRule("5.2.1.1")
        .fixedBy("subscription", "mutation");
  }

  @Test
  @Requirement("root-type-exists")
  void a_subscription_root_type_does_not_serve_mutations() {
    expectErrors(QUERY_ONLY + "type Subscription { tide: Int }", "mutation { tide }")
        .byRule("5.2.1.1")
        .fixedBy("mutation", "subscription");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"mutation, Mutation", "subscription, Subscription"})
  @Requirement("root-type-exists")
  void a_type_with_the_default_name_is_no_root_if_the_schema_definition_leaves_it_out(
      String kind, String type) {
    String schema =
        "schema { query: Query } type Query { tide: Int, other: %s } type %s { tide: Int }"
            .formatted(type, type);
    expectErrors(schema, kind + " { tide }").byRule("5.2.1.1").fixedBy(kind, "query");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"query { read }", "mutation { write }", "subscription { watch }"})
  @Requirement("root-type-exists")
  void a_root_type_may_have_any_name(String document) {
    expectValid(
        """
        schema { query: Reading, mutation: Writing, subscription: Watching }
        type Reading { read: Int }
        type Writing { write: Int }
        type Watching { watch: Int }
        """,
        document);
  }

  @Test
  @Requirement("only-query-is-required")
  void a_schema_needs_a_query_root_type_and_no_other() {
    expectSchemaErrors("type Mutation { tide: Int }").unlike(QUERY_ONLY);
  }
}
