package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.extension;
import static dev.plumbline.conformance.tree.Trees.inputType;
import static dev.plumbline.conformance.tree.Trees.inputValue;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.type;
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

@SpecSection(value = "3.10.2", title = "Input Object Extensions")
class InputObjectExtensionSyntaxConformanceTests {
  private static final Node A = inputValue("a", type("Int"));

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-input-object-type-extension")
  void an_input_object_extension_adds_directives_or_fields(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> an_input_object_extension_adds_directives_or_fields() {
    return Stream.of(
        arguments("extend input I { a: Int }", extension(inputType("I", A))),
        arguments("extend input I @d", extension(inputType("I", directive("d")))),
        arguments(
            "extend input I @d { a: Int = 1 }",
            extension(inputType("I", directive("d"), A.withDefault(intValue(1))))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          extend input I                   => extend input I @d
          extend input I { }               => extend input I { a: Int }
          extend input I @d { }            => extend input I @d
          extend input { a: Int }          => extend input I { a: Int }
          extend input I implements J      => extend input I @d
          extend input I { a(x: ID): Int } => extend input I { a: Int }
          extend input I @d(x: $v)         => extend input I @d(x: v)
          """)
  @Requirement("grammar-input-object-type-extension")
  void it_adds_something_and_keeps_its_form(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @Test
  @Requirement("grammar-input-object-type-extension")
  void a_brace_after_it_does_not_start_a_query() {
    expectSyntaxError("extend input I @d { a }").fixedBy("{", "query {");
  }
}
