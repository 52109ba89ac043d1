package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.enumValue;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.fragment;
import static dev.plumbline.conformance.tree.Trees.inlineFragment;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.object;
import static dev.plumbline.conformance.tree.Trees.objectField;
import static dev.plumbline.conformance.tree.Trees.operation;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.scalarType;
import static dev.plumbline.conformance.tree.Trees.selecting;
import static dev.plumbline.conformance.tree.Trees.spread;
import static dev.plumbline.conformance.tree.Trees.variable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.13", title = "Directives")
class DirectivesConformanceTests {
  private static final Node D = directive("d", argument("x", variable("v")));

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-directive")
  void a_directive_is_an_at_sign_a_name_and_optional_arguments(String source, Node selection) {
    expectValidSyntax(source).toEqual(selecting(selection));
  }

  static Stream<Arguments> a_directive_is_an_at_sign_a_name_and_optional_arguments() {
    return Stream.of(
        arguments("{ a @d }", field("a", directive("d"))),
        arguments("{ a @ d }", field("a", directive("d"))),
        arguments(
            "{ a @d(x: [7], y: {k: E}) }",
            field(
                "a",
                directive(
                    "d",
                    argument("x", list(intValue(7))),
                    argument("y", object(objectField("k", enumValue("E"))))))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"grammar-directives", "directive-order"})
  void directives_keep_their_order(String source, Node selection) {
    expectValidSyntax(source).toEqual(selecting(selection));
  }

  static Stream<Arguments> directives_keep_their_order() {
    return Stream.of(
        arguments("{ a @d @e }", field("a", directive("d"), directive("e"))),
        arguments("{ a @e @d }", field("a", directive("e"), directive("d"))),
        arguments("{ a @d@e@d }", field("a", directive("d"), directive("e"), directive("d"))),
        arguments("{ a @e @d(x: $v) @c }", field("a", directive("e"), D, directive("c"))));
  }

  @Test
  @Requirement({"grammar-directives", "directive-order-on-types"})
  void directives_on_a_type_keep_their_order() {
    expectValidSyntax("scalar S @e @c @d")
        .toEqual(document(scalarType("S", directive("e"), directive("c"), directive("d"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"grammar-directives", "grammar-directive"})
  void outside_constant_places_a_directive_takes_variables(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> outside_constant_places_a_directive_takes_variables() {
    return Stream.of(
        arguments("query @d(x: $v) { a }", query(D, field("a"))),
        arguments("mutation @d(x: $v) { a }", operation("mutation", D, field("a"))),
        arguments("subscription @d(x: $v) { a }", operation("subscription", D, field("a"))),
        arguments("{ a @d(x: $v) }", query(field("a", D))),
        arguments("{ ...F @d(x: $v) }", query(spread("F", D))),
        arguments("{ ... @d(x: $v) { a } }", query(inlineFragment(D, field("a")))),
        arguments("fragment F on T @d(x: $v) { a }", fragment("F", "T", D, field("a"))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query ($w: T @d(x: [$v])) { a }",
        "query ($w: T @c @d(x: $v)) { a }",
        "scalar S @d(x: {k: $v})"
      })
  @Requirement("grammar-directive")
  void in_constant_places_it_takes_none(String source) {
    expectSyntaxError(source).fixedBy("$v", "v");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "@",
        "@@d",
        "@7",
        "@\"d\"",
        "@$d",
        "@d.e",
        "@d: 7",
        "@d(x)",
        "@(x: 7)",
        "@d(x: 7)(y: 8)"
      })
  @Requirement("grammar-directive")
  void nothing_else_is_a_directive(String text) {
    expectSyntaxError("{ a " + text + " }").unlike("{ a @d(x: 7) }");
  }

  // An extension without a body is the one place where the grammar demands Directives.
  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"extend scalar S", "extend type T", "extend schema"})
  @Requirement("grammar-directives")
  void directives_are_at_least_one_directive(String extension) {
    expectSyntaxError(extension).unlike(extension + " @d");
  }

  @Test
  @Requirement({"custom-directives", "directive-arguments-any-input"})
  void a_service_can_offer_directives_of_its_own_with_arguments_of_any_input_type() {
    expectValid(
        """
        type Query { a: Int }
        enum Unit { KNOTS }
        input Range { max: Int }
        directive @scale(by: Float, unit: Unit, steps: [Int], range: Range) on FIELD
        """,
        "{ a @scale(by: 1.5, unit: KNOTS, steps: [1, 2], range: {max: 9}) }");
  }
}
