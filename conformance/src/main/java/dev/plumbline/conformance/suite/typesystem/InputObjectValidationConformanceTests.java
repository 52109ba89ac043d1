package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.10", title = "Input Objects")
class InputObjectValidationConformanceTests {
  private static final String ROOT = "type Query { take(it: A): Int }\n";

  @Test
  @Requirement("has-fields")
  void an_input_object_needs_a_field() {
    expectSchemaErrors(ROOT + "input A").unlike(ROOT + "input A { size: Int }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"size: Int, size: Int", "size: Int age: Int, size: String"})
  @Requirement("field-names-unique")
  void an_input_object_cannot_define_a_field_twice(String fields) {
    expectSchemaErrors(ROOT + "input A { " + fields + " }").fixedBy(", size", ", Size");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"__size", "__typename"})
  @Requirement("field-name-not-reserved")
  void a_field_name_cannot_begin_with_two_underscores(String name) {
    expectSchemaErrors(ROOT + "input A { age: Int, " + name + ": String }").fixedBy("__", "_");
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
  @Requirement("field-has-input-type")
  void a_field_needs_an_input_type(Kind kind, String type) {
    String rest = ROOT + "input A { size: Int, part: " + type + " }";
    expectSchemaErrors(kind.named("T") + rest).unlike(Kind.INPUT_OBJECT.named("T") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"type", "interface"})
  @Requirement("never-a-result")
  void an_input_object_is_never_a_result(String keyword) {
    expectSchemaErrors(ROOT + "input A { size: Int } " + keyword + " Crate { like: A }")
        .fixedBy("like: A", "like(it: A): Int");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int!", "[Int]!"})
  @Requirement("required-field-not-deprecated")
  void a_required_field_cannot_be_deprecated(String type) {
    expectSchemaErrors(ROOT + "input A { age: Int, size: " + type + " @deprecated }")
        .fixedBy("!", "")
        .fixedBy("!", "! = 7");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int!", "[Int]!"})
  @Requirement("one-of-field-nullable")
  void a_field_of_a_one_of_input_object_is_nullable(String type) {
    expectSchemaErrors(ROOT + "input A @oneOf { age: Int, size: " + type + " }")
        .fixedBy("!", "")
        .fixedBy("@oneOf", "");
  }

  @Test
  @Requirement("one-of-field-nullable")
  void a_field_of_a_one_of_input_object_can_have_non_null_items() {
    expectValidSchema(ROOT + "input A @oneOf { age: Int, sizes: [Int!] }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"7", "0", "null"})
  @Requirement("one-of-field-has-no-default")
  void a_field_of_a_one_of_input_object_has_no_default(String value) {
    expectSchemaErrors(ROOT + "input A @oneOf { age: Int, size: Int = " + value + " }")
        .fixedBy(" = " + value, "")
        .fixedBy("@oneOf", "");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          direct | input A { back: A! }
          after other fields | input A { size: Int!, maybe: A, back: A! }
          of two types | input A { b: B! } input B { back: A! }
          of three types | input A { b: B! } input B { c: C! } input C { back: A! }
          beside a chain that ends | input A { b: B!, c: C! } input B { n: Int } input C { back: A! }
          behind a nullable field | input A { b: B } input B { back: B! }
          behind a non-null field | input A { b: B! } input B { c: C! } input C { back: B! }
          """)
  @Requirement({"cycle-has-a-break", "no-unbroken-non-null-cycle"})
  void a_cycle_of_non_null_fields_is_invalid(String cycle, String types) {
    expectSchemaErrors(ROOT + types).unlike(ROOT + types.replaceFirst("(back: .)!", "$1"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A        | {}
          [A]      | {}
          [A!]     | {back: []}
          [A]!     | {back: [null]}
          [A!]!    | {back: [{back: []}]}
          [[A!]!]! | {back: [[]]}
          """)
  @Requirement({"cycle-has-a-break", "no-unbroken-non-null-cycle"})
  void a_nullable_or_list_field_breaks_a_cycle(String type, String value) {
    request(ROOT + "input A { back: " + type + " }", "{ take(it: " + value + ") }")
        .expectArguments("{it: " + value + "}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          broken at its start  | input A { b: B } input B { c: C! } input C { a: A! }
          broken in its middle | input A { b: B! } input B { c: [C!]! } input C { a: A! }
          one type twice       | input A { x: B!, y: B! } input B { n: Int! }
          diamond              | input A { b: B!, c: C! } input B { c: C! } input C { n: Int! }
          long chain           | input C { n: Int! } input B { c: C! } input A { b: B! }
          """)
  @Requirement("cycle-has-a-break")
  void non_null_references_that_form_no_unbroken_cycle_are_valid(String shape, String types) {
    expectValidSchema(ROOT + types);
  }
}
