package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.enumValue;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.object;
import static dev.plumbline.conformance.tree.Trees.objectField;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.selecting;
import static dev.plumbline.conformance.tree.Trees.type;
import static dev.plumbline.conformance.tree.Trees.variable;
import static dev.plumbline.conformance.tree.Trees.variableDefinition;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.conformance.tree.Trees;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.1.8", title = "Names")
class NamesConformanceTests {
  private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

  @Test
  @Requirement({"grammar-name", "grammar-name-start", "grammar-letter"})
  void every_letter_and_the_underscore_can_start_a_name() {
    String[] names = (LETTERS + "_").chars().mapToObj(Character::toString).toArray(String[]::new);
    Node[] fields = Stream.of(names).map(Trees::field).toArray(Node[]::new);
    expectValidSyntax("{ " + String.join(" ", names) + " }").toEqual(selecting(fields));
  }

  @Test
  @Requirement({"grammar-name", "grammar-name-continue", "grammar-letter", "grammar-digit"})
  void every_letter_and_digit_and_the_underscore_can_continue_a_name() {
    String name = "x" + LETTERS + "0123456789_";
    expectValidSyntax("{ " + name + " }").toEqual(selecting(field(name)));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"b7", "b7c", "b_", "_7", "__", "b0e1", "truer", "nullable", "queryX", "on_"})
  @Requirement({"grammar-name", "grammar-name-continue", "name-is-longest-match"})
  void a_name_is_the_longest_run_of_its_characters(String name) {
    expectValidSyntax("{ f(a: [" + name + "]) }").toEqual(passing(list(enumValue(name))));
  }

  @Test
  @Requirement("grammar-name")
  void a_name_has_no_greatest_length() {
    String name = "long".repeat(300);
    expectValidSyntax("{ " + name + " }").toEqual(selecting(field(name)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          queryQ { a }         => query Q { a }
          fragment F onT { a } => fragment F on T { a }
          fragmentF on T { a } => fragment F on T { a }
          """)
  @Requirement({"grammar-name", "name-is-longest-match"})
  void a_key_word_does_not_split_off_a_longer_name(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"0", "9", "-", "`", "[", "^", "<U+00C4>", "<U+03B1>", "<U+FF41>"})
  @Requirement({"grammar-name-start", "grammar-letter"})
  void nothing_else_can_start_a_name(String start) {
    expectSyntaxError(raw("{ " + start + "b }")).unlike("{ _b }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "-",
        ".",
        "/",
        "$",
        "[",
        "^",
        "`",
        "<U+00E9>",
        "<U+0301>",
        "<U+0661>",
        "<U+FF11>",
        "\\u0041"
      })
  @Requirement({"grammar-name-continue", "grammar-letter", "grammar-digit"})
  void nothing_else_can_continue_a_name(String character) {
    expectSyntaxError(raw("{ b" + character + "c }")).unlike("{ b_c }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query ? { a }",
        "query ($?: T) { a }",
        "query ($v: ?) { a }",
        "{ ?: a }",
        "{ f(?: 1) }",
        "{ f(a: {?: 1}) }",
        "{ a @? }",
        "{ ...? }",
        "fragment ? on T { a }",
        "fragment F on ? { a }"
      })
  @Requirement({"grammar-name", "names-share-one-form"})
  void every_named_thing_follows_the_same_form(String template) {
    expectSyntaxError(template.replace("?", "9_x")).unlike(template.replace("?", "_9x"));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query",
        "mutation",
        "subscription",
        "fragment",
        "on",
        "true",
        "false",
        "null",
        "schema",
        "extend",
        "scalar",
        "type",
        "interface",
        "implements",
        "union",
        "enum",
        "input",
        "directive",
        "repeatable"
      })
  @Requirement("grammar-name")
  void a_key_word_is_an_ordinary_name_elsewhere(String word) {
    expectValidSyntax("query ?($?: ?) { ?: ?(?: {?: $?}) @? }".replace("?", word))
        .toEqual(
            document(
                query(
                        variableDefinition(word, type(word)),
                        field(
                                word,
                                argument(word, object(objectField(word, variable(word)))),
                                directive(word))
                            .aliased(word))
                    .named(word)));
  }

  @Test
  @Requirement("names-are-case-sensitive")
  void letter_case_and_underscores_tell_names_apart() {
    request("type Query { tide: Int Tide: Int TIDE: Int ti_de: Int }", "{ tide Tide TIDE ti_de }")
        .root("{tide: 1, Tide: 2, TIDE: 3, ti_de: 4}")
        .expectData("{tide: 1, Tide: 2, TIDE: 3, ti_de: 4}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Low_tide", "lowtide", "low__tide"})
  @Requirement("names-are-case-sensitive")
  void a_name_in_another_spelling_names_nothing(String name) {
    expectErrors("type Query { low_tide: Int }", "{ " + name + " }").unlike("{ low_tide }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          object type        => type Query { a: __T } type __T { a: Int }
          scalar             => type Query { a: __T } scalar __T
          enum               => type Query { a: __T } enum __T { A }
          input object       => type Query { a(x: __T): Int } input __T { a: Int }
          field              => type Query { __a: Int }
          argument           => type Query { a(__x: Int): Int }
          input field        => type Query { a(x: T): Int } input T { __a: Int }
          enum value         => type Query { a: T } enum T { __A }
          directive          => type Query { a: Int } directive @__d on FIELD
          directive argument => type Query { a: Int } directive @d(__x: Int) on FIELD
          """)
  @Requirement("reserved-names")
  void a_name_in_a_type_system_does_not_start_with_two_underscores(String element, String schema) {
    expectSchemaErrors(schema).unlike(schema.replace("__", "_"));
  }

  @Test
  @Requirement("reserved-names")
  void two_underscores_later_in_a_name_are_not_reserved() {
    request("type Query { a__b: Int _c__: Int }", "{ a__b _c__ }")
        .root("{a__b: 1, _c__: 2}")
        .expectData("{a__b: 1, _c__: 2}");
  }
}
