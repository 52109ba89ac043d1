package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.enumValue;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.floatValue;
import static dev.plumbline.conformance.tree.Trees.fragment;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.operation;
import static dev.plumbline.conformance.tree.Trees.query;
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

@SpecSection(value = "2", title = "Language")
class LanguageConformanceTests {

  @Test
  @Requirement({"document-holds-operations-and-fragments", "tokens-form-one-document"})
  void a_document_holds_operations_and_fragments_side_by_side() {
    expectValidSyntax(
            "query Q { ...F } mutation M { b } fragment F on T { a } subscription S { c }")
        .toEqual(
            document(
                query(spread("F")).named("Q"),
                operation("mutation", field("b")).named("M"),
                fragment("F", "T", field("a")),
                operation("subscription", field("c")).named("S")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f(a: "<U+D800>") } => { f(a: "<U+D7FF>") }
          """)
  @Requirement("source-is-characters")
  @Editions(from = "September2025")
  void text_that_is_not_a_sequence_of_source_characters_is_refused(String invalid, String twin) {
    expectSyntaxError(raw(invalid)).unlike(raw(twin));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          ~{ a }        => { a }
          { a ~ b }     => { a b }
          { f(a: 1~) }  => { f(a: 1) }
          { a } ~       => { a }
          { a } ~ { b } => { a } { b }
          """)
  @Requirement("characters-form-tokens")
  void a_character_that_belongs_to_no_token_is_refused_wherever_it_stands(
      String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { a } }     => { a }
          { a } b     => { a }
          { a } 1     => { a }
          { a } "b"   => { a }
          { a } query => { a } query { b }
          { a } { b   => { a } { b }
          } { a }     => { a }
          a { b }     => { b }
          """)
  @Requirement("tokens-form-one-document")
  void tokens_that_do_not_make_one_whole_document_are_refused(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"characters-form-tokens", "longest-token"})
  void the_scanner_takes_the_longest_token_each_time(String literal, Node value) {
    expectValidSyntax("{ f(a: " + literal + ") }").toEqual(passing(value));
  }

  static Stream<Arguments> the_scanner_takes_the_longest_token_each_time() {
    return Stream.of(
        arguments("[456]", list(intValue(456))),
        arguments("[45 6]", list(intValue(45), intValue(6))),
        arguments("[4.56]", list(floatValue("4.56"))),
        arguments("[ab4]", list(enumValue("ab4"))),
        arguments("[ab 4]", list(enumValue("ab"), intValue(4))));
  }
}
