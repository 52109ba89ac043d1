package dev.plumbline.conformance.suite.introspection;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "4.2.2", title = "The __Type Type")
@Editions(from = "September2025", cases = "isOneOf")
class LeafTypeIntrospectionConformanceTests {
  private static final String SPECIFIED =
      "type Query { wind: Knots } scalar Knots @specifiedBy(url: \"https://example.org/knots\")";

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int", "Knots"})
  @Requirement({"scalar-kind", "scalar-name"})
  void a_scalar_has_its_kind_and_name(String name) {
    Cargo.type(name, "kind name").has("__type.kind", "SCALAR").has("__type.name", name);
  }

  @Test
  @Requirement("scalar-description")
  void a_scalar_has_its_own_description_or_none() {
    Cargo.type("type Query { \"Now\" wind: Knots } \"Speed\" scalar Knots", "Knots", "description")
        .hasOrWithholds("__type.description", "Speed");
  }

  @Test
  @Requirement("custom-scalar-url")
  void a_custom_scalar_may_give_the_url_that_specifies_it() {
    Cargo.type(SPECIFIED, "Knots", "specifiedByURL")
        .hasOrWithholds("__type.specifiedByURL", "https://example.org/knots");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int", "Float", "String", "Boolean", "ID"})
  @Requirement("scalar-specified-by-url")
  void a_built_in_scalar_has_no_specifying_url(String name) {
    Cargo.expectNull(name, "specifiedByURL");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "fields { name }",
        "interfaces { name }",
        "possibleTypes { name }",
        "enumValues { name }",
        "inputFields { name }",
        "ofType { name }",
        "isOneOf"
      })
  @Requirement("scalar-others-null")
  void all_else_is_null_for_a_scalar(String selection) {
    Cargo.expectNull("Int", selection);
    Cargo.expectNull("Knots", selection);
  }

  @Test
  @Requirement({"enum-kind", "enum-name"})
  void an_enum_has_its_kind_and_name() {
    Cargo.type("Unit", "kind name").has("__type.kind", "ENUM").has("__type.name", "Unit");
  }

  @Test
  @Requirement("enum-description")
  void an_enum_has_its_own_description_or_none() {
    Cargo.type(
            "type Query { unit: Unit } \"Mass\" enum Unit { \"Big\" TON }", "Unit", "description")
        .hasOrWithholds("__type.description", "Mass");
  }

  @Test
  @Requirement({"enum-values", "enum-values-unique"})
  void an_enum_lists_each_of_its_values_once() {
    Cargo.type("Unit", "enumValues { name }").lists("__type.enumValues", "KILO", "POUND", "TON");
  }

  @Test
  @Requirement("enum-values")
  void an_enum_lists_the_values_from_its_extensions() {
    Cargo.type(Cargo.SCHEMA + "extend enum Unit { STONE }", "Unit", "enumValues { name }")
        .lists("__type.enumValues", "KILO", "POUND", "TON", "STONE");
  }

  @Test
  @Requirement({"enum-values", "enum-values-unique"})
  void deprecated_values_are_left_out_unless_asked_for() {
    Member.ENUM_VALUE.expectListed("", "plain");
    Member.ENUM_VALUE.expectListed("(includeDeprecated: false)", "plain");
  }

  @Test
  @Requirement({"enum-values", "enum-values-unique"})
  void deprecated_values_are_listed_when_asked_for() {
    Member.ENUM_VALUE.expectListed("(includeDeprecated: true)", "plain", "marked");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "specifiedByURL",
        "fields { name }",
        "interfaces { name }",
        "possibleTypes { name }",
        "inputFields { name }",
        "ofType { name }",
        "isOneOf"
      })
  @Requirement("enum-others-null")
  void all_else_is_null_for_an_enum(String selection) {
    Cargo.expectNull("Unit", selection);
  }
}
