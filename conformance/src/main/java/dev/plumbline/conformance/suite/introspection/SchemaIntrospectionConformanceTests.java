package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.introspection.Introspected.introspect;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "4.2", title = "Schema Introspection")
class SchemaIntrospectionConformanceTests {
  private static final String RENAMED_ROOT =
      """
        schema { query: Port }
        type Port { tide: Int, again: Port }
        """;

  @Test
  @Requirement("meta-fields-on-query-root")
  void the_meta_fields_belong_to_the_query_root_type_whatever_its_name() {
    request(RENAMED_ROOT, "{ __schema { queryType { name } } __type(name: \"Port\") { kind } }")
        .expectData("{__schema: {queryType: {name: 'Port'}}, __type: {kind: 'OBJECT'}}");
  }

  @Test
  @Requirement("meta-fields-on-query-root")
  void the_meta_fields_come_with_that_type_below_the_root_too() {
    request(RENAMED_ROOT, "{ again { __schema { __typename } __type(name: \"Port\") { kind } } }")
        .root("{again: {}}")
        .expectData("{again: {__schema: {__typename: '__Schema'}, __type: {kind: 'OBJECT'}}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"__schema { __typename }", "__type(name: \"Port\") { kind }"})
  @Requirement("meta-fields-on-query-root")
  void a_type_that_is_merely_named_query_does_not_have_them(String field) {
    String schema = "schema { query: Port } type Port { inner: Query } type Query { tide: Int }";
    expectErrors(schema, "{ inner { " + field + " } }").fixedBy("inner", "...");
  }

  @Test
  @Requirement("meta-fields-are-implicit")
  void the_meta_fields_are_not_listed_among_the_fields_of_the_root_type() {
    introspect(
            RENAMED_ROOT, "{ __schema { queryType { fields(includeDeprecated: true) { name } } } }")
        .lists("__schema.queryType.fields", "tide", "again");
  }

  @Test
  @Requirement("meta-fields-on-query-root")
  void a_type_can_be_named_by_a_variable() {
    request(Cargo.SCHEMA, "query ($name: String!) { __type(name: $name) { name } }")
        .variables("{name: 'Cask'}")
        .expectData("{__type: {name: 'Cask'}}");
  }

  @Test
  @Requirement("meta-fields-on-query-root")
  void aliases_and_fragments_work_as_in_any_query() {
    request(
            Cargo.SCHEMA,
            """
        { a: __type(name: "Unit") { ...Head } ... { b: __type(name: "Goods") { ...Head } } }
        fragment Head on __Type { title: name kind }
        """)
        .expectData("{a: {title: 'Unit', kind: 'ENUM'}, b: {title: 'Goods', kind: 'UNION'}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Barrel", "crate", "[Crate]", "Crate!", "skip"})
  @Requirement("meta-fields-on-query-root")
  void a_name_that_no_type_has_yields_no_type(String name) {
    // The spec does not say whether an error comes with the null.
    request(Cargo.SCHEMA, "{ __type(name: \"" + name + "\") { name } }")
        .send()
        .hasEither("{__type: null}", "{__type: null}", "__type");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "type Mine { weight: Int }",
        "interface Mine { weight: Int } type Crate implements Mine { weight: Int }",
        "union Mine = Query",
        "enum Mine { KILO }",
        "scalar Mine"
      })
  @Requirement("3.2/definitions-can-be-described")
  void the_description_of_a_type_is_published(String definition) {
    Cargo.type("type Query { mine: Mine } \"Ours alone\" " + definition, "Mine", "description")
        .has("__type.description", "Ours alone");
  }

  @Test
  @Requirement("3.2/definitions-can-be-described")
  void the_description_of_an_input_object_is_published() {
    Cargo.type(
            "type Query { take(it: Mine): Int } \"Ours alone\" input Mine { pier: Int }",
            "Mine",
            "description")
        .has("__type.description", "Ours alone");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("3.2/definitions-can-be-described")
  void the_description_of_a_member_is_published(Member member) {
    member.describedAs("Ours alone").has(member.descriptionPath(), "Ours alone");
  }

  @Test
  @Requirement("3.2/definitions-can-be-described")
  void the_description_of_a_directive_is_published() {
    introspect(
            "type Query { tide: Int } \"Ours alone\" directive @mark on FIELD",
            "{ __schema { directives { name description } } }")
        .has("__schema.directives.mark.description", "Ours alone");
  }

  @Test
  @Requirement("3.2/definitions-can-be-described")
  void the_description_of_the_schema_is_published() {
    introspect("\"Ours alone\" " + RENAMED_ROOT, "{ __schema { description } }")
        .has("__schema.description", "Ours alone");
  }

  @Test
  @Requirement("description-may-be-markdown")
  void markdown_in_a_description_is_not_rendered_or_escaped() {
    Member.OBJECT_FIELD
        .describedAs("*Heavy* <b> & `wet`")
        .hasOrWithholds(Member.OBJECT_FIELD.descriptionPath(), "*Heavy* <b> & `wet`");
  }
}
