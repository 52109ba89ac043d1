package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.tree.Trees.bool;
import static dev.plumbline.conformance.tree.Trees.enumValue;
import static dev.plumbline.conformance.tree.Trees.floatValue;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.nullValue;
import static dev.plumbline.conformance.tree.Trees.object;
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

@SpecSection(value = "2.10.7", title = "List Value")
class ListValueConformanceTests {
  private static final String SCHEMA = "type Query { f(a: [Int], b: [[Int]]): Int }";

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"grammar-list-value", "list-holds-any-value"})
  void a_list_is_values_in_brackets(String literal, Node value) {
    expectValidSyntax("{ f(a: " + literal + ") }").toEqual(passing(value));
  }

  static Stream<Arguments> a_list_is_values_in_brackets() {
    return Stream.of(
        arguments("[]", list()),
        arguments("[7]", list(intValue(7))),
        arguments("[9, 7, 9]", list(intValue(9), intValue(7), intValue(9))),
        arguments("[[], [[7]]]", list(list(), list(list(intValue(7))))),
        arguments(
            "[7.5 \"s\" true null E $v {}]",
            list(
                floatValue("7.5"),
                string("s"),
                bool(true),
                nullValue(),
                enumValue("E"),
                variable("v"),
                object())));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"grammar-list-value", "list-commas-optional"})
  void commas_stand_for_no_missing_value(String literal, Node value) {
    expectValidSyntax("{ f(a: " + literal + ") }").toEqual(passing(value));
  }

  static Stream<Arguments> commas_stand_for_no_missing_value() {
    return Stream.of(
        arguments("[,]", list()),
        arguments("[7,]", list(intValue(7))),
        arguments("[,7,,,8]", list(intValue(7), intValue(8))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f(a: [) }       => { f(a: []) }
          { f(a: [7) }      => { f(a: [7]) }
          { f(a: [[7]) }    => { f(a: [[7]]) }
          { f(a: [7]]) }    => { f(a: [7]) }
          { f(a: [7}) }     => { f(a: [7]) }
          { f(a: [k: 7]) }  => { f(a: [k 7]) }
          { f(a: [...$v]) } => { f(a: [$v]) }
          { f(a: [7]!) }    => { f(a: [7]) }
          """)
  @Requirement("grammar-list-value")
  void a_list_is_closed_and_holds_only_values(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @Test
  @Requirement("grammar-list-value")
  void a_constant_list_holds_only_constants() {
    expectSyntaxError("query ($v: T = [7, $w]) { f }").fixedBy("$w", "8");
  }

  @Test
  @Requirement("semantics-empty-list")
  void empty_brackets_evaluate_to_an_empty_list() {
    request(SCHEMA, "{ f(a: [], b: [[]]) }").expectArguments("{a: [], b: [[]]}");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f(a: [9, 7, null, 9]) }                => {a: [9, 7, null, 9]}
          { f(b: [[9, 7], [8]]) }                  => {b: [[9, 7], [8]]}
          query ($v: Int = 7) { f(a: [9, $v, 8]) } => {a: [9, 7, 8]}
          """)
  @Requirement("semantics-list")
  void the_items_are_evaluated_in_order(String document, String received) {
    request(SCHEMA, document).expectArguments(received);
  }
}
