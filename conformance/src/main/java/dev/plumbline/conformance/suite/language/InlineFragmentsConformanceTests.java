package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.inlineFragment;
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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "2.9.2", title = "Inline Fragments")
class InlineFragmentsConformanceTests {
  private static final String SCHEMA =
      """
      type Query { fleet: [Craft] }
      interface Craft { crew: Int }
      type Sloop implements Craft { crew: Int masts: Int }
      type Tug implements Craft { crew: Int }
      """;
  private static final String ROOT =
      "{fleet: [{$type: 'Sloop', crew: 2, masts: 1}, {$type: 'Tug', crew: 5}]}";

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-inline-fragment")
  void the_type_condition_and_the_directives_are_optional(String source, Node selection) {
    expectValidSyntax(source).toEqual(selecting(selection));
  }

  static Stream<Arguments> the_type_condition_and_the_directives_are_optional() {
    return Stream.of(
        arguments("{ ... { a } }", inlineFragment(field("a"))),
        arguments("{ ...on T { a } }", inlineFragment(field("a")).on("T")),
        arguments("{ ... @d { a } }", inlineFragment(directive("d"), field("a"))),
        arguments(
            "{ ... on T @d(x: $v) { a } }",
            inlineFragment(directive("d", argument("x", variable("v"))), field("a")).on("T")),
        arguments(
            "{ ... { ... on T { ...F } } }", inlineFragment(inlineFragment(spread("F")).on("T"))));
  }

  @Test
  @Requirement("grammar-inline-fragment")
  void without_the_dots_on_is_a_field() {
    expectValidSyntax("{ on T { a } }").toEqual(selecting(field("on"), field("T", field("a"))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { ... on T }             => { ... on T { a } }
          { ... on T @d }          => { ... on T @d { a } }
          { ... on { a } }         => { ... on T { a } }
          { ... T { a } }          => { ... on T { a } }
          { ... @d on T { a } }    => { ... on T @d { a } }
          { ... on T on U { a } }  => { ... on T { a } }
          { ... on T(x: 1) { a } } => { ... on T { a } }
          { ... { a } @d }         => { ... @d { a } }
          """)
  @Requirement("grammar-inline-fragment")
  void the_parts_come_once_and_in_order(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @Test
  @Requirement("2.9.1/values-only-for-matching-types")
  void a_type_condition_picks_the_objects_that_it_applies_to() {
    request(SCHEMA, "{ fleet { ... on Sloop { masts } } }")
        .root(ROOT)
        .expectData("{fleet: [{masts: 1}, {}]}");
  }

  @Test
  @Requirement("untyped-has-enclosing-type")
  void without_a_type_condition_it_applies_to_every_object() {
    request(SCHEMA, "{ fleet { ... { crew } } }")
        .root(ROOT)
        .expectData("{fleet: [{crew: 2}, {crew: 5}]}");
  }

  @Test
  @Requirement("untyped-has-enclosing-type")
  void without_a_type_condition_it_has_the_enclosing_type() {
    expectErrors(SCHEMA, "{ fleet { ... { masts } } }")
        .unlike("{ fleet { ... on Sloop { ... { masts } } } }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          true  => {fleet: [{j: 2, k: 2}, {j: 5, k: 5}]}
          false => {fleet: [{}, {}]}
          """)
  @Requirement("inline-fragment-carries-directive")
  void a_directive_on_it_applies_to_all_its_fields(String condition, String data) {
    request(SCHEMA, "{ fleet { ... @include(if: " + condition + ") { j: crew k: crew } } }")
        .root(ROOT)
        .expectData(data);
  }
}
