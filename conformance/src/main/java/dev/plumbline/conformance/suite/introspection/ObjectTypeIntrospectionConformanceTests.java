package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "4.2.2", title = "The __Type Type")
@Editions(from = "September2025", cases = "isOneOf")
class ObjectTypeIntrospectionConformanceTests {
  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Crate", "Query"})
  @Requirement({"object-kind", "object-name"})
  void an_object_type_has_its_kind_and_name(String name) {
    Cargo.type(name, "kind name").has("__type.kind", "OBJECT").has("__type.name", name);
  }

  @Test
  @Requirement("object-description")
  void an_object_type_has_its_own_description_or_none() {
    Cargo.type("\"Root\" type Query { \"Now\" tide: Int }", "Query", "description")
        .hasOrWithholds("__type.description", "Root");
  }

  @Test
  @Requirement("object-fields")
  void it_lists_its_own_fields_and_those_of_its_interfaces_once() {
    Cargo.type("Crate", "fields { name }").lists("__type.fields", "weight", "seal", "label");
  }

  @Test
  @Requirement("object-fields")
  void it_lists_the_fields_from_its_extensions() {
    Cargo.type(Cargo.SCHEMA + "extend type Hold { deck: Int }", "Hold", "fields { name }")
        .lists("__type.fields", "crates", "deck");
  }

  @Test
  @Requirement("object-fields")
  void deprecated_fields_are_left_out_unless_asked_for() {
    Member.OBJECT_FIELD.expectListed("", "plain");
    Member.OBJECT_FIELD.expectListed("(includeDeprecated: false)", "plain");
  }

  @Test
  @Requirement("object-fields")
  void deprecated_fields_are_listed_when_asked_for() {
    Member.OBJECT_FIELD.expectListed("(includeDeprecated: true)", "plain", "marked");
  }

  @Test
  @Requirement("object-fields")
  void a_variable_can_ask_for_deprecated_fields() {
    request(
            "type Query { old: Int @deprecated }",
            "query ($all: Boolean!) { __type(name: \"Query\") { fields(includeDeprecated: $all) { name } } }")
        .variables("{all: true}")
        .expectData("{__type: {fields: [{name: 'old'}]}}");
  }

  @Test
  @Requirement("object-fields")
  void with_every_field_deprecated_the_list_is_empty_and_not_null() {
    Cargo.type("type Query { old: Int @deprecated }", "Query", "fields { name }")
        .lists("__type.fields");
  }

  @Test
  @Requirement("object-interfaces")
  void it_lists_the_interfaces_that_it_implements() {
    Cargo.type("Crate", "interfaces { name kind }")
        .lists("__type.interfaces", "Load", "Sealed")
        .has("__type.interfaces.Load.kind", "INTERFACE");
  }

  @Test
  @Requirement("object-interfaces")
  void it_lists_the_interfaces_from_its_extensions() {
    Cargo.type(
            Cargo.SCHEMA + "extend type Cask implements Sealed { seal: ID! }",
            "Cask",
            "interfaces { name }")
        .lists("__type.interfaces", "Load", "Sealed");
  }

  @Test
  @Requirement("object-interfaces")
  void without_interfaces_the_list_is_empty_even_for_a_member_of_a_union() {
    Cargo.type("Hold", "interfaces { name }").lists("__type.interfaces");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "specifiedByURL",
        "possibleTypes { name }",
        "enumValues { name }",
        "inputFields { name }",
        "ofType { name }",
        "isOneOf"
      })
  @Requirement("object-others-null")
  void all_else_is_null_for_an_object_type(String selection) {
    Cargo.expectNull("Crate", selection);
  }
}
