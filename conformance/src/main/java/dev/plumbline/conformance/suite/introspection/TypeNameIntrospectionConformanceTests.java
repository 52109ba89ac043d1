package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.introspection.Introspected.introspect;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "4.1", title = "Type Name Introspection")
class TypeNameIntrospectionConformanceTests {
  private static final String SCHEMA =
      """
        schema { query: Reading, mutation: Writing, subscription: Watching }
        type Reading { crate: Crate, load: Load, goods: Goods, loads: [Load], stacks: [[Goods]] }
        type Writing { stow: Load }
        type Watching { arrival: Load }
        interface Load { weight: Int }
        type Crate implements Load { weight: Int }
        type Cask implements Load { weight: Int }
        union Goods = Crate | Cask
        """;

  @ParameterizedTest(name = "{0}")
  @CsvSource({"query, Reading", "mutation, Writing"})
  @Requirement("typename-is-concrete-type")
  void at_the_root_it_names_the_root_type(String operation, String type) {
    request(SCHEMA, operation + " { __typename }").expectData("{__typename: '" + type + "'}");
  }

  @Test
  @Requirement("typename-is-concrete-type")
  void on_an_object_it_names_that_type() {
    request(SCHEMA, "{ crate { __typename } }")
        .root("{crate: {}}")
        .expectData("{crate: {__typename: 'Crate'}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"load", "goods"})
  @Requirement("typename-is-concrete-type")
  void on_an_abstract_type_it_names_the_concrete_type(String field) {
    request(SCHEMA, "{ it: " + field + " { __typename } }")
        .root("{" + field + ": {'$type': 'Cask'}}")
        .expectData("{it: {__typename: 'Cask'}}");
  }

  @Test
  @Requirement("typename-is-concrete-type")
  void each_list_item_has_its_own_type_name() {
    request(SCHEMA, "{ loads { __typename } stacks { __typename } }")
        .root("{loads: [{'$type': 'Cask'}, {'$type': 'Crate'}], stacks: [[{'$type': 'Crate'}]]}")
        .expectData(
            """
        {loads: [{__typename: 'Cask'}, {__typename: 'Crate'}],
         stacks: [[{__typename: 'Crate'}]]}
        """);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ crate { ... on Load { __typename } } }",
        "{ crate { ...A } } fragment A on Goods { __typename }"
      })
  @Requirement("typename-is-concrete-type")
  void inside_a_fragment_on_an_abstract_type_it_still_names_the_concrete_type(String document) {
    request(SCHEMA, document).root("{crate: {}}").expectData("{crate: {__typename: 'Crate'}}");
  }

  @Test
  @Requirement("typename-is-concrete-type")
  void it_takes_an_alias_and_directives_like_any_field() {
    request(SCHEMA, "{ kind: __typename __typename @skip(if: true) }")
        .expectData("{kind: 'Reading'}");
  }

  @Test
  @Requirement("typename-is-concrete-type")
  void it_works_below_the_root_of_a_mutation() {
    request(SCHEMA, "mutation { stow { __typename } }")
        .root("{stow: {'$type': 'Cask'}}")
        .expectData("{stow: {__typename: 'Cask'}}");
  }

  @Test
  @Requirement("not-at-subscription-root")
  void a_subscription_may_ask_for_it_anywhere_but_at_its_root() {
    expectErrors(SCHEMA, "subscription { __typename }")
        .unlike("subscription { arrival { __typename } }");
  }

  @Test
  @Requirement("typename-is-concrete-type")
  void it_works_on_the_introspection_types() {
    introspect(
            Cargo.SCHEMA,
            """
        {
          __schema { __typename directives { name __typename } }
          crate: __type(name: "Crate") {
            __typename
            fields { name __typename args { name __typename } }
          }
          unit: __type(name: "Unit") { enumValues { name __typename } }
        }
        """)
        .has("__schema.__typename", "__Schema")
        .has("__schema.directives.skip.__typename", "__Directive")
        .has("crate.__typename", "__Type")
        .has("crate.fields.weight.__typename", "__Field")
        .has("crate.fields.weight.args.unit.__typename", "__InputValue")
        .has("unit.enumValues.TON.__typename", "__EnumValue");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Reading", "Writing", "Crate", "Load", "__Type"})
  @Requirement("typename-is-implicit")
  void it_is_not_listed_among_the_fields_of_a_type(String type) {
    Cargo.type(SCHEMA, type, "fields(includeDeprecated: true) { name }")
        .excludes("__type.fields", "__typename");
  }
}
