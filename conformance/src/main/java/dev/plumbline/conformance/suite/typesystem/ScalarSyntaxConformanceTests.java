package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.argument;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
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

@SpecSection(value = "3.5", title = "Scalars")
class ScalarSyntaxConformanceTests {

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-scalar-type-definition")
  void a_scalar_has_a_name_and_optional_parts(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> a_scalar_has_a_name_and_optional_parts() {
    return Stream.of(
        arguments("scalar S", scalarType("S")),
        arguments(
            "scalar S @d @e(x: 1)",
            scalarType("S", directive("d"), directive("e", argument("x", intValue(1))))),
        arguments("\"About\" scalar S", scalarType("S").described("About")),
        arguments(
            "\"\"\"About\"\"\" scalar S @d", scalarType("S", directive("d")).described("About")));
  }

  @Test
  @Requirement("grammar-scalar-type-definition")
  void a_brace_after_a_scalar_starts_a_query() {
    expectValidSyntax("scalar S { a: b }")
        .toEqual(document(scalarType("S"), query(field("b").aliased("a"))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          scalar                => scalar S
          scalar @d             => scalar S @d
          scalar "S"            => scalar S
          scalar S!             => scalar S
          scalar S = Int        => scalar S
          scalar S implements I => scalar S
          scalar S @d(x: $v)    => scalar S @d(x: v)
          """)
  @Requirement("grammar-scalar-type-definition")
  void a_scalar_has_nothing_else(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }
}
