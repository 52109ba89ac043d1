package dev.plumbline.conformance.suite.introspection;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "4.2", title = "Schema Introspection")
class IntrospectionSchemaConformanceTests {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        __Schema.description           | String
        __Schema.types                 | [__Type!]!
        __Schema.queryType             | __Type!
        __Schema.mutationType          | __Type
        __Schema.subscriptionType      | __Type
        __Schema.directives            | [__Directive!]!
        __Type.kind                    | __TypeKind!
        __Type.name                    | String
        __Type.description             | String
        __Type.specifiedByURL          | String
        __Type.fields                  | [__Field!]
        __Type.interfaces              | [__Type!]
        __Type.possibleTypes           | [__Type!]
        __Type.enumValues              | [__EnumValue!]
        __Type.inputFields             | [__InputValue!]
        __Type.ofType                  | __Type
        __Type.isOneOf                 | Boolean
        __Field.name                   | String!
        __Field.description            | String
        __Field.args                   | [__InputValue!]!
        __Field.type                   | __Type!
        __Field.isDeprecated           | Boolean!
        __Field.deprecationReason      | String
        __InputValue.name              | String!
        __InputValue.description       | String
        __InputValue.type              | __Type!
        __InputValue.defaultValue      | String
        __InputValue.isDeprecated      | Boolean!
        __InputValue.deprecationReason | String
        __EnumValue.name               | String!
        __EnumValue.description        | String
        __EnumValue.isDeprecated       | Boolean!
        __EnumValue.deprecationReason  | String
        __Directive.name               | String!
        __Directive.description        | String
        __Directive.isRepeatable       | Boolean!
        __Directive.locations          | [__DirectiveLocation!]!
        __Directive.args               | [__InputValue!]!
        """)
  @Requirement("introspection-schema")
  @Editions(
      from = "September2025",
      cases = {"isOneOf", "__InputValue.isDeprecated", "__InputValue.deprecationReason"})
  void each_field_of_the_introspection_types_has_its_specified_type(
      String coordinate, String type) {
    String[] names = coordinate.split("\\.", -1);
    Cargo.type(names[0], "fields { name " + Introspected.TYPE + " }")
        .hasType("__type.fields." + names[1] + ".type", type);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "__Type.fields",
        "__Type.enumValues",
        "__Type.inputFields",
        "__Field.args",
        "__Directive.args"
      })
  @Requirement("introspection-schema")
  @Editions(
      from = "September2025",
      cases = {"inputFields", "args"})
  void each_list_that_can_hide_deprecated_members_has_a_boolean_switch(String coordinate) {
    // In September 2025, section 4.2 makes the argument non-null, and appendix D does not.
    IncludeDeprecatedConformanceTests.expectSwitch(coordinate, "Boolean!", "Boolean");
  }

  @Test
  @Requirement("introspection-schema")
  void the_enum_of_kinds_has_all_eight() {
    Cargo.type("__TypeKind", "enumValues { name }")
        .includes(
            "__type.enumValues",
            "SCALAR OBJECT INTERFACE UNION ENUM INPUT_OBJECT LIST NON_NULL".split(" "));
  }
}
