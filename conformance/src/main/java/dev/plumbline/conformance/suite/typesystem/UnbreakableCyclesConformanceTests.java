package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input objects that no finite value fits. */
@SpecSection(value = "3.10", title = "Input Objects")
@Editions(from = "September2026")
class UnbreakableCyclesConformanceTests {
  private static final String ROOT = "type Query { take(it: A): Int }\n";

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          its only field           | input A @oneOf { back: A }
          each of its fields       | input A @oneOf { x: A, back: A }
          two OneOf objects        | input A @oneOf { b: B } input B @oneOf { back: A }
          through a required field | input A @oneOf { b: B } input B { n: Int, back: A! }
          from a required field    | input A { n: Int, b: B! } input B @oneOf { back: A }
          each choice              | input A @oneOf { b: B, c: C } input B { a: A! } input C { back: A! }
          behind a nullable field  | input A { b: B } input B @oneOf { back: B }
          behind another choice    | input A @oneOf { n: Int, b: B } input B @oneOf { back: B }
          closed by an extension   | input A @oneOf { b: B } input B { n: Int } extend input B { back: A! }
          """)
  @Requirement({
    "cycle-has-a-break",
    "no-unbroken-non-null-cycle",
    "algorithm-input-object-has-unbreakable-cycle"
  })
  void a_cycle_through_a_one_of_object_needs_a_way_out(String cycle, String types) {
    expectSchemaErrors(ROOT + types).unlike(ROOT + types.replaceFirst("back: .", "back: Int"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a scalar           | input A @oneOf { a: A, n: Int }
          an enum            | input A @oneOf { e: E, a: A } enum E { X }
          a custom scalar    | input A @oneOf { a: A, s: S } scalar S
          a list             | input A @oneOf { a: [A!] }
          a required list    | input A @oneOf { b: B } input B { a: [A!]! }
          a nullable field   | input A @oneOf { b: B } input B { a: A }
          another object     | input A @oneOf { a: A, b: B } input B { n: Int! }
          a later choice     | input A @oneOf { b: B } input B @oneOf { a: A, n: Int }
          one type twice     | input A { x: B!, y: B! } input B @oneOf { a: A, n: Int }
          a choice seen once | input A @oneOf { b: B, n: Int } input B @oneOf { c: C } input C { a: A! }
          an extension       | input A @oneOf { a: A } extend input A { n: Int }
          """)
  @Requirement({
    "algorithm-input-object-has-unbreakable-cycle",
    "algorithm-input-field-type-has-unbreakable-cycle"
  })
  void one_way_out_is_enough(String way, String types) {
    expectValidSchema(ROOT + types);
  }
}
