package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.10.2", title = "Input Object Extensions")
class InputObjectExtensionsConformanceTests {
  private static final String ROOT = "type Query { find(by: Key): Int }\n";
  private static final String BASE = ROOT + "input Key { code: Int }\n";
  private static final String ONE_OF = ROOT + "input Key @oneOf { code: Int }\n";

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "input Key { code: Int } extend input Key { bay: Int, age: Int }",
        "input Key { code: Int } extend input Key { bay: Int } extend input Key { age: Int }",
        "input Key extend input Key { code: Int, bay: Int, age: Int }"
      })
  void added_fields_join_the_input_object_s_own(String definitions) {
    request(ROOT + definitions, "{ find(by: {code: 3, bay: 2, age: 9}) }")
        .expectArguments("{by: {code: 3, bay: 2, age: 9}}");
  }

  @Test
  void an_added_non_null_field_is_required() {
    expectErrors(BASE + "extend input Key { bay: Int! }", "{ find(by: {code: 3}) }")
        .fixedBy("code", "bay");
  }

  @Test
  @Requirement("3.10/omitted-field-takes-default")
  void an_added_field_s_default_is_used() {
    request(BASE + "extend input Key { bay: Int = 2 }", "{ find(by: {code: 3}) }")
        .expectArguments("{by: {code: 3, bay: 2}}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"bay: Int, bay: Int", "bay: Int age: Int, bay: Float"})
  @Requirement("field-names-unique")
  void an_extension_cannot_define_a_field_twice(String fields) {
    expectSchemaErrors(BASE + "extend input Key { " + fields + " }").fixedBy(", bay", ", shelf");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "extend input Key { code: Int }",
        "extend input Key { code: String }",
        "extend input Key { bay: Int } extend input Key { bay: Int }"
      })
  @Requirement("field-not-already-defined")
  void an_extension_cannot_define_a_field_again(String extensions) {
    expectSchemaErrors(BASE + extensions)
        .unlike(BASE + "extend input Key { bay: Int } extend input Key { age: Int }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          __bay: Int  | _bay: Int
          root: Query | root: Int
          back: Key!  | back: Key
          """)
  void an_added_field_keeps_the_rules_for_input_fields(String wrong, String right) {
    expectSchemaErrors(BASE + "extend input Key { " + wrong + " }").fixedBy(wrong, right);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"extend input Key @oneOf", "extend input Key @oneOf { bay: Int }"})
  @Requirement("one-of-not-added")
  void an_extension_cannot_make_a_one_of_input_object(String extension) {
    expectSchemaErrors(BASE + extension).unlike(ONE_OF + "extend input Key { bay: Int }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int!", "[Int]!"})
  @Requirement("one-of-field-nullable")
  void a_field_added_to_a_one_of_input_object_is_nullable(String type) {
    expectSchemaErrors(ONE_OF + "extend input Key { bay: " + type + " }")
        .fixedBy("!", "")
        .fixedBy("@oneOf", "");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"7", "null"})
  @Requirement("one-of-field-has-no-default")
  void a_field_added_to_a_one_of_input_object_has_no_default(String value) {
    expectSchemaErrors(ONE_OF + "extend input Key { bay: Int = " + value + " }")
        .fixedBy(" = " + value, "")
        .fixedBy("@oneOf", "");
  }

  @Test
  @Editions(from = "September2025")
  void an_extended_one_of_input_object_still_takes_one_entry() {
    String schema = ONE_OF + "extend input Key { bay: Int }";
    request(schema, "{ find(by: {code: 3, bay: 2}) }").expectRefused();
    request(schema, "{ find(by: {bay: 2}) }").expectArguments("{by: {bay: 2}}");
  }

  @Test
  @Requirement("extends-defined-type")
  void the_extended_type_has_to_be_defined() {
    String rest = Kind.QUERY + "extend input Filter { age: Int }";
    expectSchemaErrors(rest).unlike(Kind.INPUT_OBJECT.named("Filter") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "INPUT_OBJECT")
  @Requirement("extends-defined-type")
  void a_type_of_another_kind_cannot_be_extended_this_way(Kind kind) {
    String rest = Kind.QUERY + "extend input Filter { age: Int }";
    expectSchemaErrors(kind.named("Filter") + rest)
        .unlike(Kind.INPUT_OBJECT.named("Filter") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          on the definition | input Filter @tag { size: Int }
          on an extension   | input Filter { size: Int } extend input Filter @tag
          """)
  @Requirement("directive-not-repeated")
  void only_a_repeatable_directive_can_be_applied_again(String first, String earlier) {
    expectSchemaErrors(
            Kind.QUERY + "directive @tag on INPUT_OBJECT " + earlier + " extend input Filter @tag")
        .fixedBy(" on ", " repeatable on ");
  }

  @Test
  @Requirement("directive-not-repeated")
  void an_extension_can_apply_a_directive_that_is_new_to_the_type() {
    String definitions =
        """
        directive @tag on INPUT_OBJECT
        directive @mark on INPUT_OBJECT
        input Other @mark { size: Int }
        input Filter @tag { size: Int }
        extend input Filter @mark
        """;
    expectValidSchema(Kind.QUERY + definitions);
  }
}
