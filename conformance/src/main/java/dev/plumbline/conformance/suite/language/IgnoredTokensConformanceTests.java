package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.floatValue;
import static dev.plumbline.conformance.tree.Trees.fragment;
import static dev.plumbline.conformance.tree.Trees.nonNull;
import static dev.plumbline.conformance.tree.Trees.object;
import static dev.plumbline.conformance.tree.Trees.objectField;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.selecting;
import static dev.plumbline.conformance.tree.Trees.spread;
import static dev.plumbline.conformance.tree.Trees.string;
import static dev.plumbline.conformance.tree.Trees.type;
import static dev.plumbline.conformance.tree.Trees.variableDefinition;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.1.6", title = "Ignored Tokens")
class IgnoredTokensConformanceTests {

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<BOM>", "<SP>", "<LF>", "#note<LF>", ",", ",<TAB><BOM>#<CR><LF><SP>,"})
  @Requirement({"grammar-ignored", "ignored-around-tokens"})
  void ignored_tokens_can_stand_before_and_after_every_token(String ignored) {
    String source = "_query_Q_(_$_v_:_T_!_=_1.5_)_@_d_{_x_:_f_(_a_:_{_k_:_\"s\"_}_)_..._F_}_";
    expectValidSyntax(raw(source.replace("_", ignored)))
        .toEqual(
            document(
                query(
                        variableDefinition("v", nonNull(type("T"))).withDefault(floatValue("1.5")),
                        directive("d"),
                        field("f", argument("a", object(objectField("k", string("s")))))
                            .aliased("x"),
                        spread("F"))
                    .named("Q")));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<BOM>{ a b }", "<BOM><BOM>{ a b }", "{ a<BOM>b }", "{ a b }<BOM>"})
  @Requirement({"grammar-unicode-bom", "bom-around-tokens", "bom-at-start"})
  void a_byte_order_mark_is_ignored_anywhere(String source) {
    expectValidSyntax(raw(source)).toEqual(selecting(field("a"), field("b")));
  }

  @Test
  @Requirement({"grammar-unicode-bom", "bom-around-tokens"})
  void files_that_each_begin_with_a_byte_order_mark_can_be_joined() {
    expectValidSyntax(raw("<BOM>{ ...F }<LF><BOM>fragment F on T { a }"))
        .toEqual(document(query(spread("F")), fragment("F", "T", field("a"))));
  }

  @Test
  @Requirement("grammar-unicode-bom")
  void a_byte_order_mark_with_its_bytes_swapped_is_refused() {
    expectSyntaxError(raw("<U+FFFE>{ a }")).unlike(raw("<BOM>{ a }"));
  }

  @Test
  @Requirement("ignored-characters-inside-strings")
  void ignored_characters_count_inside_a_string() {
    String text = raw("<BOM> ,#<TAB>");
    expectValidSyntax("{ f(a: \"" + text + "\") }").toEqual(passing(string(text)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f(a: - 1) }      => { f(a: -1) }
          { f(a: -,1) }      => { f(a: -1) }
          { f(a: 1 .5) }     => { f(a: 1.5) }
          { f(a: 1. 5) }     => { f(a: 1.5) }
          { f(a: 1.5e 3) }   => { f(a: 1.5e3) }
          { f(a: 1.5e- 3) }  => { f(a: 1.5e-3) }
          { f(a: 1.<BOM>5) } => { f(a: 1.5) }
          { . ..F }          => { ...F }
          { ..<LF>.F }       => { ...F }
          que ry { a }       => query { a }
          que<BOM>ry { a }   => query { a }
          """)
  @Requirement({"grammar-ignored", "nothing-ignored-within-token"})
  void nothing_ignored_can_stand_inside_a_token(String invalid, String twin) {
    expectSyntaxError(raw(invalid)).unlike(raw(twin));
  }
}
