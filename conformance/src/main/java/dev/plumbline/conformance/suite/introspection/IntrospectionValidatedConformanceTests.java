package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a target that only validates can be asked about the introspection schema. */
@SpecSection(value = "4.2", title = "Schema Introspection")
class IntrospectionValidatedConformanceTests {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          schema description      | { __schema { description } }
          roots                   | { __schema { queryType { name } mutationType { name } subscriptionType { name } } }
          field                   | { __schema { types { fields { name description type { name } isDeprecated deprecationReason } } } }
          field arguments         | { __schema { types { fields { args(includeDeprecated: true) { name } } } } }
          input value             | { __schema { types { inputFields { name description type { name } defaultValue } } } }
          input value deprecation | { __schema { types { inputFields { isDeprecated deprecationReason } } } }
          enum value              | { __schema { types { enumValues { name description isDeprecated deprecationReason } } } }
          directive               | { __schema { directives { name description locations isRepeatable } } }
          directive arguments     | { __schema { directives { args(includeDeprecated: true) { name } } } }
          fragments               | { __schema { ...S } } fragment S on __Schema { types { ... on __Type { name } } }
          variable for the name   | query ($name: String!) { __type(name: $name) { name } }
          """)
  @Requirement("introspection-schema")
  @Editions(
      from = "September2025",
      cases = {"arguments", "input-value-deprecation"})
  void what_the_introspection_schema_defines_can_be_selected(String label, String document) {
    expectValid(document);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unknown field                  | { __schema { tide } }                                           | tide          | __typename
          no subselection                | { __schema { types } }                                          | types         | types { name }
          subselection on an enum        | { __schema { types { kind { name } } } }                        | kind { name } | kind
          impossible fragment            | { __schema { ... on __Type { __typename } } }                   | __Type        | __Schema
          conflicting names              | { __type(name: "Tug") { kind } __type(name: "Ferry") { kind } } | Ferry         | Tug
          """)
  @Requirement("introspection-schema")
  void introspection_is_validated_as_any_other_selection_is(
      String label, String document, String wrong, String right) {
    expectErrors(document).fixedBy(wrong, right);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name left out                  | { __type { kind } }                                             | __type        | __type(name: "Tug")
          name of another type           | { __type(name: 7) { kind } }                                    | 7             | "Tug"
          nullable variable for the name | query ($n: String) { __type(name: $n) { kind } }                | String        | String!
          schema below the root          | { tug { __schema { __typename } } }                             | tug           | ...
          type at a mutation root        | mutation { __type(name: "Tug") { kind } }                       | mutation      | query
          """)
  @Requirement("meta-fields-on-query-root")
  void the_meta_fields_have_their_place_and_their_argument(
      String label, String document, String wrong, String right) {
    expectErrors(document).fixedBy(wrong, right);
  }
}
