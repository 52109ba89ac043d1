package dev.plumbline.conformance.suite.introspection;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@SpecSection(value = "4.2.3", title = "The __Field Type")
class FieldTypeConformanceTests {
  @Test
  @Requirement("field-name")
  void a_name_is_reported_exactly_as_defined() {
    Cargo.type(
            "type Query { seaLevel: Int, sea_level: Int, _Tide2: Int, type: Int }",
            "Query",
            "fields { name }")
        .lists("__type.fields", "seaLevel", "sea_level", "_Tide2", "type");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"OBJECT_FIELD", "INTERFACE_FIELD"})
  @Requirement("field-description")
  void a_field_has_its_own_description_or_none(Member field) {
    field.describedAs("Net").hasOrWithholds(field.descriptionPath(), "Net");
  }

  @Test
  @Requirement("field-args")
  void args_lists_the_arguments_of_each_field() {
    Cargo.type(
            "type Query { a(x: Int, y: Int!): Int, b(z: Int = 1): Int }",
            "Query",
            "fields { name args { name } }")
        .lists("__type.fields.a.args", "x", "y")
        .lists("__type.fields.b.args", "z");
  }

  @Test
  @Requirement("field-args")
  void args_is_empty_for_a_field_without_arguments() {
    Cargo.type("Hold", "fields { name args { name } }").lists("__type.fields.crates.args");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"FIELD_ARGUMENT", "INTERFACE_FIELD_ARGUMENT"})
  @Requirement("field-args")
  @Editions(from = "September2025")
  void deprecated_arguments_are_left_out_unless_asked_for(Member argument) {
    argument.expectListed("", "plain");
    argument.expectListed("(includeDeprecated: false)", "plain");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"FIELD_ARGUMENT", "INTERFACE_FIELD_ARGUMENT"})
  @Requirement("field-args")
  @Editions(from = "September2025")
  void deprecated_arguments_are_listed_when_asked_for(Member argument) {
    argument.expectListed("(includeDeprecated: true)", "plain", "marked");
  }

  @Test
  @Requirement("field-args")
  @Editions(from = "September2025")
  void asking_for_deprecated_fields_does_not_ask_for_deprecated_arguments() {
    Cargo.type(
            "type Query { a(x: Int @deprecated): Int }",
            "Query",
            "fields(includeDeprecated: true) { name args { name } }")
        .lists("__type.fields.a.args");
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Query  | wind   | Knots
        Query  | hold   | Hold
        Query  | load   | Load
        Query  | goods  | Goods
        Hold   | crates | [Crate]
        Sealed | seal   | ID!
        """)
  @Requirement("field-type")
  void type_is_what_the_field_returns(String parent, String field, String type) {
    Cargo.type(parent, "fields { name " + Introspected.TYPE + " }")
        .hasType("__type.fields." + field + ".type", type);
  }

  @Test
  @Requirement("field-type")
  void an_implementation_reports_its_own_narrower_type() {
    String schema =
        "type Query implements Linked { next: Query! } interface Linked { next: Linked }";
    String selections = "fields { name " + Introspected.TYPE + " }";
    Cargo.type(schema, "Query", selections).hasType("__type.fields.next.type", "Query!");
    Cargo.type(schema, "Linked", selections).hasType("__type.fields.next.type", "Linked");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"OBJECT_FIELD", "INTERFACE_FIELD"})
  @Requirement("field-is-deprecated")
  void only_a_deprecated_field_is_flagged(Member field) {
    field.expectValues("@deprecated", "isDeprecated", true, false);
  }

  @Test
  @Requirement("field-is-deprecated")
  void an_empty_reason_still_deprecates() {
    Member.OBJECT_FIELD.expectValues("@deprecated(reason: \"\")", "isDeprecated", true, false);
  }

  @Test
  @Requirement("field-is-deprecated")
  void deprecating_a_field_of_an_interface_does_not_deprecate_its_implementation() {
    Cargo.type(
            "type Query implements Load { weight: Int } interface Load { weight: Int @deprecated }",
            "Query",
            "fields(includeDeprecated: true) { name isDeprecated }")
        .has("__type.fields.weight.isDeprecated", false);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"OBJECT_FIELD", "INTERFACE_FIELD"})
  @Requirement("field-deprecation-reason")
  void only_a_deprecated_field_has_a_reason(Member field) {
    field.expectValues("@deprecated(reason: \"Sunk\")", "deprecationReason", "Sunk", null);
  }

  @Test
  @Requirement("field-deprecation-reason")
  void a_reason_that_is_left_out_is_the_default_of_the_directive() {
    Member.OBJECT_FIELD.expectValues(
        "@deprecated", "deprecationReason", "No longer supported", null);
  }
}
