package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.6.1", title = "Field Arguments")
class FieldArgumentsConformanceTests {

  @Test
  void a_field_receives_its_arguments_by_name() {
    request(
            "type Query { stock(bay: Int, shelf: Int, label: String): Int }",
            "{ stock(shelf: 2, bay: 9) }")
        .expectArguments("{bay: 9, shelf: 2}");
  }

  @Test
  void the_definition_lists_every_argument_that_a_field_takes() {
    expectErrors(
            "type Query { stock(bay: Int): Int, price(shelf: Int): Int }", "{ stock(shelf: 2) }")
        .fixedBy("shelf", "bay");
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int      | 7         | 7
          Int      | null      | null
          Int!     | 0         | 0
          Boolean  | false     | false
          [Int]    | 7         | [7]
          Speed    | SLOW      | "SLOW"
          Filter   | {size: 7} | {size: 7}
          [Filter] | {size: 7} | [{size: 7}]
          """)
  @Editions(
      from = "September2025",
      cases = {"0bd914", "1ca3ac"})
  void an_omitted_argument_takes_its_coerced_default(String type, String literal, String json) {
    request(
            "enum Speed { SLOW } input Filter { size: Int } type Query { stock(by: %s = %s): Int }"
                .formatted(type, literal),
            "{ stock }")
        .expectArguments("{by: " + json + "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"stock(__bay: Int)", "stock(shelf: Int, __bay: Int = 7)"})
  @Requirement("no-reserved-argument-name")
  void an_argument_name_cannot_begin_with_two_underscores(String field) {
    expectSchemaErrors("type Query { " + field + ": Int }").fixedBy("__bay", "b__ay");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(names = {"OBJECT", "INTERFACE", "UNION"})
  @Requirement("argument-has-input-type")
  void an_argument_of_a_nested_object_needs_an_input_type(Kind kind) {
    String rest = "type Query { crate: Crate } type Crate { fits(count: Int, into: Bay): Int }";
    expectSchemaErrors(kind.named("Bay") + rest).unlike(Kind.ENUM.named("Bay") + rest);
  }
}
