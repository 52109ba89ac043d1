package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.expectValidValue;
import static dev.plumbline.conformance.expect.Expectations.expectValueError;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.bool;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.enumValue;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.floatValue;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.nullValue;
import static dev.plumbline.conformance.tree.Trees.object;
import static dev.plumbline.conformance.tree.Trees.objectField;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.string;
import static dev.plumbline.conformance.tree.Trees.type;
import static dev.plumbline.conformance.tree.Trees.variable;
import static dev.plumbline.conformance.tree.Trees.variableDefinition;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Advice;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.10", title = "Input Values")
class InputValuesConformanceTests {

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-value")
  void each_kind_of_literal_is_a_value_wherever_a_constant_is_due(String literal, Node value) {
    expectValidSyntax("query ($v: T = ?) { f(a: ?) @d(a: ?) }".replace("?", literal))
        .toEqual(
            document(
                query(
                    variableDefinition("v", type("T")).withDefault(value),
                    field("f", argument("a", value), directive("d", argument("a", value))))));
  }

  static Stream<Arguments> each_kind_of_literal_is_a_value_wherever_a_constant_is_due() {
    return Stream.of(
        arguments("7", intValue(7)),
        arguments("7.5", floatValue("7.5")),
        arguments("\"s\"", string("s")),
        arguments("\"\"\"s\"\"\"", string("s")),
        arguments("true", bool(true)),
        arguments("null", nullValue()),
        arguments("EBB", enumValue("EBB")),
        arguments("[7]", list(intValue(7))),
        arguments("{k: 7}", object(objectField("k", intValue(7)))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"grammar-value", "lists-and-objects-hold-variables"})
  void a_variable_is_a_value_at_any_depth(String literal, Node value) {
    expectValidSyntax("{ f(a: " + literal + ") }").toEqual(passing(value));
  }

  static Stream<Arguments> a_variable_is_a_value_at_any_depth() {
    return Stream.of(
        arguments("$v", variable("v")),
        arguments("[$v]", list(variable("v"))),
        arguments("{k: $v}", object(objectField("k", variable("v")))),
        arguments("[{k: [$v]}]", list(object(objectField("k", list(variable("v")))))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"$w", "[$w]", "[1, [$w]]", "{k: $w}", "{j: 1, k: {k: $w}}", "[{k: [$w]}]"})
  @Requirement("grammar-value")
  void a_constant_holds_no_variable_at_any_depth(String value) {
    expectSyntaxError("query ($v: T = " + value + ") { f }").fixedBy("$w", "w");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"!", "$", "&", "...", ":", "=", "@d", "|", "]", "}"})
  @Requirement("grammar-value")
  void nothing_else_is_a_value(String token) {
    expectSyntaxError("{ f(a: " + token + ") }").unlike("{ f(a: 1) }");
  }

  @Test
  @Advice(
      "The spec defines no entry point for a lone value, but one that is offered should follow the grammar.")
  void a_value_can_be_parsed_on_its_own() {
    expectValidValue(" [1, {k: \"s\"}, null] # note")
        .toEqual(list(intValue(1), object(objectField("k", string("s"))), nullValue()));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          1 2  => [1 2]
          [1]] => [1]
          ,    => 1,
          """)
  @Advice(
      "The spec defines no entry point for a lone value, but one that is offered should follow the grammar.")
  void a_value_on_its_own_is_exactly_one_value(String invalid, String twin) {
    expectValueError(invalid).unlike(twin);
  }
}
