package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.floatValue;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.scalarType;
import static dev.plumbline.conformance.tree.Trees.selecting;
import static dev.plumbline.conformance.tree.Trees.string;
import static dev.plumbline.conformance.tree.Trees.variable;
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

@SpecSection(value = "2.1.3", title = "Comments")
class CommentsConformanceTests {

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<LF>", "<CR>", "<CR><LF>"})
  @Requirement({"grammar-comment", "grammar-comment-char", "single-line-comments"})
  void a_comment_ends_at_a_line_terminator(String terminator) {
    expectValidSyntax(raw("{ a # hidden" + terminator + "b }"))
        .toEqual(selecting(field("a"), field("b")));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "#",
        ",",
        "}",
        "\"",
        "\"\"\"",
        "\\",
        "\\n",
        "\\u000A",
        "\\u{A}",
        "\\uZZ",
        "*/",
        "<BOM>",
        "<U+000B>",
        "<U+000C>",
        "<U+0085>",
        "<U+2028>",
        "<U+2029>"
      })
  @Requirement({"grammar-comment", "grammar-comment-char", "comment-runs-to-line-end"})
  @Editions(
      from = "September2025",
      cases = {"U+000B", "U+000C"})
  void nothing_else_ends_a_comment(String text) {
    expectValidSyntax(raw("{ a #" + text + " hidden<LF> b }"))
        .toEqual(selecting(field("a"), field("b")));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "#<LF>{ a }",
        "# first<LF># second<LF>{ a }",
        "{ a #<LF>}",
        "{ a }#",
        "{ a } # no line end"
      })
  @Requirement({"grammar-comment", "comment-runs-to-line-end"})
  void a_comment_can_be_empty_and_can_open_or_close_the_source(String source) {
    expectValidSyntax(raw(source)).toEqual(selecting(field("a")));
  }

  @Test
  @Requirement({"grammar-comment", "comments-after-tokens"})
  void a_comment_can_follow_every_token() {
    expectValidSyntax("{_f_(_a_:_[_1_2.5_$_v_\"s\"_]_)_}_".replace("_", "#note\n"))
        .toEqual(passing(list(intValue(1), floatValue("2.5"), variable("v"), string("s"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"comments-after-tokens", "grammar-comment"})
  void a_comment_is_not_a_description(String source, Node definition) {
    expectValidSyntax(raw(source)).toEqual(document(definition));
  }

  static Stream<Arguments> a_comment_is_not_a_description() {
    return Stream.of(
        arguments("#about<LF>query Q { a }", query(field("a")).named("Q")),
        arguments("#about<LF>scalar S", scalarType("S")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { a # }       => { a #<LF>}
          { f(a: # 1) } => { f(a: #<LF>1) }
          """)
  @Requirement("grammar-comment")
  void a_comment_hides_the_rest_of_its_line(String invalid, String twin) {
    expectSyntaxError(raw(invalid)).unlike(raw(twin));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<U+D800>", "<U+DBFF> x", "<U+DC00>", "<U+DFFF><U+D800>"})
  @Requirement("grammar-comment-char")
  @Editions(from = "September2025")
  void half_of_a_surrogate_pair_is_no_comment_character(String text) {
    expectSyntaxError(raw("{ a #" + text + "<LF>}")).unlike(raw("{ a #<U+1F30A><LF>}"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-comment")
  void a_number_sign_in_a_string_starts_no_comment(String literal, Node value) {
    expectValidSyntax("{ f(a: " + literal + ") }").toEqual(passing(value));
  }

  static Stream<Arguments> a_number_sign_in_a_string_starts_no_comment() {
    return Stream.of(
        arguments("\"x # y\"", string("x # y")), arguments("\"\"\"x # y\"\"\"", string("x # y")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { a } // note    => { a } # note
          { a /* note */ } => { a }
          { a } -- note    => { a } # note
          """)
  @Requirement("grammar-comment")
  void the_comments_of_other_languages_are_refused(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }
}
