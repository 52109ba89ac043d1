package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.enumType;
import static dev.plumbline.conformance.tree.Trees.enumValueDefinition;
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

@SpecSection(value = "3.9", title = "Enums")
class EnumSyntaxConformanceTests {
  private static final Node A = enumValueDefinition("A");

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-enum-type-definition")
  void an_enum_has_a_name_and_optional_parts(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> an_enum_has_a_name_and_optional_parts() {
    return Stream.of(
        arguments("enum E { A }", enumType("E", A)),
        arguments("enum E { B A }", enumType("E", enumValueDefinition("B"), A)),
        arguments("\"About\" enum E @d { A }", enumType("E", directive("d"), A).described("About")),
        arguments("enum E", enumType("E")),
        arguments("\"\"\"About\"\"\" enum E @d", enumType("E", directive("d")).described("About")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          enum { A }                => enum E { A }
          enum E = A | B            => enum E { A B }
          enum E implements I { A } => enum E { A }
          enum E { A } @d           => enum E @d { A }
          enum E @d(x: $v) { A }    => enum E @d(x: v) { A }
          """)
  @Requirement("grammar-enum-type-definition")
  void the_parts_of_an_enum_come_in_order(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"enum E", "enum E @d"})
  @Requirement("grammar-enum-type-definition")
  void a_brace_after_an_enum_without_values_does_not_start_a_query(String head) {
    expectSyntaxError(head + " { a { b } }").unlike(head + " query { a { b } }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          enum E { }       => enum E { A }
          enum E { A       => enum E { A }
          enum E [ A ]     => enum E { A }
          enum E { A | B } => enum E { A B }
          """)
  @Requirement("grammar-enum-values-definition")
  void braces_hold_at_least_one_value(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-enum-value-definition")
  void a_value_has_a_name_and_optional_parts(String source, Node value) {
    expectValidSyntax("enum E { " + source + " }").toEqual(document(enumType("E", value)));
  }

  static Stream<Arguments> a_value_has_a_name_and_optional_parts() {
    return Stream.of(
        arguments("\"About\" A", A.described("About")),
        arguments("A @d @e", enumValueDefinition("A", directive("d"), directive("e"))),
        arguments(
            "\"\"\"About\"\"\" A @d", enumValueDefinition("A", directive("d")).described("About")),
        arguments("TRUE", enumValueDefinition("TRUE")),
        arguments("nullable", enumValueDefinition("nullable")),
        arguments("on", enumValueDefinition("on")),
        arguments("enum", enumValueDefinition("enum")));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "A true",
        "A false",
        "A null",
        "1",
        "\"A\"",
        "A = 1",
        "A: Int",
        "A(x: ID)",
        "@d",
        "A @d(x: $v)"
      })
  @Requirement("grammar-enum-value-definition")
  void a_value_has_nothing_more_and_nothing_less(String value) {
    expectSyntaxError("enum E { " + value + " }").unlike("enum E { A @d(x: v) }");
  }
}
