package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.rootOperation;
import static dev.plumbline.conformance.tree.Trees.schema;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.3", title = "Schema")
class SchemaSyntaxConformanceTests {
  private static final Node QUERY = rootOperation("query", "Q");

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"grammar-schema-definition", "grammar-root-operation-type-definition"})
  void a_schema_definition_lists_root_operation_types(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> a_schema_definition_lists_root_operation_types() {
    return Stream.of(
        arguments("schema { query: Q }", schema(QUERY)),
        arguments("schema { mutation: M }", schema(rootOperation("mutation", "M"))),
        arguments(
            "schema { query: Q mutation: M subscription: S }",
            schema(QUERY, rootOperation("mutation", "M"), rootOperation("subscription", "S"))),
        arguments("schema { query: query }", schema(rootOperation("query", "query"))),
        arguments(
            "schema @d @e(x: 1) { query: Q }",
            schema(directive("d"), directive("e", argument("x", intValue(1))), QUERY)),
        arguments("\"About\" schema { query: Q }", schema(QUERY).described("About")),
        arguments(
            "\"\"\"About\"\"\" schema @d { query: Q }",
            schema(directive("d"), QUERY).described("About")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          schema                        => schema { query: Q }
          schema @d                     => schema @d { query: Q }
          schema { }                    => schema { query: Q }
          schema { query: Q             => schema { query: Q }
          schema S { query: Q }         => schema { query: Q }
          schema { query: Q } @d        => schema @d { query: Q }
          schema @d(x: $v) { query: Q } => schema @d(x: v) { query: Q }
          """)
  @Requirement("grammar-schema-definition")
  void the_parts_of_a_schema_definition_come_in_order(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query",
        "query:",
        "query Q",
        "Query: Q",
        "fragment: Q",
        "\"query\": Q",
        "query: Q!",
        "query: [Q]",
        "query: Q @d",
        "\"About\" query: Q"
      })
  @Requirement("grammar-root-operation-type-definition")
  void a_root_is_an_operation_type_a_colon_and_a_named_type(String root) {
    expectSyntaxError("schema { " + root + " }").unlike("schema { query: Q }");
  }
}
