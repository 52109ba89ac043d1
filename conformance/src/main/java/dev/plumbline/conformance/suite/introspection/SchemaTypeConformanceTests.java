package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.suite.introspection.Introspected.introspect;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "4.2.1", title = "The __Schema Type")
class SchemaTypeConformanceTests {
  private static final String TYPES = "{ __schema { types { name } } }";
  private static final String DIRECTIVES = "{ __schema { directives { name } } }";
  private static final String ROOTS =
      "{ __schema { queryType { name } mutationType { name } subscriptionType { name } } }";

  @Test
  @Requirement("schema-description")
  void the_description_is_that_of_the_schema_and_not_of_its_root_type() {
    introspect(
            "\"The port\" schema { query: Query } \"The root\" type Query { tide: Int }",
            "{ __schema { description } }")
        .hasOrWithholds("__schema.description", "The port");
  }

  @Test
  @Requirement("root-types")
  void root_types_with_the_default_names_are_reported() {
    introspect("type Query { a: Int } type Mutation { b: Int } type Subscription { c: Int }", ROOTS)
        .has("__schema.queryType.name", "Query")
        .has("__schema.mutationType.name", "Mutation")
        .has("__schema.subscriptionType.name", "Subscription");
  }

  @Test
  @Requirement("root-types")
  void root_types_with_other_names_are_reported() {
    introspect(
            """
        schema { subscription: Watching, query: Reading, mutation: Writing }
        type Reading { a: Int } type Writing { b: Int } type Watching { c: Int }
        """,
            ROOTS)
        .has("__schema.queryType.name", "Reading")
        .has("__schema.mutationType.name", "Writing")
        .has("__schema.subscriptionType.name", "Watching");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"mutationType, Subscription", "subscriptionType, Mutation"})
  @Requirement("root-types")
  void a_root_type_that_is_not_supported_is_null(String missing, String present) {
    introspect("type Query { a: Int } type " + present + " { b: Int }", ROOTS)
        .has("__schema." + missing, null);
  }

  @Test
  @Requirement("root-types")
  void a_type_with_a_default_name_that_the_schema_definition_leaves_out_is_no_root() {
    introspect(
            """
        schema { query: Query }
        type Query { a: Mutation, b: Subscription }
        type Mutation { c: Int } type Subscription { d: Int }
        """,
            ROOTS)
        .has("__schema.mutationType", null)
        .has("__schema.subscriptionType", null);
  }

  @Test
  @Requirement("types-lists-all-named-types")
  void types_has_each_named_type_of_every_kind_once() {
    introspect(Cargo.SCHEMA, TYPES)
        .includes(
            "__schema.types",
            "Query Hold Load Sealed Crate Cask Goods Unit Berth Knots".split(" "));
  }

  @Test
  @Requirement("types-lists-all-named-types")
  void types_has_no_list_or_non_null_type() {
    introspect(Cargo.SCHEMA, "{ __schema { types { name: kind } } }")
        .excludes("__schema.types", "LIST", "NON_NULL");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "type Mine { weight: Int }",
        "interface Mine { weight: Int }",
        "union Mine = Query",
        "enum Mine { KILO }",
        "input Mine { weight: Int }",
        "scalar Mine"
      })
  @Requirement("types-lists-all-named-types")
  void types_has_a_type_that_nothing_refers_to(String definition) {
    introspect("type Query { tide: Int } " + definition, TYPES).includes("__schema.types", "Mine");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        field type         | type Query { a: [[Float!]] }
        field argument     | type Query { a(b: [Float!]): Int }
        input field        | type Query { a(b: In): Int } input In { c: Float }
        directive argument | type Query { a: Int } directive @mark(b: Float) on FIELD
        union member       | type Query { a: U } union U = T type T { b: Float }
        implementation     | type Query { a: I } interface I { b: Int } type T implements I { b: Int, c: Float }
        mutation root      | type Query { a: Int } type Mutation { b: Float }
        subscription root  | type Query { a: Int } type Subscription { b: Float }
        deprecated field   | type Query { a: Int, b: Float @deprecated }
        """)
  @Requirement("reachable-types-are-listed")
  void types_has_a_type_that_is_found_in_only_one_way(String way, String schema) {
    introspect(schema, TYPES).includes("__schema.types", "Float");
  }

  @Test
  @Requirement("reachable-types-are-listed")
  void types_has_the_introspection_types_and_the_scalars_that_they_use() {
    introspect("type Query { tide: Int }", TYPES)
        .includes("__schema.types", "__Schema", "__Type", "__TypeKind", "__Field", "__InputValue")
        .includes("__schema.types", "__EnumValue", "__Directive", "__DirectiveLocation")
        .includes("__schema.types", "String", "Boolean");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"FIELD", "OBJECT", "QUERY | ENUM_VALUE"})
  @Requirement("directives-lists-all-directives")
  void directives_has_a_custom_directive_used_or_not(String locations) {
    introspect("type Query { tide: Int } directive @mark on " + locations, DIRECTIVES)
        .includes("__schema.directives", "mark");
  }

  @Test
  @Requirement("directives-lists-all-directives")
  void directives_has_the_built_in_ones_that_a_query_can_use() {
    introspect(
            "type Query { tide: Int } directive @mark on FIELD",
            "{ __schema @skip(if: false) @include(if: true) { directives { name } } }")
        .includes("__schema.directives", "skip", "include");
  }

  @Test
  @Requirement("directives-lists-all-directives")
  void directives_has_deprecated_where_the_schema_uses_it() {
    introspect("type Query { a: Int, b: Int @deprecated }", DIRECTIVES)
        .includes("__schema.directives", "deprecated");
  }
}
