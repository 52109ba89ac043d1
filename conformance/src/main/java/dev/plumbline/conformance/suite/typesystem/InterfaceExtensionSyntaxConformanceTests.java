package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.extension;
import static dev.plumbline.conformance.tree.Trees.fieldDefinition;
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

@SpecSection(value = "3.7.1", title = "Interface Extensions")
class InterfaceExtensionSyntaxConformanceTests {
  private static final Node A = fieldDefinition("a", type("Int"));

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-interface-type-extension")
  void an_interface_extension_adds_interfaces_directives_or_fields(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> an_interface_extension_adds_interfaces_directives_or_fields() {
    return Stream.of(
        arguments("extend interface I { a: Int }", extension(interfaceType("I", A))),
        arguments("extend interface I @d", extension(interfaceType("I", directive("d")))),
        arguments(
            "extend interface I implements J", extension(interfaceType("I").implementing("J"))),
        arguments(
            "extend interface I implements & J & K @d",
            extension(interfaceType("I", directive("d")).implementing("J", "K"))),
        arguments(
            "extend interface I implements J { a: Int }",
            extension(interfaceType("I", A).implementing("J"))),
        arguments(
            "extend interface I @d { a: Int }", extension(interfaceType("I", directive("d"), A))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          extend interface I                 => extend interface I @d
          extend interface I { }             => extend interface I { a: Int }
          extend interface I @d { }          => extend interface I @d
          extend interface { a: Int }        => extend interface I { a: Int }
          extend interface I @d implements J => extend interface I implements J @d
          extend interface I @d(x: $v)       => extend interface I @d(x: v)
          """)
  @Requirement("grammar-interface-type-extension")
  void it_adds_something_and_keeps_its_form(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"extend interface I @d", "extend interface I implements J"})
  @Requirement("grammar-interface-type-extension")
  void a_brace_after_it_does_not_start_a_query(String head) {
    expectSyntaxError(head + " { a }").fixedBy("{", "query {");
  }
}
