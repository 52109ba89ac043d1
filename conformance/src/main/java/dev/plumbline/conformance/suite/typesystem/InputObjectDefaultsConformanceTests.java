package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The defaults of input fields: their use, and the rule against cycles among them. */
@SpecSection(value = "3.10", title = "Input Objects")
class InputObjectDefaultsConformanceTests {
  private static final String ROOT = "type Query { take(it: A): Int }\n";

  /** Of a field: its type, its default, and the value that the default is coerced to. */
  static Stream<Arguments> defaults() {
    return Stream.of(
        Arguments.of("Int", "7", "7"),
        Arguments.of("Int!", "0", "0"),
        Arguments.of("Int", "null", "null"),
        Arguments.of("Boolean", "false", "false"),
        Arguments.of("[[Int]]", "7", "[[7]]"),
        Arguments.of("Speed", "SLOW", "'SLOW'"),
        Arguments.of("B", "{}", "{size: 4}"),
        Arguments.of("[B]", "[{}, {size: 5}]", "[{size: 4}, {size: 5}]"));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("defaults")
  @Requirement("omitted-field-takes-default")
  @Editions(
      from = "September2025",
      cases = {"[B-", "[B~", "71b7f7"})
  void a_field_left_out_of_a_literal_takes_its_coerced_default(
      String type, String literal, String json) {
    request(withDefault(type, literal), "{ take(it: {}) }")
        .expectArguments("{it: {f: " + json + "}}");
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("defaults")
  @Requirement("omitted-field-takes-default")
  @Editions(
      from = "September2025",
      cases = {"[B-", "[B~", "71b7f7"})
  void a_field_left_out_of_a_variable_takes_its_coerced_default(
      String type, String literal, String json) {
    request(withDefault(type, literal), "query ($v: A) { take(it: $v) }")
        .variables("{v: {}}")
        .expectArguments("{it: {f: " + json + "}}");
  }

  @Test
  @Requirement("omitted-field-takes-default")
  @Editions(from = "September2025")
  void a_field_left_out_of_an_argument_s_default_takes_its_own() {
    request(
            "type Query { take(it: A = {age: 9}): Int } input A { size: Int = 4, age: Int = 1 }",
            "{ take }")
        .expectArguments("{it: {size: 4, age: 9}}");
  }

  @Test
  @Requirement("omitted-field-takes-default")
  @Editions(from = "September2025")
  void a_field_left_out_of_a_variable_s_default_takes_its_own() {
    request(
            ROOT + "input A { size: Int = 4, age: Int = 1 }",
            "query ($v: A = {age: 9}) { take(it: $v) }")
        .expectArguments("{it: {size: 4, age: 9}}");
  }

  @Test
  @Requirement("omitted-optional-field-has-no-entry")
  void an_omitted_input_object_is_not_made_up_from_its_defaults() {
    request(ROOT + "input A { b: B } input B { size: Int = 4 }", "{ take(it: {}) }")
        .expectArguments("{it: {}}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          direct | input A { a: A = {} } | {a: null}
          after a scalar | input A { n: Int = 1, a: A = {} } | {a: null}
          through a given entry | input A { a: A = {a: {}} } | {a: null}
          in a list | input A { a: [A] = [{}] } | {a: []}
          in a later item | input A { a: [A] = [{a: []}, {}] } | {a: null}
          in a nested list | input A { a: [[A!]!] = [[{}]] } | {a: []}
          as a single item | input A { a: [A] = {} } | {a: []}
          of two types | input A { b: B = {} } input B { a: A = {b: {a: {b: {}}}} } | {a: null}
          of two fields | input A { x: A = {x: null}, y: A = {y: null, x: {}} } | {x: null, y: null}
          """)
  @Requirement({
    "no-default-value-cycle",
    "algorithm-input-object-default-value-has-cycle",
    "algorithm-input-field-default-value-has-cycle"
  })
  void a_default_cannot_need_itself(String cycle, String types, String complete) {
    expectSchemaErrors(ROOT + types).unlike(ROOT + types.replace("{}", complete));
  }

  @Test
  @Requirement({
    "no-default-value-cycle",
    "algorithm-input-object-default-value-has-cycle",
    "algorithm-input-field-default-value-has-cycle"
  })
  void a_cycle_of_defaults_can_run_through_three_types() {
    expectSchemaErrors(ROOT + "input A { b: B = {} } input B { c: C = {} } input C { a: A = {} }")
        .fixedBy("a: A = {}", "a: A");
  }

  @Test
  @Requirement({
    "no-default-value-cycle",
    "algorithm-input-object-default-value-has-cycle",
    "algorithm-input-field-default-value-has-cycle"
  })
  void a_cycle_of_defaults_need_not_include_the_first_type() {
    expectSchemaErrors(ROOT + "input A { b: B = {} } input B { again: B = {size: 1}, size: Int }")
        .fixedBy("size: 1", "again: null");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          null | input A { a: A = null }
          empty list | input A { a: [A] = [] }
          null item | input A { a: [A] = [null] }
          ended by an entry | input A { a: A = {a: {a: null}} }
          ended by no default | input A { b: B = {} } input B { a: A }
          one default twice | input A { x: B = {}, y: B = {} } input B { c: C = {} } input C { n: Int }
          one default in two items | input A { b: [B] = [{}, {}] } input B { c: C = {} } input C { n: Int }
          one field name in two types | input A { f: B = {} } input B { f: C = {} } input C { n: Int }
          object for a scalar | input A { a: Json = {a: {}} } scalar Json
          """)
  @Requirement({
    "no-default-value-cycle",
    "algorithm-input-object-default-value-has-cycle",
    "algorithm-input-field-default-value-has-cycle"
  })
  void defaults_that_come_to_an_end_are_valid(String end, String types) {
    expectValidSchema(ROOT + types);
  }

  @Test
  @Requirement("omitted-field-takes-default")
  @Editions(from = "September2025")
  void a_default_of_the_field_s_own_type_is_used() {
    request(ROOT + "input A { size: Int = 4, a: A = {a: null} }", "{ take(it: {size: 5}) }")
        .expectArguments("{it: {size: 5, a: {size: 4, a: null}}}");
  }

  private static String withDefault(String type, String literal) {
    return ROOT
        + "input A { f: %s = %s } input B { size: Int = 4 } enum Speed { SLOW }"
            .formatted(type, literal);
  }

  @Test
  @Requirement("no-default-value-cycle")
  void an_object_as_the_default_of_a_custom_scalar_starts_no_cycle() {
    expectValidSchema(
        """
        type Query { take(it: Outer): Int }
        input Outer { inner: Inner = {} }
        input Inner { blob: Blob = {inner: {}} }
        scalar Blob
        """);
  }
}
