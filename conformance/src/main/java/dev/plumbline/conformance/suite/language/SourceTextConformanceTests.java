package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.selecting;
import static dev.plumbline.conformance.tree.Trees.string;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.1", title = "Source Text")
class SourceTextConformanceTests {

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "<U+0000>",
        "<U+0001>",
        "<U+0008>",
        "<U+000B>",
        "<U+000C>",
        "<U+001F>",
        "<U+007F>",
        "<U+0080>",
        "<U+00E9>",
        "<U+D7FF>",
        "<U+E000>",
        "<U+FFFD>",
        "<U+FFFF>",
        "<U+10000>",
        "<U+1F30A>",
        "<U+10FFFF>"
      })
  @Requirement({
    "grammar-source-character",
    "any-scalar-value",
    "non-ascii-in-strings-and-comments"
  })
  @Editions(
      from = "September2025",
      cases = {"U+000", "U+001F", "U+1"})
  void any_scalar_value_can_stand_in_a_string(String character) {
    String text = raw("x" + character + "y");
    expectValidSyntax("{ f(a: \"" + text + "\") }").toEqual(passing(string(text)));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "<U+0000>",
        "<U+001F>",
        "<U+007F>",
        "<U+00E9>",
        "<U+D7FF>",
        "<U+E000>",
        "<U+FFFF>",
        "<U+10000>",
        "<U+10FFFF>"
      })
  @Requirement({
    "grammar-source-character",
    "any-scalar-value",
    "non-ascii-in-strings-and-comments"
  })
  @Editions(
      from = "September2025",
      cases = {"U+000", "U+001F", "U+1"})
  void any_scalar_value_can_stand_in_a_block_string(String character) {
    String text = raw("x" + character + "y");
    expectValidSyntax("{ f(a: \"\"\"" + text + "\"\"\") }").toEqual(passing(string(text)));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "<U+0000>",
        "<U+001F>",
        "<U+007F>",
        "<U+00E9>",
        "<U+D7FF>",
        "<U+E000>",
        "<U+FFFF>",
        "<U+10000>",
        "<U+10FFFF>"
      })
  @Requirement({
    "grammar-source-character",
    "any-scalar-value",
    "non-ascii-in-strings-and-comments"
  })
  @Editions(
      from = "September2025",
      cases = {"U+000", "U+001F", "U+1"})
  void any_scalar_value_can_stand_in_a_comment(String character) {
    expectValidSyntax(raw("{ a #" + character + "<LF> b #" + character + " hidden<LF>}"))
        .toEqual(selecting(field("a"), field("b")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f(a: "x<U+DBFF>y") }       => { f(a: "x<U+10FFFF>y") }
          { f(a: "x<U+DC00>y") }       => { f(a: "x<U+10000>y") }
          { f(a: "x<U+DFFF>y") }       => { f(a: "x<U+E000>y") }
          { f(a: "<U+DC00><U+D800>") } => { f(a: "<U+10000>") }
          { f(a: "<U+DC00><U+DC00>") } => { f(a: "<U+10000>") }
          { f(a: "<U+D800><U+D800>") } => { f(a: "<U+10000>") }
          { f(a: "<U+D800><U+E000>") } => { f(a: "<U+D7FF><U+E000>") }
          { f(a: \"""x<U+D800>y\""") }   => { f(a: \"""x<U+D7FF>y\""") }
          { f(a: \"""x<U+DFFF>y\""") }   => { f(a: \"""x<U+E000>y\""") }
          { a } #<U+D800> x            => { a } #<U+D7FF> x
          { a } #<U+DFFF> x            => { a } #<U+E000> x
          """)
  @Requirement("grammar-source-character")
  @Editions(from = "September2025")
  void an_unpaired_surrogate_is_no_source_character(String invalid, String twin) {
    expectSyntaxError(raw(invalid)).unlike(raw(twin));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<U+0000>", "<U+0007>", "<U+007F>", "<U+00E9>", "<U+1F30A>"})
  void outside_strings_and_comments_these_characters_are_refused(String character) {
    expectSyntaxError(raw("{ a " + character + " }")).unlike("{ a }");
  }

  @Test
  @Requirement("ascii-only-document")
  void ascii_alone_can_spell_any_text() {
    expectValidSyntax("{ f(a: \"\\u00E5\\u6D77\") }")
        .toEqual(passing(string(raw("<U+00E5><U+6D77>"))));
  }
}
