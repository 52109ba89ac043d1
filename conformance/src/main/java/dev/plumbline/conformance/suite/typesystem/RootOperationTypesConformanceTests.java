package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.3.1", title = "Root Operation Types")
class RootOperationTypesConformanceTests {
  private static final String ROOTS =
      """
      type Reads { stock: Int }
      type Writes { restock: Int }
      type Feeds { arrivals: Int }
      """;
  private static final String DEFAULT_ROOTS =
      """
      type Query { stock: Int }
      type Mutation { restock: Int }
      type Subscription { arrivals: Int }
      """;
  private static final String ROOT_NAMES =
      "{ __schema { q: queryType { name } m: mutationType { name } s: subscriptionType { name } } }";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          no default name | type Reads { stock: Int } | Reads | Query
          wrong case | type query { stock: Int } | query | Query
          mutation only | type Mutation { stock: Int } | Mutation | Query
          definition without it | schema { mutation: Reads } type Reads { stock: Int } | mutation | query
          """)
  @Requirement("query-root-is-object")
  void a_schema_needs_a_query_root(String label, String schema, String wrong, String right) {
    expectSchemaErrors(schema).fixedBy(wrong, right);
  }

  @Test
  @Requirement("query-root-is-object")
  void a_type_named_query_does_not_complete_a_schema_definition() {
    expectSchemaErrors(DEFAULT_ROOTS + "schema { mutation: Mutation }")
        .fixedBy("schema {", "schema { query: Query");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OBJECT")
  @Requirement("query-root-is-object")
  void the_query_root_is_an_object_type(Kind kind) {
    expectObjectRoot("schema { query: Root }", kind);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OBJECT")
  @Requirement("mutation-root-is-object")
  void the_mutation_root_is_an_object_type(Kind kind) {
    expectObjectRoot("schema { query: Query mutation: Root }", kind);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OBJECT")
  @Requirement("subscription-root-is-object")
  void the_subscription_root_is_an_object_type(Kind kind) {
    expectObjectRoot("schema { query: Query subscription: Root }", kind);
  }

  @Test
  @Requirement("query-root-is-object")
  void a_query_root_by_default_name_is_an_object_type() {
    expectSchemaErrors("interface Query { stock: Int }").fixedBy("interface", "type");
  }

  @Test
  @Requirement("mutation-root-is-object")
  void a_mutation_root_by_default_name_is_an_object_type() {
    expectSchemaErrors(Kind.QUERY + "input Mutation { stock: Int }").fixedBy("input", "type");
  }

  @Test
  @Requirement("subscription-root-is-object")
  void a_subscription_root_by_default_name_is_an_object_type() {
    expectSchemaErrors(Kind.QUERY + "interface Subscription { stock: Int }")
        .fixedBy("interface", "type");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          query and mutation        | query: Reads mutation: Reads subscription: Feeds
          query and subscription    | query: Reads mutation: Writes subscription: Reads
          mutation and subscription | query: Reads mutation: Writes subscription: Writes
          """)
  @Requirement("root-types-differ")
  void no_type_is_the_root_of_two_operations(String pair, String roots) {
    expectSchemaErrors(ROOTS + "schema { " + roots + " }")
        .fixedBy(roots, "query: Reads mutation: Writes subscription: Feeds");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          query | query: Reads query: Writes | query: Writes
          mutation | query: Reads mutation: Writes mutation: Feeds | mutation: Feeds
          subscription | query: Reads subscription: Writes subscription: Feeds | subscription: Feeds
          """)
  @Requirement("one-root-for-each-operation")
  void an_operation_has_only_one_root(String operation, String roots, String second) {
    expectSchemaErrors(ROOTS + "schema { " + roots + " }").fixedBy(second, "");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "schema { query: Reads }",
        "schema { query: Writes }",
        "schema { mutation: Writes }"
      })
  @Requirement("one-schema-definition")
  void a_document_has_at_most_one_schema_definition(String second) {
    String first = ROOTS + "schema { query: Reads }\n";
    expectSchemaErrors(first + second).unlike(first);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"mutation: Writes", "subscription: Feeds"})
  @Requirement("one-schema-definition")
  void a_complete_schema_definition_cannot_follow_one_with_other_roots(String root) {
    expectSchemaErrors(ROOTS + "schema { " + root + " } schema { query: Reads }")
        .fixedBy("} schema {", "");
  }

  @Test
  @Requirement({"mutation-root-optional", "subscription-root-optional"})
  void a_query_root_is_enough() {
    request(Kind.QUERY, ROOT_NAMES)
        .expectData("{__schema: {q: {name: 'Query'}, m: null, s: null}}");
  }

  @Test
  @Requirement("no-root-no-operation")
  void without_a_mutation_root_no_mutation_runs() {
    request(Kind.QUERY, "mutation { ping }").expectRefused();
    request(Kind.QUERY + "type Mutation { ping: Int }", "mutation { ping }")
        .root("{ping: 5}")
        .expectData("{ping: 5}");
  }

  @Test
  @Requirement("no-root-no-operation")
  void without_a_subscription_root_no_subscription_starts() {
    String root = "{ping: {$stream: [{ping: 5}], then: 'complete'}}";
    request(Kind.QUERY, "subscription { ping }").root(root).expectNoStream();
    request(Kind.QUERY + "type Subscription { ping: Int }", "subscription { ping }")
        .root(root)
        .expectEvents(1)
        .event(0, "{ping: 5}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          query        | restock  | stock
          mutation     | arrivals | restock
          subscription | stock    | arrivals
          """)
  @Requirement("operation-selects-from-its-root")
  void an_operation_selects_from_its_own_root(String operation, String foreign, String own) {
    expectErrors(
            ROOTS + "schema { query: Reads mutation: Writes subscription: Feeds }",
            operation + " { " + foreign + " }")
        .fixedBy(foreign, own);
  }

  @Test
  @Requirement("operation-selects-from-its-root")
  void a_schema_definition_names_the_roots_in_any_order() {
    request(ROOTS + "schema { subscription: Feeds query: Reads mutation: Writes }", ROOT_NAMES)
        .expectData("{__schema: {q: {name: 'Reads'}, m: {name: 'Writes'}, s: {name: 'Feeds'}}}");
  }

  @Test
  @Requirement("omit-default-schema-definition")
  void with_default_names_the_schema_definition_can_be_left_out() {
    request(DEFAULT_ROOTS, ROOT_NAMES)
        .expectData(
            "{__schema: {q: {name: 'Query'}, m: {name: 'Mutation'}, s: {name: 'Subscription'}}}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          query        | stock    | restock
          mutation     | restock  | arrivals
          subscription | arrivals | stock
          """)
  @Requirement("default-root-names")
  void without_a_schema_definition_the_default_names_pick_the_roots(
      String operation, String own, String foreign) {
    expectErrors(DEFAULT_ROOTS, operation + " { " + foreign + " }").fixedBy(foreign, own);
  }

  @Test
  @Requirement("default-names-yield-to-definition")
  void a_default_name_makes_no_root_beside_a_schema_definition() {
    request(DEFAULT_ROOTS + "schema { query: Query }", ROOT_NAMES)
        .expectData("{__schema: {q: {name: 'Query'}, m: null, s: null}}");
  }

  @Test
  @Requirement("default-names-yield-to-definition")
  void a_schema_definition_can_give_the_default_names_other_roles() {
    request(
            DEFAULT_ROOTS + "schema { query: Mutation mutation: Subscription subscription: Query }",
            ROOT_NAMES)
        .expectData(
            "{__schema: {q: {name: 'Mutation'}, m: {name: 'Subscription'}, s: {name: 'Query'}}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Mutation", "Subscription"})
  @Requirement("default-names-yield-to-definition")
  void beside_a_schema_definition_a_default_name_is_free_for_any_kind(String name) {
    expectValidSchema(
        "schema { query: Query } type Query { plan: %s } enum %s { SMALL }".formatted(name, name));
  }

  @Test
  void a_root_type_can_be_the_type_of_a_field() {
    request(
            "type Query { stock: Int } type Mutation { restock: Query }",
            "mutation { restock { stock } }")
        .root("{restock: {stock: 9}}")
        .expectData("{restock: {stock: 9}}");
  }

  private static void expectObjectRoot(String definition, Kind otherKind) {
    expectSchemaErrors(Kind.QUERY + otherKind.named("Root") + definition)
        .unlike(Kind.QUERY + Kind.OBJECT.named("Root") + definition);
  }
}
