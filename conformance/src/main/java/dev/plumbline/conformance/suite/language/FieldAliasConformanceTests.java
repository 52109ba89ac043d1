package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.selecting;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "2.8", title = "Field Alias")
class FieldAliasConformanceTests {
  private static final String SCHEMA =
      "type Query { a: Int b: Int echo(n: Int): Int inner: Query }";
  private static final String ROOT = "{a: 1, b: 2, echo: {$argument: 'n'}, inner: {a: 3}}";

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-alias")
  void an_alias_is_a_name_and_a_colon_before_a_field(String source, Node tree) {
    expectValidSyntax(source).toEqual(tree);
  }

  static Stream<Arguments> an_alias_is_a_name_and_a_colon_before_a_field() {
    return Stream.of(
        arguments("{ k: a }", selecting(field("a").aliased("k"))),
        arguments("{ k :a }", selecting(field("a").aliased("k"))),
        arguments("{ a: a }", selecting(field("a").aliased("a"))),
        arguments("{ a k: b c }", selecting(field("a"), field("b").aliased("k"), field("c"))),
        arguments("{ a { k: b } }", selecting(field("a", field("b").aliased("k")))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { k: }         => { k: a }
          { : a }        => { k: a }
          { j: k: a }    => { k: a }
          { k:: a }      => { k: a }
          { k = a }      => { k: a }
          { "k": a }     => { k: a }
          { k: 1 }       => { k: a }
          { k: { a } }   => { k: b { a } }
          { k: ...F }    => { k ...F }
          { k(x: 1): a } => { k: a(x: 1) }
          """)
  @Requirement("grammar-alias")
  void nothing_else_is_an_alias(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { a k: b }                      => {a: 1, k: 2}
          { a: b b: a }                   => {a: 2, b: 1}
          { a k: a }                      => {a: 1, k: 1}
          { j: echo(n: 5) k: echo(n: 6) } => {j: 5, k: 6}
          { j: inner { k: a } }           => {j: {k: 3}}
          """)
  @Requirement("response-name")
  void the_response_name_is_the_alias_or_else_the_name_of_the_field(String document, String data) {
    request(SCHEMA, document).root(ROOT).expectData(data);
  }
}
