package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.unionType;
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

@SpecSection(value = "3.8", title = "Unions")
class UnionSyntaxConformanceTests {

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-union-type-definition")
  void a_union_has_a_name_and_optional_parts(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> a_union_has_a_name_and_optional_parts() {
    return Stream.of(
        arguments("union U", unionType("U")),
        arguments("union U @d", unionType("U", directive("d"))),
        arguments(
            "union U @d @e = A", unionType("U", directive("d"), directive("e")).withMembers("A")),
        arguments("\"About\" union U = A", unionType("U").withMembers("A").described("About")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          A           => A
          | A         => A
          A | B       => A B
          | C | A | B => C A B
          A, |, B     => A B
          """)
  @Requirement("grammar-union-member-types")
  void members_are_joined_by_bars(String members, String names) {
    expectValidSyntax("union U = " + members)
        .toEqual(document(unionType("U").withMembers(names.split(" ", -1))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-union-type-definition")
  void a_brace_after_a_union_starts_a_query(String source, Node tree) {
    expectValidSyntax(source).toEqual(tree);
  }

  static Stream<Arguments> a_brace_after_a_union_starts_a_query() {
    return Stream.of(
        arguments("union U { a }", document(unionType("U"), query(field("a")))),
        arguments(
            "union U = A { a }", document(unionType("U").withMembers("A"), query(field("a")))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          union = A                => union U = A
          union U = A @d           => union U @d = A
          union U implements I = A => union U = A
          union U @d(x: $v) = A    => union U @d(x: v) = A
          """)
  @Requirement("grammar-union-type-definition")
  void the_parts_of_a_union_come_in_order(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "=",
        "= |",
        "= A |",
        "= | | A",
        "= A | | B",
        "= A B",
        "= A, B",
        "= A & B",
        "= A!",
        "= [A]",
        "= \"About\" A",
        "A | B",
        "| A",
        ": A"
      })
  @Requirement("grammar-union-member-types")
  void nothing_else_lists_members(String members) {
    expectSyntaxError("union U " + members).unlike("union U = A | B");
  }
}
