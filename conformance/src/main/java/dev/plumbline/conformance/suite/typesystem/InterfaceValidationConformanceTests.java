package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;

import dev.plumbline.harness.Advice;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The interfaces here have no implementation, which would break the same rule a second time. */
@SpecSection(value = "3.7", title = "Interfaces")
class InterfaceValidationConformanceTests {

  @Test
  @Requirement("has-fields")
  void an_interface_needs_a_field() {
    expectSchemaErrors("type Query { crate: Crate } interface Crate")
        .fixedBy("interface Crate", "interface Crate { size: Int }");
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
  @Requirement("field-name-not-reserved")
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

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int = "7"       | Int = 7
          [Int!] = [null] | [Int!] = []
          """)
  @Advice(
      "The spec checks the defaults of arguments only on object types, but one that does not fit misleads on an interface too.")
  @Editions(from = "September2025")
  void an_argument_s_default_has_to_fit_its_type_as_on_an_object(String wrong, String right) {
    expectSchemaErrors(crate("size(unit: " + wrong + "): Int")).fixedBy(wrong, right);
  }

  private static String crate(String fields) {
    return "type Query { crate: Crate }\ninterface Crate { " + fields + " }\n";
  }
}
