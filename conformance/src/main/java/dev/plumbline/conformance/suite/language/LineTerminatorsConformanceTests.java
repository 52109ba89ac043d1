package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.selecting;
import static dev.plumbline.conformance.tree.Trees.string;
import static dev.plumbline.conformance.tree.Trees.variable;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.1.2", title = "Line Terminators")
class LineTerminatorsConformanceTests {

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<LF>", "<CR>", "<CR><LF>"})
  @Requirement("grammar-line-terminator")
  void a_line_terminator_separates_tokens(String terminator) {
    expectValidSyntax(raw("{a" + terminator + "b}")).toEqual(selecting(field("a"), field("b")));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<LF><LF>", "<CR><CR>", "<CR><LF><CR><LF>", "<LF><CR>"})
  @Requirement({"grammar-line-terminator", "line-terminators-around-tokens"})
  void any_amount_can_stand_around_every_token(String terminators) {
    expectValidSyntax(raw("_{_f_(_a_:_$_v_)_}_".replace("_", terminators)))
        .toEqual(passing(variable("v")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          <CR>         => x<LF>y
          <CR><LF>     => x<LF>y
          <LF><CR>     => x<LF><LF>y
          <CR><CR><LF> => x<LF><LF>y
          <CR><LF><LF> => x<LF><LF>y
          """)
  @Requirement("grammar-line-terminator")
  void a_carriage_return_and_a_line_feed_count_once_only_in_that_order(
      String terminators, String lines) {
    expectValidSyntax(raw("{ f(a: \"\"\"x" + terminators + "y\"\"\") }"))
        .toEqual(passing(string(raw(lines))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<U+0085>", "<U+2028>", "<U+2029>"})
  @Requirement("grammar-line-terminator")
  void other_line_breaks_of_unicode_do_not_separate_tokens(String character) {
    expectSyntaxError(raw("{ a" + character + "b }")).unlike("{ a\nb }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<U+0085>", "<U+2028>", "<U+2029>"})
  @Requirement("grammar-line-terminator")
  void other_line_breaks_of_unicode_are_plain_text_in_a_string(String character) {
    String text = raw("x" + character + "y");
    expectValidSyntax("{ f(a: \"" + text + "\") }").toEqual(passing(string(text)));
  }
}
