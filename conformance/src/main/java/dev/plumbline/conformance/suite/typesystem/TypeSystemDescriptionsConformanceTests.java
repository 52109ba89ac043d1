package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.typesystem.Responses.valueAt;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@SpecSection(value = "3.2", title = "Type System Descriptions")
class TypeSystemDescriptionsConformanceTests {

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("definitions-can-be-described")
  void a_type_s_description_is_available_through_introspection(Kind kind) {
    request(
            kind.rootUsing("Subject") + "\"Kept dry.\" " + kind.named("Subject"),
            "{ __type(name: \"Subject\") { description } }")
        .expectData("{__type: {description: 'Kept dry.'}}");
  }

  @Test
  @Requirement("definitions-can-be-described")
  void the_schema_s_description_is_available_through_introspection() {
    request(Kind.QUERY + "\"The depot.\" schema { query: Query }", "{ __schema { description } }")
        .expectData("{__schema: {description: 'The depot.'}}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OBJECT       | type Subject { "Dry." size: Int }      | fields
          INTERFACE    | interface Subject { "Dry." size: Int } | fields
          INPUT_OBJECT | input Subject { "Dry." size: Int }     | inputFields
          ENUM         | enum Subject { "Dry." SMALL }          | enumValues
          """)
  @Requirement("definitions-can-be-described")
  void a_member_s_description_is_available_through_introspection(
      Kind kind, String definition, String list) {
    request(
            kind.rootUsing("Subject") + definition,
            "{ __type(name: \"Subject\") { members: " + list + " { description } } }")
        .expectData("{__type: {members: [{description: 'Dry.'}]}}");
  }

  @Test
  @Requirement("definitions-can-be-described")
  void an_argument_s_description_is_its_own() {
    request(
            "type Query { \"Outer.\" stock(\"Inner.\" shelf: Int): Int }",
            "{ __type(name: \"Query\") { fields { description args { description } } } }")
        .expectData(
            "{__type: {fields: [{description: 'Outer.', args: [{description: 'Inner.'}]}]}}");
  }

  @Test
  @Requirement("definitions-can-be-described")
  void a_directive_s_description_is_available_through_introspection() {
    Map<String, String> audited = Map.of("name", "audited", "description", "Logged.");
    request(
            Kind.QUERY + "\"Logged.\" directive @audited on FIELD",
            "{ __schema { directives { name description } } }")
        .send()
        .satisfies(
            "@audited with the description \"Logged.\"",
            response ->
                valueAt(response, "__schema.directives") instanceof List<?> all
                    && all.contains(audited));
  }

  @Test
  @Requirement("descriptions-are-markdown")
  void markdown_in_a_description_reaches_the_client_unchanged() {
    String schema =
        """
        \"""
        # Stock

        - counted *daily*
          - see [the rota](rota.md) & <b>ask</b>
        \"""
        type Query { stock: Int }
        """;
    request(schema, "{ __type(name: \"Query\") { description } }")
        .expectData(
            "{__type: {description: '# Stock\\n\\n- counted *daily*\\n"
                + "  - see [the rota](rota.md) & <b>ask</b>'}}");
  }
}
