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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.1.1", title = "White Space")
class WhiteSpaceConformanceTests {

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<SP>", "<TAB>", "<SP><TAB><TAB><SP>"})
  @Requirement("grammar-whitespace")
  void spaces_and_tabs_separate_tokens(String space) {
    expectValidSyntax(raw("{a" + space + "b}")).toEqual(selecting(field("a"), field("b")));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<SP>", "<TAB>"})
  @Requirement({"grammar-whitespace", "whitespace-around-tokens"})
  void any_amount_can_stand_around_every_token(String space) {
    expectValidSyntax("_{_f_(_a_:_$_v_)_}_".replace("_", raw(space).repeat(40)))
        .toEqual(passing(variable("v")));
  }

  @Test
  @Requirement("whitespace-inside-tokens")
  void white_space_inside_a_string_is_kept() {
    expectValidSyntax(raw("{ f(a: \"  x<TAB>y \") }")).toEqual(passing(string("  x\ty ")));
  }

  @Test
  @Requirement("whitespace-inside-tokens")
  void white_space_does_not_end_a_comment() {
    expectValidSyntax("{ a # b\tc\n}").toEqual(selecting(field("a")));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "<U+0008>",
        "<U+000B>",
        "<U+000C>",
        "<U+001F>",
        "<U+00A0>",
        "<U+1680>",
        "<U+2003>",
        "<U+200B>",
        "<U+202F>",
        "<U+3000>"
      })
  @Requirement("grammar-whitespace")
  void no_other_character_is_white_space(String character) {
    expectSyntaxError(raw("{ a" + character + "b }")).unlike("{ a b }");
  }
}
