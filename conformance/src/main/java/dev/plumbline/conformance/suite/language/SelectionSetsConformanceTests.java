package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.inlineFragment;
import static dev.plumbline.conformance.tree.Trees.selecting;
import static dev.plumbline.conformance.tree.Trees.spread;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "2.5", title = "Selection Sets")
class SelectionSetsConformanceTests {

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"grammar-selection-set", "grammar-selection", "selection-sets-hold-fragments"})
  void a_selection_set_holds_each_kind_of_selection_in_order(String source, Node tree) {
    expectValidSyntax(source).toEqual(tree);
  }

  static Stream<Arguments> a_selection_set_holds_each_kind_of_selection_in_order() {
    return Stream.of(
        arguments("{ c a b }", selecting(field("c"), field("a"), field("b"))),
        arguments("{ a a }", selecting(field("a"), field("a"))),
        arguments("{ ...F }", selecting(spread("F"))),
        arguments("{ ... { a } }", selecting(inlineFragment(field("a")))),
        arguments(
            "{ ...F a ... on T { b } c ...G }",
            selecting(
                spread("F"),
                field("a"),
                inlineFragment(field("b")).on("T"),
                field("c"),
                spread("G"))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { }                 => { a }
          { , }               => { a, }
          query Q { }         => query Q { a }
          mutation { }        => mutation { a }
          { a { } }           => { a { b } }
          { ... { } }         => { ... { a } }
          { ... on T { } }    => { ... on T { a } }
          fragment F on T { } => fragment F on T { a }
          """)
  @Requirement("grammar-selection-set")
  @Editions(until = "September2025")
  void a_selection_set_is_never_empty(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          {           => { a }
          { a         => { a }
          { a { b }   => { a { b } }
          query Q a } => query Q { a }
          { a ]       => { a }
          """)
  @Requirement("grammar-selection-set")
  void its_braces_are_balanced(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { { a } }         => { ... { a } }
          { $a }            => { a }
          { @d }            => { a @d }
          { * }             => { a }
          { [a] }           => { a }
          { a { b } { c } } => { a { b c } }
          """)
  @Requirement("grammar-selection")
  void nothing_else_is_a_selection(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @Test
  @Requirement("receives-what-it-selects")
  void an_operation_receives_what_it_selects_and_nothing_more() {
    request(
            "type Query { port: Port open: Boolean } type Port { name: String berths: Int }",
            "{ port { berths } }")
        .root("{port: {name: 'Skagen', berths: 12}, open: true}")
        .expectData("{port: {berths: 12}}");
  }
}
