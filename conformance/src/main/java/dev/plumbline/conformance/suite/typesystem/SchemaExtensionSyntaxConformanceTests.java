package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.extension;
import static dev.plumbline.conformance.tree.Trees.rootOperation;
import static dev.plumbline.conformance.tree.Trees.schema;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@SpecSection(value = "3.3.2", title = "Schema Extension")
class SchemaExtensionSyntaxConformanceTests {

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-schema-extension")
  void a_schema_extension_adds_roots_or_directives(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> a_schema_extension_adds_roots_or_directives() {
    return Stream.of(
        arguments(
            "extend schema { mutation: M }", extension(schema(rootOperation("mutation", "M")))),
        arguments(
            "extend schema { query: Q subscription: S }",
            extension(schema(rootOperation("query", "Q"), rootOperation("subscription", "S")))),
        arguments("extend schema @d", extension(schema(directive("d")))),
        arguments(
            "extend schema @d @e { query: Q }",
            extension(schema(directive("d"), directive("e"), rootOperation("query", "Q")))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          extend schema                        => extend schema @d
          extend schema { }                    => extend schema { query: Q }
          extend schema @d { }                 => extend schema @d
          extend schema S @d                   => extend schema @d
          extend schema { other: Q }           => extend schema { query: Q }
          extend schema @d(x: $v)              => extend schema @d(x: v)
          extend schema @d(x: $v) { query: Q } => extend schema @d(x: v) { query: Q }
          """)
  @Requirement("grammar-schema-extension")
  void a_schema_extension_adds_something_and_keeps_its_form(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @Test
  @Requirement("grammar-schema-extension")
  void a_brace_after_its_directives_does_not_start_a_query() {
    expectSyntaxError("extend schema @d { a }").fixedBy("{", "query {");
  }
}
