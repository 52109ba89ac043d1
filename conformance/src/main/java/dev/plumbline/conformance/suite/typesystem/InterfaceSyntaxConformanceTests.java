package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.fieldDefinition;
import static dev.plumbline.conformance.tree.Trees.inputValue;
import static dev.plumbline.conformance.tree.Trees.interfaceType;
import static dev.plumbline.conformance.tree.Trees.type;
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

@SpecSection(value = "3.7", title = "Interfaces")
class InterfaceSyntaxConformanceTests {
  private static final Node A = fieldDefinition("a", type("Int"));

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-interface-type-definition")
  void an_interface_has_a_name_and_optional_parts(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> an_interface_has_a_name_and_optional_parts() {
    return Stream.of(
        arguments("interface I { a: Int }", interfaceType("I", A)),
        arguments(
            "interface I { b(x: ID): I @d a: Int }",
            interfaceType(
                "I",
                fieldDefinition("b", type("I"), inputValue("x", type("ID")), directive("d")),
                A)),
        arguments("interface I implements J { a: Int }", interfaceType("I", A).implementing("J")),
        arguments(
            "interface I implements & J & K { a: Int }",
            interfaceType("I", A).implementing("J", "K")),
        arguments(
            "\"About\" interface I @d { a: Int }",
            interfaceType("I", directive("d"), A).described("About")),
        arguments("interface I", interfaceType("I")),
        arguments("interface I @d", interfaceType("I", directive("d"))),
        arguments(
            "\"\"\"About\"\"\" interface I implements J @d",
            interfaceType("I", directive("d")).implementing("J").described("About")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          interface { a: Int }                   => interface I { a: Int }
          interface I { }                        => interface I { a: Int }
          interface I { a: Int = 1 }             => interface I { a: Int }
          interface I implements { a: Int }      => interface I implements J { a: Int }
          interface I implements J, K { a: Int } => interface I implements J & K { a: Int }
          interface I @d implements J { a: Int } => interface I implements J @d { a: Int }
          interface I { a: Int } @d              => interface I @d { a: Int }
          interface I @d(x: $v) { a: Int }       => interface I @d(x: v) { a: Int }
          """)
  @Requirement("grammar-interface-type-definition")
  void the_parts_of_an_interface_come_in_order(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"interface I", "interface I @d"})
  @Requirement("grammar-interface-type-definition")
  void a_brace_after_an_interface_without_fields_does_not_start_a_query(String head) {
    expectSyntaxError(head + " { a }").fixedBy("{", "query {");
  }
}
