package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.tree.Trees.enumValue;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.nullValue;
import static dev.plumbline.conformance.tree.Trees.object;
import static dev.plumbline.conformance.tree.Trees.objectField;
import static dev.plumbline.conformance.tree.Trees.string;
import static dev.plumbline.conformance.tree.Trees.variable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.10.8", title = "Input Object Values")
class InputObjectValuesConformanceTests {
  private static final String SCHEMA =
      "type Query { f(a: Leg): Int } input Leg { from: Int to: Int next: Leg }";

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"grammar-object-value", "grammar-object-field", "object-holds-any-value"})
  void an_object_is_fields_in_braces(String literal, Node value) {
    expectValidSyntax("{ f(a: " + literal + ") }").toEqual(passing(value));
  }

  static Stream<Arguments> an_object_is_fields_in_braces() {
    return Stream.of(
        arguments("{}", object()),
        arguments("{,}", object()),
        arguments("{k: 7}", object(objectField("k", intValue(7)))),
        arguments(
            "{k: x j: y}",
            object(objectField("k", enumValue("x")), objectField("j", enumValue("y")))),
        arguments("{k: {j: {}}}", object(objectField("k", object(objectField("j", object()))))),
        arguments(
            "{k: [7], j: $v,}",
            object(objectField("k", list(intValue(7))), objectField("j", variable("v")))),
        arguments(
            "{k: \"s\", j: null}",
            object(objectField("k", string("s")), objectField("j", nullValue()))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f(a: {) }        => { f(a: {}) }
          { f(a: {k: 7) }    => { f(a: {k: 7}) }
          { f(a: {k: 7]) }   => { f(a: {k: 7}) }
          { f(a: {k: 7}}) }  => { f(a: {k: 7}) }
          { f(a: {{k: 7}}) } => { f(a: {k: 7}) }
          """)
  @Requirement("grammar-object-value")
  void an_object_is_closed(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "k",
        "k:",
        "k 7",
        ": 7",
        "k = 7",
        "k: 7 8",
        "\"k\": 7",
        "7: 7",
        "$k: 7",
        "k: 7 @d",
        "...$v"
      })
  @Requirement("grammar-object-field")
  void a_field_is_a_name_a_colon_and_a_value(String field) {
    expectSyntaxError("{ f(a: {" + field + "}) }").unlike("{ f(a: {k: 7}) }");
  }

  @Test
  @Requirement({"grammar-object-value", "grammar-object-field"})
  void a_constant_object_holds_only_constants() {
    expectSyntaxError("query ($v: T = {k: $w}) { f }").fixedBy("$w", "8");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{ f(a: {from: 1, to: 2}) }", "{ f(a: {to: 2, from: 1}) }"})
  @Requirement({"object-fields-unordered", "semantics-object"})
  void the_order_of_fields_has_no_meaning(String document) {
    request(SCHEMA, document).expectArguments("{a: {from: 1, to: 2}}");
  }

  @Test
  @Requirement("object-fields-unordered")
  void objects_that_differ_only_in_order_are_the_same_argument() {
    expectValid(SCHEMA, "{ f(a: {from: 1, to: 2}) f(a: {to: 2, from: 1}) }");
  }

  @Test
  @Requirement("semantics-empty-object")
  void empty_braces_evaluate_to_an_object_with_no_fields() {
    request(SCHEMA, "{ f(a: {}) }").expectArguments("{a: {}}");
  }

  @Test
  @Requirement("semantics-object")
  void each_field_is_evaluated_under_its_name() {
    request(SCHEMA, "query ($v: Int = 3) { f(a: {from: null, next: {to: $v}}) }")
        .expectArguments("{a: {from: null, next: {to: 3}}}");
  }
}
