package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.extension;
import static dev.plumbline.conformance.tree.Trees.fieldDefinition;
import static dev.plumbline.conformance.tree.Trees.objectType;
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

@SpecSection(value = "3.6.3", title = "Object Extensions")
class ObjectExtensionSyntaxConformanceTests {
  private static final Node A = fieldDefinition("a", type("Int"));

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-object-type-extension")
  void an_object_extension_adds_interfaces_directives_or_fields(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> an_object_extension_adds_interfaces_directives_or_fields() {
    return Stream.of(
        arguments("extend type T { a: Int }", extension(objectType("T", A))),
        arguments("extend type T @d", extension(objectType("T", directive("d")))),
        arguments("extend type T implements I", extension(objectType("T").implementing("I"))),
        arguments(
            "extend type T implements & I & J @d",
            extension(objectType("T", directive("d")).implementing("I", "J"))),
        arguments(
            "extend type T implements I { a: Int }",
            extension(objectType("T", A).implementing("I"))),
        arguments(
            "extend type T @d { \"About\" a: Int }",
            extension(objectType("T", directive("d"), A.described("About")))),
        arguments(
            "extend type T implements I @d { a: Int }",
            extension(objectType("T", directive("d"), A).implementing("I"))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          extend type T                 => extend type T @d
          extend type T { }             => extend type T { a: Int }
          extend type T @d { }          => extend type T @d
          extend type T implements      => extend type T implements I
          extend type { a: Int }        => extend type T { a: Int }
          extend type T @d implements I => extend type T implements I @d
          extend type T @d(x: $v)       => extend type T @d(x: v)
          """)
  @Requirement("grammar-object-type-extension")
  void it_adds_something_and_keeps_its_form(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"extend type T @d", "extend type T implements I"})
  @Requirement("grammar-object-type-extension")
  void a_brace_after_it_does_not_start_a_query(String head) {
    expectSyntaxError(head + " { a }").fixedBy("{", "query {");
  }
}
