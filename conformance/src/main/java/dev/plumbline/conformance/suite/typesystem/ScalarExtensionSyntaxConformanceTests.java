package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.extension;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.scalarType;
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

@SpecSection(value = "3.5.6", title = "Scalar Extensions")
class ScalarExtensionSyntaxConformanceTests {

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-scalar-type-extension")
  void a_scalar_extension_adds_directives(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> a_scalar_extension_adds_directives() {
    return Stream.of(
        arguments("extend scalar S @d", extension(scalarType("S", directive("d")))),
        arguments(
            "extend scalar S @d(x: 1) @e",
            extension(
                scalarType("S", directive("d", argument("x", intValue(1))), directive("e")))));
  }

  @Test
  @Requirement("grammar-scalar-type-extension")
  void a_brace_after_it_starts_a_query() {
    expectValidSyntax("extend scalar S @d { a }")
        .toEqual(document(extension(scalarType("S", directive("d"))), query(field("a"))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          extend scalar S           => extend scalar S @d
          extend scalar @d          => extend scalar S @d
          extend scalar S @d(x: $v) => extend scalar S @d(x: v)
          """)
  @Requirement("grammar-scalar-type-extension")
  void it_has_a_name_and_constant_directives(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }
}
