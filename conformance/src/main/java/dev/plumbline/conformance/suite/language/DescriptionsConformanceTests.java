package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.fragment;
import static dev.plumbline.conformance.tree.Trees.operation;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.scalarType;
import static dev.plumbline.conformance.tree.Trees.string;
import static dev.plumbline.conformance.tree.Trees.type;
import static dev.plumbline.conformance.tree.Trees.variableDefinition;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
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

@SpecSection(value = "2.2", title = "Descriptions")
class DescriptionsConformanceTests {
  private static final String SCHEMA = "type Query { depth(at: Int): Int }";

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"query", "mutation", "subscription"})
  @Requirement("grammar-description")
  @Editions(from = "September2025")
  void an_operation_can_have_a_description(String type) {
    expectValidSyntax("\"About\" " + type + " N { a }")
        .toEqual(document(operation(type, field("a")).named("N").described("About")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-description")
  @Editions(from = "September2025")
  void any_string_describes_the_definition_that_follows_it(String source, Node definition) {
    expectValidSyntax(raw(source)).toEqual(document(definition));
  }

  static Stream<Arguments> any_string_describes_the_definition_that_follows_it() {
    return Stream.of(
        arguments("\"About\" query { a }", query(field("a")).described("About")),
        arguments("\"\" query { a }", query(field("a")).described("")),
        arguments("\"\\u0041\\n\" query { a }", query(field("a")).described("A\n")),
        arguments(
            "\"\"\"<LF>  **About**<LF>    it<LF>\"\"\" query { a }",
            query(field("a")).described("**About**\n  it")),
        arguments("\"About\", # note<LF> query { a }", query(field("a")).described("About")),
        arguments(
            "\"About\" fragment F on T { a }", fragment("F", "T", field("a")).described("About")),
        arguments(
            "\"\"\"About\"\"\" fragment F on T { a }",
            fragment("F", "T", field("a")).described("About")),
        arguments(
            "query (\"About\" $v: T) { a }",
            query(variableDefinition("v", type("T")).described("About"), field("a"))),
        arguments(
            "query (\"\"\"About\"\"\" $v: T) { a }",
            query(variableDefinition("v", type("T")).described("About"), field("a"))),
        arguments("\"About\" scalar S", scalarType("S").described("About")));
  }

  @Test
  @Requirement("grammar-description")
  @Editions(from = "September2025")
  void a_description_belongs_to_one_definition_alone() {
    expectValidSyntax("query A { a } \"About\" query B { b } query C { c }")
        .toEqual(
            document(
                query(field("a")).named("A"),
                query(field("b")).named("B").described("About"),
                query(field("c")).named("C")));
  }

  @Test
  @Requirement("grammar-description")
  @Editions(from = "September2025")
  void a_string_after_a_default_value_describes_the_next_variable() {
    expectValidSyntax("query ($v: T = \"default\" \"About\" $w: T) { a }")
        .toEqual(
            document(
                query(
                    variableDefinition("v", type("T")).withDefault(string("default")),
                    variableDefinition("w", type("T")).described("About"),
                    field("a"))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          "One" "Two" query { a }         => "One" query { a }
          "One" "Two" scalar S            => "One" scalar S
          query ("One" "Two" $v: T) { a } => query ("One" $v: T) { a }
          7 scalar S                      => "7" scalar S
          """)
  @Requirement("grammar-description")
  @Editions(from = "September2025", cases = "query")
  void a_description_is_one_string(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { "About" a }               => { a }
          { "About" ...F }            => { ...F }
          { "About" ... { a } }       => { ... { a } }
          { f("About" a: 1) }         => { f(a: 1) }
          { f(a: {"About" k: 1}) }    => { f(a: {k: 1}) }
          { a "About" @d }            => { a @d }
          query "About" Q { a }       => query Q { a }
          query ($v: T "About") { a } => query ($v: T) { a }
          query Q { a } "About"       => query Q { a }
          """)
  @Requirement("grammar-description")
  void a_description_stands_only_before_a_definition(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          operation => "@skip(if: true)" query ($v: Int = 3) { ...F } fragment F on Query { depth(at: $v) }
          variable => query ("= 4" $v: Int = 3) { ...F } fragment F on Query { depth(at: $v) }
          fragment => query ($v: Int = 3) { ...F } "on Other" fragment F on Query { depth(at: $v) }
          """)
  @Requirement("descriptions-have-no-effect")
  void a_description_changes_no_response(String place, String document) {
    request(SCHEMA, document).root("{depth: {$argument: 'at'}}").expectData("{depth: 3}");
  }

  @Test
  @Requirement("descriptions-have-no-effect")
  void a_description_does_not_define_a_variable() {
    expectErrors(SCHEMA, "\"($v: Int)\" query { depth(at: $v) }")
        .fixedBy("query", "query ($v: Int)")
        .byRule("5.8.3");
  }

  @Test
  @Requirement("descriptions-have-no-effect")
  void descriptions_do_not_tell_operations_of_one_name_apart() {
    expectErrors(SCHEMA, "\"One\" query A { depth } \"Two\" query A { depth }")
        .fixedBy("\"Two\" query A", "\"Two\" query B")
        .byRule("5.2.2.1");
  }
}
