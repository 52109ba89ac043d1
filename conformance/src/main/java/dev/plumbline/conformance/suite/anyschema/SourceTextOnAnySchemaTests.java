package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.expectRefused;
import static dev.plumbline.conformance.anyschema.AnySchema.expectRuns;
import static dev.plumbline.conformance.anyschema.AnySchema.servedSchema;

import dev.plumbline.conformance.anyschema.ServedSchema;
import dev.plumbline.conformance.anyschema.Unrun;
import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@OnAnySchema
@SpecSection("2")
class SourceTextOnAnySchemaTests {
  @Test
  @Requirement("characters-form-tokens")
  void text_that_is_no_token_is_refused() {
    expectRefused("{ __typename ? }").fixedBy("?", "");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          a closing brace => { __typename } }     => { __typename }
          a name          => { __typename } plumb => { __typename }
          """)
  @Requirement("tokens-form-one-document")
  void nothing_is_left_over_after_the_document(String what, String invalid, String twin) {
    expectRefused(invalid).unlike(twin);
  }

  @Test
  @Requirement("longest-token")
  void a_run_of_digits_is_one_token() {
    Unrun.argument(type -> type.name().equals("Int")).expectValueAccepted("12", "1");
  }

  @Test
  @Requirement({"source-is-characters", "2.1/grammar-source-character"})
  @Editions(from = "September2025")
  void text_beyond_ascii_is_source_text() {
    expectRuns("{ __typename } # größer, ☃ and 😀", "__typename");
  }

  @Nested
  @SpecSection("2.1.1")
  class WhiteSpace {
    @Test
    @Requirement({"grammar-whitespace", "whitespace-around-tokens"})
    void spaces_and_tabs_separate_tokens() {
      expectRuns("\t {\ta:  __typename\t\tb \t: __typename}\t", "a b");
    }

    @ParameterizedTest(name = "U+{0}")
    @ValueSource(strings = {"000B", "000C", "00A0", "2003", "3000"})
    @Requirement("grammar-whitespace")
    void no_other_space_does(String hex) {
      expectRefused("{" + Character.toString(Integer.parseInt(hex, 16)) + "__typename }")
          .unlike("{ __typename }");
    }
  }

  @Nested
  @SpecSection("2.1.2")
  class LineTerminators {
    @Test
    @Requirement({"grammar-line-terminator", "line-terminators-around-tokens"})
    void each_line_terminator_separates_tokens() {
      expectRuns("{\na: __typename\rb: __typename\r\nc: __typename\n}", "a b c");
    }

    @Test
    @Requirement("grammar-line-terminator")
    void no_other_character_ends_a_line() {
      expectRuns("{ a: __typename # \u0085 \u2028 \u2029 b: __typename\n}", "a");
    }
  }

  @Nested
  @SpecSection("2.1.3")
  class Comments {
    @Test
    @Requirement({"grammar-comment", "comment-runs-to-line-end"})
    void a_comment_ends_with_its_line() {
      expectRuns(
          "{ a: __typename # b: __typename\nc: __typename # d: __typename\re: __typename }",
          "a c e");
    }

    @Test
    @Requirement("grammar-comment")
    void a_comment_can_end_the_document() {
      expectRuns("{ __typename }#", "__typename");
    }

    @Test
    @Requirement("grammar-comment-char")
    void a_comment_holds_any_character() {
      expectRuns("{ # } \" \\ \t # ... $ é\n__typename }", "__typename");
    }
  }

  @Nested
  @SpecSection("2.1.4")
  class Commas {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          between fields => { a: __typename,b: __typename } => a b
          everywhere     => ,query,Q,{,,a,:,__typename,@include,(,if,:,true,),}, => a
          """)
    @Requirement("grammar-comma")
    void commas_mean_nothing(String what, String document, String names) {
      expectRuns(document, names);
    }
  }

  @Nested
  @SpecSection("2.1.5")
  class Tokens {
    @Test
    @Requirement("grammar-token")
    void tokens_need_no_space_where_they_cannot_merge() {
      expectRuns("query Q($v:Boolean=true){a:__typename@include(if:$v)...{b:__typename}}", "a b");
    }
  }

  @Nested
  @SpecSection("2.1.6")
  class IgnoredTokens {
    @Test
    @Requirement({"grammar-unicode-bom", "bom-at-start"})
    void a_byte_order_mark_is_ignored() {
      expectRuns("\uFEFF{ __typename }", "__typename");
    }

    @Test
    @Requirement({"grammar-ignored", "ignored-around-tokens"})
    void ignored_tokens_mix_freely() {
      expectRuns("{, \t#\n\r\n,a #\r: ,__typename }", "a");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          the dots   => { . .. { __typename } }     => { ... { __typename } }
          a key word => que ry Plumb { __typename } => query Plumb { __typename }
          """)
    @Requirement("nothing-ignored-within-token")
    void an_ignored_character_breaks_a_token(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }

  @Nested
  @SpecSection("2.1.7")
  class Punctuators {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          a semicolon => { __typename; }         => { __typename }
          two dots    => { .. { __typename } }   => { ... { __typename } }
          four dots   => { .... { __typename } } => { ... { __typename } }
          a star      => { __typename * }        => { __typename  }
          """)
    @Requirement("grammar-punctuator")
    void no_other_symbol_is_a_punctuator(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }

  @Nested
  @SpecSection("2.1.8")
  class Names {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          an underscore alone       => { _: __typename } => _
          the ends of the ranges    => { azAZ_09: __typename Z: __typename } => azAZ_09 Z
          names that differ in case => { ab: __typename aB: __typename } => ab aB
          """)
    @Requirement({
      "grammar-name",
      "grammar-name-start",
      "grammar-name-continue",
      "grammar-letter",
      "grammar-digit"
    })
    void a_name_has_letters_digits_and_underscores(String what, String document, String names) {
      expectRuns(document, names);
    }

    @Test
    @Requirement("grammar-name-start")
    void a_name_does_not_start_with_a_digit() {
      expectRefused("{ 1plumb: __typename }").fixedBy("1", "");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          a hyphen => { plumb-plumb: __typename } => { plumb_plumb: __typename }
          a dot    => { plumb.plumb: __typename } => { plumb_plumb: __typename }
          """)
    @Requirement("grammar-name-continue")
    void a_name_holds_nothing_else(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }

    @Test
    @Requirement("grammar-letter")
    void letters_are_ascii() {
      expectRefused("{ plumbé: __typename }").fixedBy("é", "e");
    }

    @Test
    @Requirement("grammar-digit")
    void digits_are_ascii() {
      expectRefused("{ plumb٣: __typename }").fixedBy("٣", "3");
    }

    @Test
    @Requirement("name-is-longest-match")
    void a_name_that_starts_with_a_key_word_is_one_name() {
      expectRuns("{ ...onPlumb } fragment onPlumb on Root { trueish: __typename }", "trueish");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          as aliases      => { query: __typename on: __typename fragment: __typename } => query on fragment
          as an operation => query query { __typename } => __typename
          as a variable   => query ($on: Boolean = true) { __typename @include(if: $on) } => __typename
          """)
    @Requirement("names-share-one-form")
    void key_words_are_names_too(String what, String document, String names) {
      expectRuns(document, names);
    }

    @Test
    @Requirement("reserved-names")
    void the_schema_has_no_reserved_name() {
      ServedSchema schema = servedSchema();
      schema.expectEach(
          schema.ownTypes(), "a name that does not start with __", type -> !type.isReserved());
    }
  }
}
