package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.enumValue;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.floatValue;
import static dev.plumbline.conformance.tree.Trees.inlineFragment;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.listOf;
import static dev.plumbline.conformance.tree.Trees.nonNull;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.spread;
import static dev.plumbline.conformance.tree.Trees.string;
import static dev.plumbline.conformance.tree.Trees.type;
import static dev.plumbline.conformance.tree.Trees.variable;
import static dev.plumbline.conformance.tree.Trees.variableDefinition;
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

@SpecSection(value = "2.1.5", title = "Lexical Tokens")
class LexicalTokensConformanceTests {

  @Test
  @Requirement({"grammar-token", "tokens-separated-by-ignored"})
  void each_kind_of_token_is_told_apart() {
    expectValidSyntax("{ f(a: [e1 1 1e1 \"1\" $e1]) }")
        .toEqual(
            passing(
                list(enumValue("e1"), intValue(1), floatValue("10"), string("1"), variable("e1"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-token")
  void tokens_that_cannot_merge_need_nothing_between_them(String literal, Node value) {
    expectValidSyntax("{ f(a: " + literal + ") }").toEqual(passing(value));
  }

  static Stream<Arguments> tokens_that_cannot_merge_need_nothing_between_them() {
    return Stream.of(
        arguments("[x\"s\"y]", list(enumValue("x"), string("s"), enumValue("y"))),
        arguments("[1\"s\"2.5]", list(intValue(1), string("s"), floatValue("2.5"))),
        arguments("[\"s\"\"t\"]", list(string("s"), string("t"))),
        arguments("[$v$w]", list(variable("v"), variable("w"))),
        arguments("[x-1]", list(enumValue("x"), intValue(-1))),
        arguments("[1[2]3]", list(intValue(1), list(intValue(2)), intValue(3))));
  }

  @Test
  @Requirement("grammar-token")
  void a_whole_document_can_do_without_ignored_characters() {
    expectValidSyntax("query($v:[T!]=1){x:a(b:$v)@e{c...F...{d}}}")
        .toEqual(
            document(
                query(
                    variableDefinition("v", listOf(nonNull(type("T")))).withDefault(intValue(1)),
                    field(
                            "a",
                            argument("b", variable("v")),
                            directive("e"),
                            field("c"),
                            spread("F"),
                            inlineFragment(field("d")))
                        .aliased("x"))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { "a" }              => { a }
          { 1 }                => { a1 }
          "query" Q { a }      => query Q { a }
          { a "}"              => { a }
          { ... "on" T { a } } => { ... on T { a } }
          """)
  @Requirement("grammar-token")
  void one_kind_of_token_does_not_stand_for_another(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f(a: 's') }               => { f(a: "s") }
          { f(a: `s`) }               => { f(a: "s") }
          { f(a: <U+201C>s<U+201D>) } => { f(a: "s") }
          """)
  @Requirement("grammar-token")
  void there_are_no_other_literals(String invalid, String twin) {
    expectSyntaxError(raw(invalid)).unlike(raw(twin));
  }
}
