package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.typesystem.Responses.expectNames;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.7.1", title = "Interface Extensions")
class InterfaceExtensionsConformanceTests {
  private static final String BASE =
      """
      type Query { sized: Sized }
      interface Sized { size: Int }
      interface Aged { age: Int }
      """;

  @Test
  @Requirement("implementers-have-added-fields")
  void an_added_field_can_be_selected_on_the_interface() {
    String definitions =
        """
        type Crate implements Sized { size: Int }
        extend interface Sized { bay: Int }
        extend type Crate { bay: Int }
        """;
    request(BASE + definitions, "{ sized { size bay } }")
        .root("{sized: {$type: 'Crate', size: 4, bay: 2}}")
        .expectData("{sized: {size: 4, bay: 2}}");
  }

  @Test
  void an_extension_adds_an_interface() {
    request(
            BASE + "extend interface Sized implements Aged { age: Int }",
            "{ __type(name: \"Sized\") { interfaces { name } } }")
        .expectData("{__type: {interfaces: [{name: 'Aged'}]}}");
  }

  @Test
  void extensions_can_supply_an_interface_s_only_fields() {
    String schema =
        """
        type Query { sized: Sized }
        interface Sized
        extend interface Sized { size: Int }
        extend interface Sized { bay: Int }
        """;
    expectNames(
        request(schema, "{ __type(name: \"Sized\") { fields { name } } }"),
        "__type.fields",
        "size",
        "bay");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"bay: Int, bay: Int", "bay: Int, age: Int, bay: Float"})
  @Requirement("field-names-unique")
  void an_extension_cannot_define_a_field_twice(String fields) {
    expectSchemaErrors(BASE + "extend interface Sized { " + fields + " }")
        .fixedBy(", bay", ", shelf");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "extend interface Sized { size: Int }",
        "extend interface Sized { size: String }",
        "extend interface Sized { bay: Int } extend interface Sized { bay: Int }"
      })
  @Requirement("field-not-already-defined")
  void an_extension_cannot_define_a_field_again(String extensions) {
    expectSchemaErrors(BASE + extensions)
        .unlike(BASE + "extend interface Sized { bay: Int } extend interface Sized { age: Int }");
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type      | shelf: Int
          type      | bay: String
          interface | shelf: Int
          interface | bay: String
          """)
  @Requirement("implementers-have-added-fields")
  void every_implementation_has_to_satisfy_the_added_fields(String keyword, String field) {
    expectSchemaErrors(
            BASE
                + keyword
                + " Crate implements Sized { size: Int, "
                + field
                + " } extend interface Sized { bay: Int }")
        .fixedBy(field, "bay: Int");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          missing field     | { bay: Int }
          other type        | { age: String }
          required argument | { age(unit: Int!): Int }
          """)
  @Requirement("superset-of-interfaces")
  void the_extended_interface_has_to_satisfy_an_added_interface(String fault, String fields) {
    expectSchemaErrors(BASE + "extend interface Sized implements Aged " + fields)
        .fixedBy(fields, "{ age: Int! }");
  }

  @Test
  void an_implementation_has_to_declare_an_added_interface() {
    String definitions =
        """
        type Crate implements Sized { size: Int, age: Int }
        extend interface Sized implements Aged { age: Int }
        """;
    expectSchemaErrors(BASE + definitions).fixedBy("implements Sized", "implements Sized & Aged");
  }

  @Test
  @Requirement("3.7/no-implementation-cycle")
  void an_extension_cannot_make_an_interface_implement_itself() {
    expectSchemaErrors(BASE + "extend interface Sized implements Sized { age: Int }")
        .fixedBy("implements Sized", "implements Aged");
  }

  @Test
  @Requirement("3.7/implements-unique-interfaces")
  void an_extension_cannot_add_an_interface_again() {
    expectSchemaErrors(
            BASE
                + "interface Boxed implements Sized { size: Int, age: Int } "
                + "extend interface Boxed implements Sized")
        .fixedBy(
            "extend interface Boxed implements Sized", "extend interface Boxed implements Aged");
  }

  @Test
  @Requirement("extends-defined-type")
  void the_extended_type_has_to_be_defined() {
    String rest = Kind.QUERY + "extend interface Boxed { age: Int }";
    expectSchemaErrors(rest).unlike(Kind.INTERFACE.named("Boxed") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "INTERFACE")
  @Requirement("extends-defined-type")
  void a_type_of_another_kind_cannot_be_extended_this_way(Kind kind) {
    String rest = Kind.QUERY + "extend interface Boxed { age: Int }";
    expectSchemaErrors(kind.named("Boxed") + rest).unlike(Kind.INTERFACE.named("Boxed") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          on the definition | interface Boxed @tag { bay: Int }
          on an extension   | interface Boxed { bay: Int } extend interface Boxed @tag
          """)
  @Requirement("directive-not-repeated")
  void only_a_repeatable_directive_can_be_applied_again(String first, String earlier) {
    expectSchemaErrors(
            Kind.QUERY + "directive @tag on INTERFACE " + earlier + " extend interface Boxed @tag")
        .fixedBy(" on ", " repeatable on ");
  }

  @Test
  @Requirement({"directive-not-repeated", "extension-without-fields"})
  void an_extension_can_apply_a_directive_that_is_new_to_the_type() {
    String definitions =
        """
        directive @tag on INTERFACE
        directive @mark on INTERFACE
        interface Other @mark { bay: Int }
        interface Boxed @tag { bay: Int }
        extend interface Boxed @mark
        """;
    expectValidSchema(Kind.QUERY + definitions);
  }
}
