package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.suite.language.Sources.raw;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the grammar of October 2021 has no place for, and later editions allow. */
@Editions(until = "October2021")
class October2021SyntaxConformanceTests {
  @Nested
  @SpecSection(value = "2.1", title = "Source Text")
  class SourceText {
    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"<U+0000>", "<U+0008>", "<U+001F>"})
    @Requirement({"grammar-source-character", "2/source-is-characters"})
    void a_comment_cannot_hold_a_control_character(String character) {
      expectSyntaxError(raw("{ a } # " + character)).unlike(raw("{ a } # <TAB>"));
    }
  }

  @Nested
  @SpecSection(value = "2.9.4", title = "String Value")
  class Strings {
    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"0000", "0008", "001F"})
    @Requirement("some-characters-need-escapes")
    void a_control_character_needs_an_escape(String code) {
      expectSyntaxError(raw("{ f(a: \"<U+" + code + ">\") }"))
          .unlike("{ f(a: \"\\u" + code + "\") }");
    }

    @Test
    @Requirement("block-characters-are-source-characters")
    void a_block_string_cannot_hold_one() {
      String document = "{ f(a: \"\"\"x%s\"\"\") }";
      expectSyntaxError(raw(document.formatted("<U+0007>")))
          .unlike(raw(document.formatted("<TAB>")));
    }

    @Test
    @Requirement("grammar-escaped-unicode")
    void an_escape_has_no_braces() {
      expectSyntaxError("{ f(a: \"\\u{0041}\") }").fixedBy("{0041}", "0041");
    }
  }

  @Nested
  @SpecSection(value = "2.3", title = "Operations")
  class Descriptions {
    @Test
    @Requirement("grammar-operation-definition")
    void an_operation_has_no_description() {
      expectSyntaxError("\"About\" query { a }").fixedBy("\"About\"", "");
    }

    @Test
    @Requirement("2.8/grammar-fragment-definition")
    void a_fragment_has_no_description() {
      expectSyntaxError("\"About\" fragment F on T { a }").fixedBy("\"About\"", "");
    }

    @Test
    @Requirement("2.10/grammar-variable-definition")
    void a_variable_has_no_description() {
      expectSyntaxError("query (\"About\" $v: T) { a }").fixedBy("\"About\"", "");
    }
  }
}
