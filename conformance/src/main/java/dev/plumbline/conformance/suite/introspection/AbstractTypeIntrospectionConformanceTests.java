package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "4.2.2", title = "The __Type Type")
@Editions(from = "September2025", cases = "isOneOf")
class AbstractTypeIntrospectionConformanceTests {
  private static final String HIERARCHY =
      """
        type Query { load: Load, liquid: Liquid, oil: Oil }
        interface Load { weight: Int }
        interface Liquid implements Load { weight: Int }
        interface Oil implements Liquid & Load { weight: Int }
        type Drum implements Oil & Liquid & Load { weight: Int }
        type Crate implements Load { weight: Int }
        """;

  @Test
  @Requirement({"union-kind", "union-name"})
  void a_union_has_its_kind_and_name() {
    Cargo.type("Goods", "kind name").has("__type.kind", "UNION").has("__type.name", "Goods");
  }

  @Test
  @Requirement("union-description")
  void a_union_has_its_own_description_or_none() {
    Cargo.type(
            "\"Root\" type Query { any: Any } \"Choice\" union Any = Query", "Any", "description")
        .hasOrWithholds("__type.description", "Choice");
  }

  @Test
  @Requirement("union-possible-types")
  void the_possible_types_of_a_union_are_its_members() {
    Cargo.type("Goods", "possibleTypes { name kind }")
        .lists("__type.possibleTypes", "Crate", "Hold")
        .has("__type.possibleTypes.Crate.kind", "OBJECT")
        .has("__type.possibleTypes.Hold.kind", "OBJECT");
  }

  @Test
  @Requirement("union-possible-types")
  void a_union_lists_the_members_from_its_extensions() {
    Cargo.type(Cargo.SCHEMA + "extend union Goods = Cask", "Goods", "possibleTypes { name }")
        .lists("__type.possibleTypes", "Crate", "Hold", "Cask");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "specifiedByURL",
        "fields { name }",
        "interfaces { name }",
        "enumValues { name }",
        "inputFields { name }",
        "ofType { name }",
        "isOneOf"
      })
  @Requirement("union-others-null")
  void all_else_is_null_for_a_union(String selection) {
    Cargo.expectNull("Goods", selection);
  }

  @Test
  @Requirement({"interface-kind", "interface-name"})
  void an_interface_has_its_kind_and_name() {
    Cargo.type("Load", "kind name").has("__type.kind", "INTERFACE").has("__type.name", "Load");
  }

  @Test
  @Requirement("interface-description")
  void an_interface_has_its_own_description_or_none() {
    Cargo.type(
            """
        type Query { load: Load }
        "Anything stowed" interface Load { weight: Int }
        "A box" type Crate implements Load { weight: Int }
        """,
            "Load",
            "description")
        .hasOrWithholds("__type.description", "Anything stowed");
  }

  @Test
  @Requirement("interface-fields")
  void an_interface_lists_its_own_fields_and_not_those_of_its_implementations() {
    Cargo.type("Load", "fields { name }").lists("__type.fields", "weight");
  }

  @Test
  @Requirement("interface-fields")
  void an_interface_lists_the_fields_from_its_extensions() {
    Cargo.type(
            Cargo.SCHEMA + "extend interface Sealed { label: String }", "Sealed", "fields { name }")
        .lists("__type.fields", "seal", "label");
  }

  @Test
  @Requirement("interface-fields")
  void deprecated_fields_are_left_out_unless_asked_for() {
    Member.INTERFACE_FIELD.expectListed("", "plain");
    Member.INTERFACE_FIELD.expectListed("(includeDeprecated: false)", "plain");
  }

  @Test
  @Requirement("interface-fields")
  void deprecated_fields_are_listed_when_asked_for() {
    Member.INTERFACE_FIELD.expectListed("(includeDeprecated: true)", "plain", "marked");
  }

  @Test
  @Requirement("implementation-has-fields")
  void an_implementation_must_have_each_field_of_its_interface_with_a_covariant_type() {
    String schema = "type Query implements Load { %s } interface Load { weight: Int }";
    expectSchemaErrors(schema.formatted("height: Int")).fixedBy("height", "weight");
    expectSchemaErrors(schema.formatted("weight: Float")).fixedBy("Float", "Int!");
  }

  @Test
  @Requirement("interface-interfaces")
  void an_interface_lists_the_interfaces_that_it_implements() {
    Cargo.type(HIERARCHY, "Oil", "interfaces { name }")
        .lists("__type.interfaces", "Liquid", "Load");
  }

  @Test
  @Requirement("interface-interfaces")
  void an_interface_that_implements_none_has_an_empty_list() {
    Cargo.type("Load", "interfaces { name }").lists("__type.interfaces");
  }

  @Test
  @Requirement("interface-possible-types")
  void the_possible_types_of_an_interface_are_its_implementations() {
    Cargo.type("Load", "possibleTypes { name }").lists("__type.possibleTypes", "Crate", "Cask");
    Cargo.type("Sealed", "possibleTypes { name }").lists("__type.possibleTypes", "Crate");
  }

  @Test
  @Requirement("interface-possible-types")
  void an_implementing_interface_is_not_a_possible_type() {
    Cargo.type(HIERARCHY, "Load", "possibleTypes { name }")
        .lists("__type.possibleTypes", "Drum", "Crate");
  }

  @Test
  @Requirement("interface-possible-types")
  void an_interface_that_nothing_implements_has_an_empty_list_of_possible_types() {
    Cargo.type(
            "type Query { load: Load } interface Load { weight: Int }",
            "Load",
            "possibleTypes { name }")
        .lists("__type.possibleTypes");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "specifiedByURL",
        "enumValues { name }",
        "inputFields { name }",
        "ofType { name }",
        "isOneOf"
      })
  @Requirement("interface-others-null")
  void all_else_is_null_for_an_interface(String selection) {
    Cargo.expectNull("Load", selection);
  }
}
