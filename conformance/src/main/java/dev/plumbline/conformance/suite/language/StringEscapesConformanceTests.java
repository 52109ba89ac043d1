package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.string;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.10.4", title = "String Value")
class StringEscapesConformanceTests {

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          \\" => "
          \\\\ => \\
          \\/ => /
          \\b => <U+0008>
          \\f => <U+000C>
          \\n => <LF>
          \\r => <CR>
          \\t => <TAB>
          """)
  @Requirement({
    "grammar-string-character",
    "grammar-escaped-character",
    "semantics-escaped-character"
  })
  void each_escaped_character_has_its_value(String escape, String value) {
    expectValidSyntax("{ f(a: \"x" + escape + "y\") }")
        .toEqual(passing(string(raw("x" + value + "y"))));
  }

  @Test
  @Requirement({"grammar-string-character", "other-escapes-optional", "ascii-escapes-suffice"})
  void other_characters_mean_the_same_escaped_or_not() {
    Node text = string(raw("/<TAB><U+00E5>"));
    expectValidSyntax(raw("{ f(a: [\"/<TAB><U+00E5>\", \"\\/\\t\\u00E5\"]) }"))
        .toEqual(passing(list(text, text)));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "\\a",
        "\\e",
        "\\v",
        "\\0",
        "\\'",
        "\\N",
        "\\B",
        "\\x41",
        "\\U0041",
        "\\$",
        "\\<U+00E9>"
      })
  @Requirement({"grammar-string-character", "grammar-escaped-character"})
  void no_other_character_can_be_escaped(String escape) {
    expectSyntaxError(raw("{ f(a: \"" + escape + "\") }")).fixedBy("\\", "\\\\");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          \\\\n         => \\n
          \\\\\\\\        => \\\\
          \\\\\\"        => \\"
          \\\\u0041     => \\u0041
          \\u005Cn     => \\n
          \\u005Cu0041 => \\u0041
          \\u0022      => "
          """)
  @Requirement("semantics-string")
  void an_escape_is_read_once(String text, String value) {
    expectValidSyntax("{ f(a: \"" + text + "\") }").toEqual(passing(string(value)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          \\u0000  => <U+0000>
          \\u000A  => <LF>
          \\u0123  => <U+0123>
          \\u4567  => <U+4567>
          \\u89AB  => <U+89AB>
          \\uCDEF  => <U+CDEF>
          \\uabcd  => <U+ABCD>
          \\u0eFf  => <U+0EFF>
          \\uD7FF  => <U+D7FF>
          \\uE000  => <U+E000>
          \\uFFFF  => <U+FFFF>
          \\u00411 => A1
          """)
  @Requirement({
    "grammar-escaped-unicode",
    "grammar-hex-digit",
    "semantics-unicode-escape",
    "any-character-can-be-escaped"
  })
  void four_hex_digits_name_a_scalar_value(String escape, String value) {
    expectValidSyntax("{ f(a: \"" + escape + "\") }").toEqual(passing(string(raw(value))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          \\u{0}            => <U+0000>
          \\u{9}            => <TAB>
          \\u{41}1}         => A1}
          \\u{aBc}          => <U+0ABC>
          \\u{D7FF}         => <U+D7FF>
          \\u{E000}         => <U+E000>
          \\u{10000}        => <U+10000>
          \\u{1f30a}        => <U+1F30A>
          \\u{10FFFF}       => <U+10FFFF>
          \\u{00000041}     => A
          \\u{000000000041} => A
          """)
  @Requirement("grammar-escaped-unicode")
  @Editions(from = "September2025")
  void hex_digits_in_braces_name_a_scalar_value(String escape, String value) {
    expectValidSyntax("{ f(a: \"" + escape + "\") }").toEqual(passing(string(raw(value))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "\\u",
        "\\u4",
        "\\u41",
        "\\u041",
        "\\uG041",
        "\\u0g41",
        "\\u00G1",
        "\\u004g",
        "\\u004/",
        "\\u004:",
        "\\u004@",
        "\\u004`",
        "\\u+041",
        "\\u-041",
        "\\u0_41",
        "\\u004<U+FF11>",
        "\\uu0041"
      })
  @Requirement({"grammar-escaped-unicode", "grammar-hex-digit"})
  void the_fixed_form_has_four_hex_digits(String escape) {
    expectSyntaxError(raw("{ f(a: \"" + escape + "\") }")).unlike("{ f(a: \"\\u0041\") }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "\\u{}",
        "\\u{",
        "\\u{41",
        "\\u41}",
        "\\u{G}",
        "\\u{4g}",
        "\\u{g4}",
        "\\u{+41}",
        "\\u{-41}",
        "\\u{0x41}",
        "\\u{<SP>41}",
        "\\u{41<SP>}",
        "\\u{4_1}",
        "\\u{{41}}"
      })
  @Requirement("grammar-escaped-unicode")
  @Editions(from = "September2025")
  void the_braced_form_has_one_or_more_hex_digits_and_is_closed(String escape) {
    expectSyntaxError(raw("{ f(a: \"" + escape + "\") }")).unlike("{ f(a: \"\\u{41}\") }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          \\uD800        => \\uD7FF
          \\uDBFF        => \\uCBFF
          \\uDC00        => \\uEC00
          \\uDFFF        => \\uE000
          \\u{D800}      => \\u{D7FF}
          \\u{DFFF}      => \\u{E000}
          \\u{110000}    => \\u{10FFFF}
          \\u{FFFFFFFF}  => \\u{FFFF}
          \\u{100000041} => \\u{41}
          """)
  @Requirement({"escape-is-scalar-value", "evaluation-error-is-parse-error"})
  void an_escape_that_names_no_scalar_value_is_a_parse_error(String invalid, String twin) {
    expectSyntaxError("{ f(a: \"" + invalid + "\") }").fixedBy(invalid, twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          \\uD800\\uDC00             => <U+10000>
          \\uD800\\uDFFF             => <U+103FF>
          \\uDBFF\\uDC00             => <U+10FC00>
          \\uDBFF\\uDFFF             => <U+10FFFF>
          \\ud83c\\udf0ax            => <U+1F30A>x
          \\u0041\\uD83C\\uDF0A\\u0042 => A<U+1F30A>B
          \\uD7FF\\uE000             => <U+D7FF><U+E000>
          """)
  @Requirement({"semantics-surrogate-pair", "legacy-surrogate-pairs"})
  void two_fixed_escapes_can_form_a_surrogate_pair(String escapes, String value) {
    expectValidSyntax("{ f(a: \"" + escapes + "\") }").toEqual(passing(string(raw(value))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "\\uD800\\uDBFF",
        "\\uD800\\uE000",
        "\\uD800\\u0041",
        "\\uD7FF\\uDC00",
        "\\uG800\\uDC00",
        "\\uDC00\\uDC00",
        "\\uDC00\\uD800",
        "\\uD800x\\uDC00",
        "\\uD800\\nDC00",
        "\\uD800xuDC00",
        "\\uD800\\uDC0",
        "\\uD800\\u{DC00}",
        "\\u{D800}\\uDC00",
        "\\u{D800}\\u{DC00}",
        "\\uD800\\uDC00\\uDC00"
      })
  @Requirement("semantics-surrogate-pair")
  void a_pair_is_a_leading_and_then_a_trailing_surrogate_in_fixed_form(String escapes) {
    expectSyntaxError("{ f(a: \"" + escapes + "\") }").unlike("{ f(a: \"\\uD800\\uDC00\") }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { \\u0061 }       => { a }
          { a\\nb }         => { a b }
          { f(a: \\u{31}) } => { f(a: 1) }
          { f(a: \\"x\\") }  => { f(a: "x") }
          """)
  @Requirement("no-escapes-elsewhere")
  void an_escape_stands_nowhere_but_in_a_string(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }
}
