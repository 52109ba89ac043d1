package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.enumType;
import static dev.plumbline.conformance.tree.Trees.enumValueDefinition;
import static dev.plumbline.conformance.tree.Trees.extension;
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

@SpecSection(value = "3.9.1", title = "Enum Extensions")
class EnumExtensionSyntaxConformanceTests {

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-enum-type-extension")
  void an_enum_extension_adds_directives_or_values(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> an_enum_extension_adds_directives_or_values() {
    return Stream.of(
        arguments(
            "extend enum E { A B }",
            extension(enumType("E", enumValueDefinition("A"), enumValueDefinition("B")))),
        arguments("extend enum E @d", extension(enumType("E", directive("d")))),
        arguments(
            "extend enum E @d { \"About\" A }",
            extension(enumType("E", directive("d"), enumValueDefinition("A").described("About")))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          extend enum E           => extend enum E @d
          extend enum E { }       => extend enum E { A }
          extend enum E @d { }    => extend enum E @d
          extend enum { A }       => extend enum E { A }
          extend enum E { null }  => extend enum E { NULL }
          extend enum E @d(x: $v) => extend enum E @d(x: v)
          """)
  @Requirement("grammar-enum-type-extension")
  void it_adds_something_and_keeps_its_form(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @Test
  @Requirement("grammar-enum-type-extension")
  void a_brace_after_it_does_not_start_a_query() {
    expectSyntaxError("extend enum E @d { a { b } }").fixedBy("@d", "@d query");
  }
}
