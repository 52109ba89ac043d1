package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.extension;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.fragment;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.scalarType;
import static dev.plumbline.conformance.tree.Trees.selecting;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.3", title = "Document")
class DocumentConformanceTests {
  private static final String SCHEMA = "type Query { a: Int b: Int }";
  private static final String ROOT = "{a: 1, b: 2}";

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"grammar-document", "grammar-definition", "grammar-executable-definition"})
  void a_document_is_its_definitions_in_order(String source, Node tree) {
    expectValidSyntax(source).toEqual(tree);
  }

  static Stream<Arguments> a_document_is_its_definitions_in_order() {
    return Stream.of(
        arguments("{ a }", selecting(field("a"))),
        arguments(
            "fragment F on T { a } { b }",
            document(fragment("F", "T", field("a")), query(field("b")))),
        arguments(
            "query B { b } query A { a }",
            document(query(field("b")).named("B"), query(field("a")).named("A"))),
        arguments("{ a } { a }", document(query(field("a")), query(field("a")))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"grammar-document", "grammar-definition", "non-executable-documents-parse"})
  void a_document_that_cannot_be_executed_still_parses(String source, Node tree) {
    expectValidSyntax(source).toEqual(tree);
  }

  static Stream<Arguments> a_document_that_cannot_be_executed_still_parses() {
    return Stream.of(
        arguments("fragment F on T { a }", document(fragment("F", "T", field("a")))),
        arguments("scalar S", document(scalarType("S"))),
        arguments("extend scalar S @d", document(extension(scalarType("S", directive("d"))))),
        arguments(
            "query { a } scalar S fragment F on T { b }",
            document(query(field("a")), scalarType("S"), fragment("F", "T", field("b")))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          nothing           => ''
          white space       => <SP><LF>
          a comment         => '# note<LF>'
          a comma           => ,
          a byte order mark => <BOM>
          """)
  @Requirement("grammar-document")
  void a_document_has_at_least_one_definition(String label, String source) {
    expectSyntaxError(raw(source)).unlike(raw(source) + "{ a }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          operation Q { a }     => query Q { a }
          Fragment F on T { a } => fragment F on T { a }
          ... on T { a }        => { ... on T { a } }
          @d { a }              => query @d { a }
          """)
  @Requirement({"grammar-definition", "grammar-executable-definition"})
  void there_are_no_other_definitions(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @Test
  @Requirement({"grammar-executable-document", "grammar-executable-definition"})
  void operations_and_fragments_make_an_executable_document() {
    request(SCHEMA, "fragment A on Query { a } { ...A ...B } fragment B on Query { b }")
        .root(ROOT)
        .expectData("{a: 1, b: 2}");
  }

  @Test
  @Requirement("needs-an-operation")
  void a_document_without_an_operation_is_not_executed() {
    request(SCHEMA, "fragment A on Query { a }").root(ROOT).expectRefused();
    request(SCHEMA, "fragment A on Query { a } { ...A }").root(ROOT).expectData("{a: 1}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "scalar S",
        "type T { a: Int }",
        "directive @d on FIELD",
        "schema { query: Query }",
        "extend type Query { c: Int }",
        "extend schema { mutation: Query }"
      })
  @Requirement({
    "grammar-executable-document",
    "type-system-not-executed",
    "executable-documents-only"
  })
  void a_document_with_type_system_syntax_is_not_executed(String definition) {
    request(SCHEMA, "{ a } " + definition).root(ROOT).expectRefused();
    request(SCHEMA, "{ a }").root(ROOT).expectData("{a: 1}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"query { a }", "{ a }"})
  @Requirement({"lone-operation-unnamed", "shorthand-allowed"})
  void a_lone_operation_needs_no_name(String document) {
    request(SCHEMA, document).root(ROOT).expectData("{a: 1}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"query A { a } { b }", "query { b } query A { a }"})
  @Requirement("several-operations-named")
  void among_several_operations_each_has_a_name(String document) {
    request(SCHEMA, document).root(ROOT).operationName("A").expectRefused();
    request(SCHEMA, "query A { a } query B { b }")
        .root(ROOT)
        .operationName("A")
        .expectData("{a: 1}");
  }

  @Test
  @Requirement("operation-name-provided")
  void among_several_operations_the_request_names_one() {
    Execution execution = request(SCHEMA, "query A { a } query B { b }").root(ROOT);
    execution.expectRefused();
    execution.operationName("B").expectData("{b: 2}");
  }
}
