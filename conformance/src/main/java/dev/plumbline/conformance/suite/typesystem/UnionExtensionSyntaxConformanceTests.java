package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.extension;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.unionType;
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

@SpecSection(value = "3.8.1", title = "Union Extensions")
class UnionExtensionSyntaxConformanceTests {

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-union-type-extension")
  void a_union_extension_adds_directives_or_members(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> a_union_extension_adds_directives_or_members() {
    return Stream.of(
        arguments("extend union U = A", extension(unionType("U").withMembers("A"))),
        arguments("extend union U = | A | B", extension(unionType("U").withMembers("A", "B"))),
        arguments("extend union U @d", extension(unionType("U", directive("d")))),
        arguments(
            "extend union U @d = A", extension(unionType("U", directive("d")).withMembers("A"))));
  }

  @Test
  @Requirement("grammar-union-type-extension")
  void a_brace_after_it_starts_a_query() {
    expectValidSyntax("extend union U @d { a }")
        .toEqual(document(extension(unionType("U", directive("d"))), query(field("a"))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          extend union U           => extend union U @d
          extend union U =         => extend union U = A
          extend union U @d =      => extend union U @d = A
          extend union U | A       => extend union U = | A
          extend union = A         => extend union U = A
          extend union U = A @d    => extend union U @d = A
          extend union U @d(x: $v) => extend union U @d(x: v)
          """)
  @Requirement("grammar-union-type-extension")
  void it_adds_something_and_keeps_its_form(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }
}
