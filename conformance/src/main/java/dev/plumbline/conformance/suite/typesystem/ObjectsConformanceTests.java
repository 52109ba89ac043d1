package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What selecting from an object yields, and in which order. */
@SpecSection(value = "3.6", title = "Objects")
class ObjectsConformanceTests {
  private static final String SCHEMA =
      """
      type Query { crate: Crate, cargo: Cargo }
      type Crate { size: Int, age: Int, bay: Int, inner: Crate }
      type Barrel { size: Int, age: Int }
      union Cargo = Crate | Barrel
      """;
  private static final String ROOT =
      """
      {crate: {size: 4, age: 9, bay: 2, secret: 5, inner: {size: 1, age: 3}},
       cargo: {$type: 'Crate', size: 4, age: 9}}
      """;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size               | {size: 4}
          age bay            | {age: 9, bay: 2}
          width: size        | {width: 4}
          size inner { age } | {size: 4, inner: {age: 3}}
          """)
  @Requirement("yields-exactly-the-subset")
  void an_object_yields_just_the_selected_fields(String selections, String crate) {
    select("{ crate { " + selections + " } }").expectData("{crate: " + crate + "}");
  }

  @Test
  @Requirement("selects-at-least-one-field")
  void a_selection_from_an_object_cannot_be_empty() {
    expectErrors(SCHEMA, "{ crate { } }").fixedBy("{ }", "{ size }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{ crate }", "{ crate { size inner } }"})
  @Requirement({"object-field-needs-selection-set", "selects-at-least-one-field"})
  void a_field_of_object_type_needs_a_selection_set(String document) {
    expectErrors(SCHEMA, document).unlike("{ crate { size inner { size } } }");
  }

  @Test
  @Requirement("only-declared-fields")
  void only_declared_fields_can_be_selected() {
    select("{ crate { secret } }").expectRefused();
    select("{ crate { size } }").expectData("{crate: {size: 4}}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bay size age                             | {bay: 2, size: 4, age: 9}
          age bay size                             | {age: 9, bay: 2, size: 4}
          z: size a: age m: size                   | {z: 4, a: 9, m: 4}
          inner { age size } size                  | {inner: {age: 3, size: 1}, size: 4}
          size age size                            | {size: 4, age: 9}
          bay ... { size age } inner { age }       | {bay: 2, size: 4, age: 9, inner: {age: 3}}
          inner { age } bay inner { size }         | {inner: {age: 3, size: 1}, bay: 2}
          size @skip(if: true) age size            | {age: 9, size: 4}
          ... @include(if: false) { bay } size bay | {size: 4, bay: 2}
          """)
  @Requirement({
    "serialized-as-ordered-map",
    "fields-in-query-order",
    "order-kept-in-text",
    "order-kept-by-format",
    "order-kept-in-json"
  })
  void fields_come_in_the_order_in_which_they_are_first_met(String selections, String crate) {
    select("{ crate { " + selections + " } }").send().hasDataInOrder("{crate: " + crate + "}");
  }

  @Test
  @Requirement("fields-in-query-order")
  void a_spread_s_fields_come_where_it_is_spread() {
    select("{ crate { bay ...Rest age } } fragment Rest on Crate { size bay }")
        .send()
        .hasDataInOrder("{crate: {bay: 2, size: 4, age: 9}}");
  }

  @Test
  @Requirement("fields-in-query-order")
  void a_fragment_that_does_not_apply_has_no_say_in_the_order() {
    select("{ cargo { ... on Barrel { size } ... on Crate { age size } } }")
        .send()
        .hasDataInOrder("{cargo: {age: 9, size: 4}}");
  }

  @Test
  @Requirement("fields-in-query-order")
  void a_field_that_finishes_late_keeps_its_place() {
    request(SCHEMA, "{ crate { age size } }")
        .root("{crate: {size: 4, age: {$late: 9, ms: 20}}}")
        .send()
        .hasDataInOrder("{crate: {age: 9, size: 4}}");
  }

  @Test
  @Requirement("never-an-input")
  void an_object_type_is_never_an_input() {
    expectErrors(
            "type Query { crate(like: Like): Crate } type Crate { size: Int } input Like { size: Int }",
            "query ($like: Crate) { crate(like: $like) { size } }")
        .fixedBy("Crate", "Like");
  }

  private static Execution select(String document) {
    return request(SCHEMA, document).root(ROOT);
  }
}
