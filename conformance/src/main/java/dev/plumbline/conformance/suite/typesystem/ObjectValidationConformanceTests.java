package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.6", title = "Objects")
class ObjectValidationConformanceTests {

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"type Crate", "type Crate @tag"})
  @Requirement({"has-fields", "type-rules-hold"})
  void an_object_type_needs_a_field(String definition) {
    String schema = "type Query { crate: Crate } directive @tag on OBJECT\n" + definition;
    expectSchemaErrors(schema).unlike(schema + " { size: Int }");
  }

  @Test
  @Requirement("has-fields")
  void a_root_type_needs_a_field() {
    expectSchemaErrors("type Query").unlike("type Query { size: Int }");
  }

  @Test
  @Requirement({
    "field-has-output-type",
    "field-can-have-any-output-kind",
    "field-type-can-be-wrapped"
  })
  void a_field_can_have_an_output_type_of_any_kind() {
    expectValidSchema(
        crate("a: Int!, b: [Speed], c: Crate, d: [Sized!]!, e: [[Cargo]]")
            + Kind.ENUM.named("Speed")
            + Kind.INTERFACE.named("Sized")
            + Kind.UNION.named("Cargo"));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "size: Int, size: Int",
        "size: Int age: Int, size: String",
        "size(unit: Int): Int, size: Int"
      })
  @Requirement("field-names-unique")
  void a_field_cannot_be_defined_twice(String fields) {
    expectSchemaErrors(crate(fields)).fixedBy(", size", ", Size");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"__size", "__typename", "__"})
  @Requirement({"field-name-not-reserved", "no-reserved-field-name"})
  void a_field_name_cannot_begin_with_two_underscores(String name) {
    expectSchemaErrors(crate("age: Int, " + name + ": String!")).fixedBy("__", "_");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Filter", "[Filter!]!"})
  @Requirement("field-has-output-type")
  void a_field_needs_an_output_type(String type) {
    expectSchemaErrors(crate("age: Int, like: " + type) + "input Filter { size: Int }")
        .fixedBy("input", "type");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"__unit: Int", "scale: Int, __unit: Int"})
  @Requirement("argument-name-not-reserved")
  void an_argument_name_cannot_begin_with_two_underscores(String arguments) {
    expectSchemaErrors(crate("size(" + arguments + "): Int")).fixedBy("__", "_");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"unit: Int, unit: Int", "unit: Int scale: Int, unit: String"})
  @Requirement("argument-names-unique")
  void an_argument_cannot_be_defined_twice(String arguments) {
    expectSchemaErrors(crate("age: Int size(" + arguments + "): Int")).fixedBy(", unit", ", Unit");
  }

  @Test
  @Requirement({"field-names-unique", "argument-names-unique"})
  void a_name_can_recur_in_another_field_or_type() {
    expectValidSchema(crate("crate(crate: Int, unit: Int): Int, age(unit: Int): Int"));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          OBJECT    | T
          INTERFACE | T
          UNION     | T
          OBJECT    | [T!]!
          """)
  @Requirement("argument-has-input-type")
  void an_argument_needs_an_input_type(Kind kind, String type) {
    String rest = crate("size(unit: Int, like: " + type + "): Int");
    expectSchemaErrors(kind.named("T") + rest).unlike(Kind.INPUT_OBJECT.named("T") + rest);
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int      | "7"               | 7
          Int      | 7.5               | 7
          Int!     | null              | 7
          Float    | "7.5"             | 7
          String   | 7                 | "7"
          Boolean  | 1                 | true
          ID       | 7.5               | 7
          Speed    | "SLOW"            | SLOW
          Speed    | WARP              | SLOW
          [Int]    | [7, "8"]          | [7, 8]
          [Int]    | "7"               | 7
          [Int!]   | [7, null]         | null
          Filter   | 7                 | {size: 7}
          Filter   | {}                | {size: 7}
          Filter   | {size: "7"}       | {size: 7}
          Filter   | {size: 7, age: 9} | {size: 7}
          [Filter] | [{size: null}]    | [{size: 7}]
          """)
  @Requirement("argument-default-fits")
  void an_argument_s_default_has_to_fit_its_type(String type, String wrong, String right) {
    String head = "enum Speed { SLOW } input Filter { size: Int! } type Query { stock(by: " + type;
    expectSchemaErrors(head + " = " + wrong + "): Int }").unlike(head + " = " + right + "): Int }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int!", "[Int]!"})
  @Requirement("required-argument-not-deprecated")
  void a_required_argument_cannot_be_deprecated(String type) {
    expectSchemaErrors("type Query { stock(by: " + type + " @deprecated): Int }")
        .fixedBy("!", "")
        .fixedBy("!", "! = 7");
  }

  private static String crate(String fields) {
    return "type Query { crate: Crate }\ntype Crate { " + fields + " }\n";
  }
}
