package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.6.3", title = "Object Extensions")
class ObjectExtensionsConformanceTests {
  private static final String BASE =
      """
      type Query { sized: Sized, crate: Crate }
      interface Sized { size: Int }
      type Crate { bay: Int }
      """;

  @Test
  void the_fields_of_every_extension_join_the_type_s_own() {
    request(
            BASE + "extend type Crate { size: Int } extend type Crate { age(in: Int): Int }",
            "{ crate { bay size age(in: 3) } }")
        .root("{crate: {bay: 2, size: 4, age: {$argument: 'in'}}}")
        .expectData("{crate: {bay: 2, size: 4, age: 3}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "extend type Crate implements Sized { size: Int }",
        "extend type Crate { size: Int } extend type Crate implements Sized",
        "extend type Crate implements Sized extend type Crate { size: Int }"
      })
  @Requirement({"superset-of-interfaces", "extension-without-fields"})
  void an_extension_adds_an_interface(String extensions) {
    request(BASE + extensions, "{ sized { size ... on Crate { bay } } }")
        .root("{sized: {$type: 'Crate', size: 4, bay: 2}}")
        .expectData("{sized: {size: 4, bay: 2}}");
  }

  @Test
  void an_extension_can_supply_a_type_s_only_fields() {
    request("type Query extend type Query { stock: Int }", "{ stock }")
        .root("{stock: 9}")
        .expectData("{stock: 9}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"size: Int, size: Int", "size: Int, age: Int, size: Float"})
  @Requirement("field-names-unique")
  void an_extension_cannot_define_a_field_twice(String fields) {
    expectSchemaErrors(BASE + "extend type Crate { " + fields + " }").fixedBy(", size", ", width");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "extend type Crate { bay: Int }",
        "extend type Crate { bay: String }",
        "extend type Crate { age: Int } extend type Crate { age: Int }"
      })
  @Requirement("field-not-already-defined")
  void an_extension_cannot_define_a_field_again(String extensions) {
    expectSchemaErrors(BASE + extensions)
        .unlike(BASE + "extend type Crate { age: Int } extend type Crate { size: Int }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "type Bin implements Sized { size: Int }",
        "type Bin { size: Int } extend type Bin implements Sized"
      })
  @Requirement("interface-not-already-implemented")
  void an_extension_cannot_add_an_interface_again(String earlier) {
    String head = BASE + Kind.INTERFACE.named("Measured") + earlier;
    expectSchemaErrors(head + " extend type Bin implements Sized")
        .unlike(head + " extend type Bin implements Measured");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          missing field     | { age: Int }
          other type        | { size: String }
          required argument | { size(unit: Int!): Int }
          """)
  @Requirement("superset-of-interfaces")
  void the_extended_type_has_to_satisfy_an_added_interface(String fault, String fields) {
    expectSchemaErrors(BASE + "extend type Crate implements Sized " + fields)
        .fixedBy(fields, "{ size: Int! }");
  }

  @Test
  @Requirement("superset-of-interfaces")
  void an_added_field_has_to_satisfy_an_earlier_interface() {
    expectSchemaErrors(
            BASE + "type Bin implements Sized { bay: Int } extend type Bin { size: Float }")
        .fixedBy("Float", "Int");
  }

  @Test
  @Requirement("superset-of-interfaces")
  void an_added_interface_brings_its_own_interfaces_along() {
    expectSchemaErrors(
            BASE
                + "interface Boxed implements Sized { size: Int } "
                + "extend type Crate implements Boxed { size: Int }")
        .fixedBy("implements Boxed", "implements Boxed & Sized");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          __age: Int                 | __age  | age
          age: Filter                | Filter | Int
          age(like: Crate): Int      | Crate  | Filter
          age(in: Int, in: Int): Int | , in   | , at
          """)
  void an_added_field_keeps_the_rules_for_fields(String field, String wrong, String right) {
    String head = BASE + "input Filter { size: Int } extend type Crate { ";
    expectSchemaErrors(head + field + " }").unlike(head + field.replace(wrong, right) + " }");
  }

  @Test
  @Requirement("extends-defined-type")
  void the_extended_type_has_to_be_defined() {
    String rest = Kind.QUERY + "extend type Crate { age: Int }";
    expectSchemaErrors(rest).unlike(Kind.OBJECT.named("Crate") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "OBJECT")
  @Requirement("extends-defined-type")
  void a_type_of_another_kind_cannot_be_extended_this_way(Kind kind) {
    String rest = Kind.QUERY + "extend type Crate { age: Int }";
    expectSchemaErrors(kind.named("Crate") + rest).unlike(Kind.OBJECT.named("Crate") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          on the definition | type Crate @tag { bay: Int }
          on an extension   | type Crate { bay: Int } extend type Crate @tag
          """)
  @Requirement("directive-not-repeated")
  void only_a_repeatable_directive_can_be_applied_again(String first, String earlier) {
    expectSchemaErrors(
            Kind.QUERY + "directive @tag on OBJECT " + earlier + " extend type Crate @tag")
        .fixedBy(" on ", " repeatable on ");
  }

  @Test
  @Requirement({"directive-not-repeated", "extension-without-fields"})
  void an_extension_can_apply_a_directive_that_is_new_to_the_type() {
    String definitions =
        """
        directive @tag on OBJECT
        directive @mark on OBJECT
        type Other @mark { bay: Int }
        type Crate @tag { bay: Int }
        extend type Crate @mark
        """;
    expectValidSchema(Kind.QUERY + definitions);
  }
}
