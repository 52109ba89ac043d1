package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.enumValue;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.selecting;
import static dev.plumbline.conformance.tree.Trees.variable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.7", title = "Arguments")
class ArgumentsConformanceTests {

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"grammar-arguments", "grammar-argument"})
  void arguments_are_names_with_values(String source, Node selection) {
    expectValidSyntax(source).toEqual(selecting(selection));
  }

  static Stream<Arguments> arguments_are_names_with_values() {
    return Stream.of(
        arguments("{ f(a: 1) }", field("f", argument("a", intValue(1)))),
        arguments(
            "{ f(b: x a: y) }",
            field("f", argument("b", enumValue("x")), argument("a", enumValue("y")))),
        arguments(
            "{ f(a: 1, a: 2) }",
            field("f", argument("a", intValue(1)), argument("a", intValue(2)))),
        arguments("{ f(a: $v) }", field("f", argument("a", variable("v")))),
        arguments(
            "{ f @d(a: $v, b: 2) }",
            field("f", directive("d", argument("a", variable("v")), argument("b", intValue(2))))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f() }       => { f }
          { f @d() }    => { f @d }
          { f(a: 1 }    => { f(a: 1) }
          { f a: 1) }   => { f(a: 1) }
          { f((a: 1)) } => { f(a: 1) }
          """)
  @Requirement("grammar-arguments")
  void parentheses_hold_at_least_one_argument(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f(1) }       => { f(a: 1) }
          { f(a) }       => { f(a: a) }
          { f(: 1) }     => { f(a: 1) }
          { f(a 1) }     => { f(a: 1) }
          { f(a:) }      => { f(a: 1) }
          { f(a:: 1) }   => { f(a: 1) }
          { f(a: 1 2) }  => { f(a: [1 2]) }
          { f("a": 1) }  => { f(a: 1) }
          { f($a: 1) }   => { f(a: 1) }
          { f(a: 1 @d) } => { f(a: 1) @d }
          """)
  @Requirement("grammar-argument")
  void an_argument_has_a_name_a_colon_and_a_value(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          query ($v: T @d(a: $w)) { f }       => query ($v: T @d(a: w)) { f }
          query ($v: T @d(a: 1, b: $w)) { f } => query ($v: T @d(a: 1, b: w)) { f }
          """)
  @Requirement({"grammar-arguments", "grammar-argument"})
  void constant_arguments_hold_no_variable(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ route(from: 1, to: 2) }",
        "{ route(to: 2, from: 1) }",
        "{ route(from: 1, to: 2) route(to: 2, from: 1) }"
      })
  @Requirement("arguments-unordered")
  void the_order_of_arguments_has_no_meaning(String document) {
    request("type Query { route(from: Int, to: Int): Int }", document)
        .expectArguments("{from: 1, to: 2}");
  }
}
