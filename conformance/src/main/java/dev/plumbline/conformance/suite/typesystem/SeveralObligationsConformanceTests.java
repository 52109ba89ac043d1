package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One field that two interfaces promise, each in its own way. */
@SpecSection(value = "3.6", title = "Objects")
class SeveralObligationsConformanceTests {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          first, second | Wide & Tall
          second, first | Tall & Wide
          """)
  @Requirement("each-implementation-valid")
  void a_field_needs_the_non_null_wrappers_of_both(String label, String interfaces) {
    expectSchemaErrors(
            """
            interface Wide { sizes: [Int]! }
            interface Tall { sizes: [Int!] }
            type Query implements %s { sizes: [Int]!, age: Int }
            """
                .formatted(interfaces))
        .fixedBy("[Int]!, age", "[Int!]!, age");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          first, second | Wide & Tall
          second, first | Tall & Wide
          """)
  @Requirement("each-implementation-valid")
  void a_field_s_type_is_a_subtype_of_both(String label, String interfaces) {
    expectSchemaErrors(
            """
            interface Named { name: String }
            type Crate implements Named { name: String }
            type Drum { name: String }
            union Cargo = Crate | Drum
            interface Wide { item: Cargo }
            interface Tall { item: Named }
            type Query implements %s { item: Drum }
            """
                .formatted(interfaces))
        .fixedBy("item: Drum", "item: Crate");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          first, second | Wide & Tall
          second, first | Tall & Wide
          """)
  @Requirement("each-implementation-valid")
  void a_field_needs_the_arguments_of_both(String label, String interfaces) {
    expectSchemaErrors(
            """
            interface Wide { size(across: Int): Int }
            interface Tall { size(up: Int): Int }
            type Query implements %s { size(across: Int, down: Int): Int }
            """
                .formatted(interfaces))
        .fixedBy("down", "up");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          first, second | Wide & Tall
          second, first | Tall & Wide
          """)
  @Requirement("each-implementation-valid")
  void an_argument_cannot_have_the_two_types_that_they_give_it(String label, String interfaces) {
    expectSchemaErrors(
            """
            interface Wide { size(unit: Int): Int }
            interface Tall { size(unit: String): Int }
            type Query implements %s { size(unit: Int): Int }
            """
                .formatted(interfaces))
        .fixedBy("String", "Int");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          first, second | Wide & Tall
          second, first | Tall & Wide
          """)
  @Requirement("each-implementation-valid")
  void an_argument_that_one_requires_is_an_extra_one_for_the_other(
      String label, String interfaces) {
    expectSchemaErrors(
            """
            interface Wide { size(unit: Int!): Int }
            interface Tall { size: Int }
            type Query implements %s { size(unit: Int!): Int }
            """
                .formatted(interfaces))
        .fixedBy("size: Int", "size(unit: Int!): Int");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          first, second | Wide & Tall
          second, first | Tall & Wide
          """)
  @Requirement("deprecated-only-with-interface")
  void a_field_is_deprecated_only_if_both_deprecate_it(String label, String interfaces) {
    expectSchemaErrors(
            """
            interface Wide { size: Int @deprecated, age: Int }
            interface Tall { size: Int, age: Int }
            type Query implements %s { size: Int @deprecated, age: Int }
            """
                .formatted(interfaces))
        .fixedBy("size: Int, age", "size: Int @deprecated, age");
  }

  @Test
  @Requirement("each-implementation-valid")
  void one_field_can_keep_two_different_promises() {
    expectValidSchema(
        """
            interface Named { name: String }
            type Crate implements Named { name: String }
            union Cargo = Crate
            interface Wide { items(across: Int): [Cargo]! }
            interface Tall { items(up: Int): [Named!] }
            type Query implements Wide & Tall { items(up: Int, across: Int): [Crate!]! }
            """);
  }

  @Test
  @Requirement("each-implementation-valid")
  void a_second_implementation_is_checked_as_the_first_was() {
    expectSchemaErrors(
            """
            type Query { crate: Crate, drum: Drum }
            interface Load { size: Int! }
            type Crate implements Load { size: Int! }
            type Drum implements Load { size: Int, age: Int }
            """)
        .fixedBy("Int, age", "Int!, age");
  }

  @Test
  @Requirement("each-implementation-valid")
  void an_object_keeps_the_narrowest_promise_of_a_line_of_interfaces() {
    expectSchemaErrors(
            """
            interface Top { sizes: [Int] }
            interface Mid implements Top { sizes: [Int!] }
            type Query implements Mid & Top { sizes: [Int]! }
            """)
        .fixedBy("[Int]!", "[Int!]!");
  }
}
