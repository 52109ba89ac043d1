package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.expectRefused;
import static dev.plumbline.conformance.anyschema.AnySchema.expectRuns;
import static dev.plumbline.conformance.anyschema.AnySchema.query;

import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.Collections;
import org.junit.jupiter.api.Test;

/** A string shows its value by naming a type. One that names none is only accepted or refused. */
@OnAnySchema
@SpecSection("2.10.4")
class StringsOnAnySchemaTests {
  private static void expectToMeanString(String literal) {
    query("{ __type(name: " + literal + ") { name } }").expectData("{__type: {name: 'String'}}");
  }

  private static void expectToMeanSomethingElse(String literal) {
    query("{ __type(name: " + literal + ") { name } }")
        .send()
        .require(
            "no such type: the data {__type: null}",
            answer -> Collections.singletonMap("__type", null).equals(answer.data()));
  }

  private static String skipped(String literal) {
    return "{ __typename __type(name: " + literal + ") @skip(if: true) { __typename } }";
  }

  @Test
  @Requirement({"semantics-string", "semantics-source-character"})
  void a_character_stands_for_itself() {
    expectToMeanString("\"String\"");
    expectToMeanSomethingElse("\" String\"");
  }

  @Test
  @Requirement({"grammar-string-value", "semantics-empty-string"})
  void a_string_can_be_empty() {
    expectToMeanSomethingElse("\"\"");
  }

  @Test
  @Requirement("grammar-string-value")
  void other_quotes_make_no_string() {
    expectRefused(skipped("'plumb'")).unlike(skipped("\"plumb\""));
  }

  @Test
  @Requirement("grammar-string-character")
  @Editions(from = "September2025")
  void a_string_holds_what_is_ignored_or_special_outside() {
    expectRuns(skipped("\"# , { $ ... é ☃ 😀\""), "__typename");
  }

  @Test
  @Requirement({"grammar-string-character", "some-characters-need-escapes"})
  void a_line_ends_no_quoted_string() {
    expectRefused(skipped("\"plumb\nplumb\"")).unlike(skipped("\"plumb\\nplumb\""));
    expectRefused(skipped("\"plumb\rplumb\"")).unlike(skipped("\"plumb\\rplumb\""));
  }

  @Test
  @Requirement("grammar-escaped-character")
  void eight_characters_can_follow_a_backslash() {
    expectRuns(skipped("\"\\\" \\\\ \\/ \\b \\f \\n \\r \\t\""), "__typename");
  }

  @Test
  @Requirement("grammar-escaped-character")
  void no_other_can() {
    expectRefused(skipped("\"\\x41\"")).unlike(skipped("\"x41\""));
  }

  @Test
  @Requirement("semantics-escaped-character")
  void a_short_escape_is_not_its_letter() {
    expectToMeanSomethingElse("\"S\\tring\"");
  }

  @Test
  @Requirement({"grammar-escaped-unicode", "grammar-hex-digit", "semantics-unicode-escape"})
  void four_hex_digits_give_a_character() {
    expectToMeanString("\"\\u0053tri\\u006eg\"");
    expectToMeanString("\"Stri\\u006Eg\"");
  }

  @Test
  @Requirement("grammar-escaped-unicode")
  @Editions(from = "September2025")
  void digits_in_braces_give_a_character() {
    expectToMeanString("\"\\u{53}tring\"");
  }

  @Test
  @Requirement("grammar-escaped-unicode")
  void a_unicode_escape_has_four_digits() {
    expectRefused(skipped("\"\\u053\"")).unlike(skipped("\"\\u0053\""));
  }

  @Test
  @Requirement("grammar-hex-digit")
  void a_hex_digit_ends_at_f() {
    expectRefused(skipped("\"\\u005G\"")).unlike(skipped("\"\\u005F\""));
  }

  @Test
  @Requirement("semantics-surrogate-pair")
  void two_escapes_can_be_a_surrogate_pair() {
    expectRuns(skipped("\"\\uD83D\\uDE00\""), "__typename");
  }

  @Test
  @Requirement({"escape-is-scalar-value", "evaluation-error-is-parse-error"})
  void half_a_pair_is_refused() {
    expectRefused(skipped("\"\\uD83D\"")).unlike(skipped("\"\\u0053\""));
  }

  @Test
  @Requirement("no-escapes-elsewhere")
  void there_are_no_escapes_outside_strings() {
    expectRefused("{ plumb\\u0041: __typename }").fixedBy("\\u0041", "A");
  }

  @Test
  @Requirement({"grammar-block-string", "semantics-block-string-value"})
  void a_block_string_is_a_string() {
    expectToMeanString("\"\"\"String\"\"\"");
  }

  @Test
  @Requirement("empty-string-not-followed-by-quote")
  void three_quotes_open_a_block_string() {
    expectRefused(skipped("\"\"\"plumb\"")).unlike(skipped("\"\""));
  }

  @Test
  @Requirement("grammar-block-string-character")
  void a_block_string_holds_quotes_and_line_ends() {
    expectRuns(skipped("\"\"\"a \" \"\" \n b\"\"\""), "__typename");
  }

  @Test
  @Requirement("semantics-escaped-triple-quote")
  void an_escaped_triple_quote_does_not_end_it() {
    expectRuns(skipped("\"\"\"a \\\"\"\" b\"\"\""), "__typename");
  }

  @Test
  @Requirement("semantics-block-character")
  void a_block_string_has_no_other_escape() {
    expectToMeanSomethingElse("\"\"\"\\u0053tring\"\"\"");
  }

  @Test
  @Requirement({"semantics-block-string", "algorithm-block-string-value"})
  void indentation_and_blank_lines_around_the_text_go() {
    expectToMeanString("\"\"\"\n\n \t String\n  \n\"\"\"");
  }

  @Test
  @Requirement("algorithm-block-string-value")
  void each_line_terminator_ends_a_line_of_a_block_string() {
    expectToMeanString("\"\"\"\r\n  String\r\"\"\"");
  }

  @Test
  @Requirement("algorithm-block-string-value")
  void the_first_line_keeps_its_spaces() {
    expectToMeanSomethingElse("\"\"\" String\"\"\"");
  }
}
