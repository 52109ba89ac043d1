package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.string;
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
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.10.4", title = "String Value")
class StringValueConformanceTests {

  @Test
  @Requirement({"grammar-string-value", "semantics-empty-string"})
  void two_quotes_are_the_empty_string() {
    expectValidSyntax("{ f(a: \"\") }").toEqual(passing(string("")));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "x",
        "slack water",
        "<SP>x<SP><SP>",
        "it's",
        "{ f(a: $v) } # /",
        "<TAB>",
        "e<U+0301> <U+00E9>"
      })
  @Requirement({
    "grammar-string-value",
    "grammar-string-character",
    "semantics-string",
    "semantics-source-character"
  })
  void the_characters_between_the_quotes_are_the_value(String text) {
    expectValidSyntax(raw("{ f(a: \"" + text + "\") }")).toEqual(passing(string(raw(text))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f(a: "x) }   => { f(a: "x") }
          { f(a: ") }    => { f(a: "") }
          { f(a: "x\\") } => { f(a: "x\\\\") }
          { f(a: "x') }  => { f(a: "x") }
          { a } "        => { a }
          { a } "x\\      => { a }
          """)
  @Requirement("grammar-string-value")
  void a_string_is_closed(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f(a: "x<LF>y") }     => { f(a: "x\\ny") }
          { f(a: "x<CR>y") }     => { f(a: "x\\ry") }
          { f(a: "x<CR><LF>y") } => { f(a: "x\\r\\ny") }
          { f(a: "x\\<LF>y") }    => { f(a: "x\\ny") }
          { f(a: "x"y") }        => { f(a: "x\\"y") }
          { f(a: "x\\ y") }       => { f(a: "x\\\\ y") }
          """)
  @Requirement({
    "grammar-string-character",
    "some-characters-need-escapes",
    "quote-and-backslash-need-escapes"
  })
  void some_characters_can_only_be_written_as_escapes(String invalid, String twin) {
    expectSyntaxError(raw(invalid)).unlike(raw(twin));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<U+D83C>", "<U+DF0A>", "<U+DF0A><U+D83C>"})
  @Requirement("grammar-string-character")
  @Editions(from = "September2025")
  void half_of_a_surrogate_pair_is_no_string_character(String text) {
    expectSyntaxError(raw("{ f(a: \"" + text + "\") }")).unlike(raw("{ f(a: \"<U+1F30A>\") }"));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<U+D83C>", "<U+DF0A>", "<U+DF0A><U+D83C>"})
  @Requirement("grammar-block-string-character")
  @Editions(from = "September2025")
  void half_of_a_surrogate_pair_is_no_block_string_character(String text) {
    expectSyntaxError(raw("{ f(a: \"\"\"" + text + "\"\"\") }"))
        .unlike(raw("{ f(a: \"\"\"<U+1F30A>\"\"\") }"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"grammar-string-value", "empty-string-not-followed-by-quote"})
  void three_quotes_always_open_a_block_string(String literal, Node value) {
    expectValidSyntax("{ f(a: " + literal + ") }").toEqual(passing(value));
  }

  static Stream<Arguments> three_quotes_always_open_a_block_string() {
    return Stream.of(
        arguments("[\"\"\"\"\"\"]", list(string(""))),
        arguments("[\"\" \"\" \"\"]", list(string(""), string(""), string(""))),
        arguments("[\"\"\"x\"\"\"]", list(string("x"))),
        arguments("[\"x\"\"\"]", list(string("x"), string(""))),
        arguments("[\"\"\"\"\"\"\"\"]", list(string(""), string(""))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f(a: [\"\"\"\"]) }  => { f(a: ["" ""]) }
          { f(a: [\"""x"]) } => { f(a: ["" "x"]) }
          """)
  @Requirement({"grammar-string-value", "empty-string-not-followed-by-quote"})
  void an_empty_string_is_not_followed_by_a_quote(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @Test
  @Requirement({"semantics-string", "semantics-block-string-value"})
  void a_resolver_receives_the_evaluated_text() {
    request(
            "type Query { f(a: String, b: String): Int }",
            raw("{ f(a: \"x\\t\\u0079\", b: \"\"\"<LF>  x<LF>   y<LF>\"\"\") }"))
        .expectArguments("{a: 'x\\ty', b: 'x\\n y'}");
  }
}
