package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.fragment;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.selecting;
import static dev.plumbline.conformance.tree.Trees.spread;
import static dev.plumbline.conformance.tree.Trees.variable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.9", title = "Fragments")
class FragmentsConformanceTests {

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-fragment-spread")
  void a_spread_is_three_dots_and_a_name(String source, Node tree) {
    expectValidSyntax(source).toEqual(tree);
  }

  static Stream<Arguments> a_spread_is_three_dots_and_a_name() {
    return Stream.of(
        arguments("{ ...F }", selecting(spread("F"))),
        arguments("{ ... F }", selecting(spread("F"))),
        arguments("{ ...F G }", selecting(spread("F"), field("G"))),
        arguments("{ ...F...G }", selecting(spread("F"), spread("G"))),
        arguments(
            "{ ...F @d @e(a: $v) }",
            selecting(spread("F", directive("d"), directive("e", argument("a", variable("v")))))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { ... }        => { ...F }
          { ... @d }     => { ...F @d }
          { ...F { a } } => { ...F a }
          { ...F: a }    => { ...F a }
          { ...$F }      => { ...F }
          { ..."F" }     => { ...F }
          { F... }       => { ...F }
          { ...F(a: 1) } => { ...F @d(a: 1) }
          { ...F() }     => { ...F }
          """)
  @Requirement("grammar-fragment-spread")
  void a_spread_has_nothing_more_and_nothing_less(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-fragment-definition")
  @Editions(from = "September2025", cases = "About")
  void a_definition_has_a_name_a_type_and_selections(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> a_definition_has_a_name_a_type_and_selections() {
    return Stream.of(
        arguments("fragment F on T { a ...G }", fragment("F", "T", field("a"), spread("G"))),
        arguments(
            "fragment F on T @d(a: $v) { a }",
            fragment("F", "T", directive("d", argument("a", variable("v"))), field("a"))),
        arguments(
            "\"About\" fragment F on T @d { a }",
            fragment("F", "T", directive("d"), field("a")).described("About")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          fragment on T { a }          => fragment F on T { a }
          fragment F { a }             => fragment F on T { a }
          fragment F on T              => fragment F on T { a }
          fragment F G on T { a }      => fragment F on T { a }
          fragment F($a: T) on T { a } => fragment F on T { a }
          fragment F on T(a: 1) { a }  => fragment F on T @d(a: 1) { a }
          fragment F @d on T { a }     => fragment F on T @d { a }
          fragment F on T { a } @d     => fragment F on T @d { a }
          { fragment F on T { a } @d } => { a } fragment F on T @d { a }
          """)
  @Requirement("grammar-fragment-definition")
  void the_parts_of_a_definition_come_once_and_in_order(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "On",
        "ON",
        "one",
        "on_",
        "o",
        "fragment",
        "query",
        "type",
        "true",
        "false",
        "null"
      })
  @Requirement("grammar-fragment-name")
  void any_name_but_on_can_name_a_fragment(String name) {
    expectValidSyntax("{ ...? } fragment ? on T { a }".replace("?", name))
        .toEqual(document(query(spread(name)), fragment(name, "T", field("a"))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          fragment on on T { a } => fragment no on T { a }
          { ...on }              => { ...no }
          { ...on @d }           => { ...no @d }
          """)
  @Requirement("grammar-fragment-name")
  void no_fragment_is_named_on(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ inner { a ...B } } fragment B on Query { b }",
        "{ inner { ...A } } fragment A on Query { a ...B } fragment B on Query { b }",
        "{ ...I } fragment I on Query { inner { a b } }"
      })
  @Requirement("spread-adds-fields-in-place")
  void a_spread_adds_its_fields_at_its_own_level(String document) {
    request("type Query { a: Int b: Int inner: Query }", document)
        .root("{a: 8, b: 9, inner: {a: 1, b: 2}}")
        .expectData("{inner: {a: 1, b: 2}}");
  }
}
