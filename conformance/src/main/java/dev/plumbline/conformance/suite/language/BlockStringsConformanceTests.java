package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.enumValue;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.string;
import static org.junit.jupiter.params.provider.Arguments.arguments;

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
class BlockStringsConformanceTests {

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "x",
        "<SP>x<SP>",
        "x<LF>y",
        "x \" y",
        "x \"\" y",
        "\"x\" y",
        "\"\"x",
        "x \\ y",
        "\\n \\t \\\\ \\/ y",
        "\\u0041 \\u{41}",
        "\\uD800 \\q",
        "\\\" \\\"\" y",
        "x, # y"
      })
  @Requirement({"semantics-block-character", "block-strings-are-verbatim"})
  void the_text_between_triple_quotes_is_taken_as_it_stands(String text) {
    expectValidSyntax(raw("{ f(a: \"\"\"" + text + "\"\"\") }"))
        .toEqual(passing(string(raw(text))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          \\\"""     => \"""
          x\\\"""y   => x\"""y
          \\\"""\\\""" => \"\"\"\"\"\"
          \\\"\"\"\"x   => \"\"\"\"x
          "\\\"""x   => \"\"\"\"x
          \\\\\"""x   => \\\"""x
          """)
  @Requirement({"grammar-block-string-character", "semantics-escaped-triple-quote"})
  void a_backslash_escapes_three_quotes(String text, String value) {
    expectValidSyntax("{ f(a: \"\"\"" + text + "\"\"\") }").toEqual(passing(string(value)));
  }

  @Test
  @Requirement({"grammar-block-string", "semantics-block-string-value"})
  void a_block_string_ends_at_the_first_triple_quote() {
    expectValidSyntax("{ f(a: [\"\"\"x\"\"\" y \"\"\"z\"\"\"]) }")
        .toEqual(passing(list(string("x"), enumValue("y"), string("z"))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f(a: \"""x) }     => { f(a: \"""x\""") }
          { f(a: \"""x") }    => { f(a: \"""x\""") }
          { f(a: \"""x"") }   => { f(a: \"""x\""") }
          { f(a: \"""x\\\""") } => { f(a: \"""x\\ \""") }
          { f(a: \"""x\"\"\"\") } => { f(a: \"""x" \""") }
          """)
  @Requirement("grammar-block-string")
  void a_block_string_is_closed_by_exactly_three_quotes(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @Test
  @Requirement({"grammar-block-string-character", "block-characters-are-source-characters"})
  @Editions(from = "September2025")
  void its_characters_are_all_source_characters() {
    expectSyntaxError(raw("{ f(a: \"\"\"<U+DC00>\"\"\") }"))
        .unlike(raw("{ f(a: \"\"\"<U+10000>\"\"\") }"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"algorithm-block-string-value", "semantics-block-string"})
  void the_common_indentation_is_removed(String label, String text, String value) {
    expectValidSyntax("{ f(a: \"\"\"" + text + "\"\"\") }").toEqual(passing(string(value)));
  }

  static Stream<Arguments> the_common_indentation_is_removed() {
    return Stream.of(
        arguments("one level", "\n  x\n  y", "x\ny"),
        arguments("least on the first indented line", "\n  x\n     y", "x\n   y"),
        arguments("least on the last line", "\n     x\n  y", "   x\ny"),
        arguments("least in the middle", "\n   x\n y\n  z", "  x\ny\n z"),
        arguments("none, as one line has none", "\n  x\ny", "  x\ny"),
        arguments("none, as an earlier line has none", "\nx\n  y", "x\n  y"),
        arguments("the first line does not count", "x\n    y\n    z", "x\ny\nz"),
        arguments("the first line keeps its own", "   x\n  y", "   x\ny"),
        arguments("the first line has less", " x\n   y", " x\ny"),
        arguments("tabs", "\n\t\tx\n\ty", "\tx\ny"),
        arguments("a tab counts as one", "\n\tx\n    y", "x\n   y"),
        arguments("tabs and spaces mixed", "\n \tx\n\t y", "x\ny"),
        arguments("an empty line does not count", "\n  x\n\n  y", "x\n\ny"),
        arguments("a short blank line does not count", "\n    x\n  \n    y", "x\n\ny"),
        arguments("a long blank line keeps the rest", "\n  x\n     \n  y", "x\n   \ny"),
        arguments("the closing line does not count", "\n    x\n  ", "x"),
        arguments("trailing white space stays", "\n  x  \n  y\t\n", "x  \ny\t"),
        arguments("an escaped triple quote is text", "\n \\\"\"\"\n   x", "\"\"\"\n  x"),
        arguments("after carriage returns", "\r  x\r   y\r", "x\n y"),
        arguments("after carriage returns with line feeds", "\r\n  x\r\n   y\r\n", "x\n y"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({
    "algorithm-block-string-value",
    "block-string-may-be-empty",
    "semantics-block-string"
  })
  void blank_lines_are_removed_at_both_ends_only(String label, String text, String value) {
    expectValidSyntax("{ f(a: \"\"\"" + text + "\"\"\") }").toEqual(passing(string(value)));
  }

  static Stream<Arguments> blank_lines_are_removed_at_both_ends_only() {
    return Stream.of(
        arguments("several before", "\n\n\nx", "x"),
        arguments("several after", "x\n\n\n", "x"),
        arguments("with white space before", " \t\n      \n  x", "x"),
        arguments("with white space after", "x\n \t \n  ", "x"),
        arguments("in the middle", "x\n\n\ny", "x\n\n\ny"),
        arguments("nothing at all", "", ""),
        arguments("only spaces", "   ", ""),
        arguments("only blank lines", "\n  \n\t\n", ""));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<U+000C>", "<U+00A0>", "<U+2003>", "<BOM>"})
  @Requirement("algorithm-block-string-value")
  @Editions(from = "September2025", cases = "U+000C")
  void other_spaces_are_neither_indentation_nor_blank(String space) {
    String text = raw("_<LF>_x<LF>_".replace("_", space));
    expectValidSyntax("{ f(a: \"\"\"" + text + "\"\"\") }").toEqual(passing(string(text)));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<U+000B>", "<U+0085>", "<U+2028>"})
  @Requirement("algorithm-block-string-value")
  @Editions(from = "September2025", cases = "U+000B")
  void other_line_breaks_do_not_split_lines(String character) {
    String text = raw("x" + character + "  y");
    expectValidSyntax("{ f(a: \"\"\"" + text + "\"\"\") }").toEqual(passing(string(text)));
  }

  @Test
  @Requirement({"semantics-block-character", "block-strings-are-verbatim"})
  void a_backslash_escapes_nothing_when_its_quotes_are_parted() {
    expectValidSyntax("{ f(a: \"\"\"a \\\"x\" b\"\"\") }").toEqual(passing(string("a \\\"x\" b")));
  }
}
