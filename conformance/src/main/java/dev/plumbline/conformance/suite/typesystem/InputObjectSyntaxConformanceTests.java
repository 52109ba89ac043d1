package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.inputType;
import static dev.plumbline.conformance.tree.Trees.inputValue;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.listOf;
import static dev.plumbline.conformance.tree.Trees.nonNull;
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

@SpecSection(value = "3.10", title = "Input Objects")
class InputObjectSyntaxConformanceTests {
  private static final Node A = inputValue("a", type("Int"));

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-input-object-type-definition")
  void an_input_object_has_a_name_and_optional_parts(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> an_input_object_has_a_name_and_optional_parts() {
    return Stream.of(
        arguments("input I { a: Int }", inputType("I", A)),
        arguments(
            "input I { b: [I!] a: Int = 1 }",
            inputType(
                "I", inputValue("b", listOf(nonNull(type("I")))), A.withDefault(intValue(1)))),
        arguments(
            "input I { \"About\" a: Int @d }",
            inputType("I", inputValue("a", type("Int"), directive("d")).described("About"))),
        arguments(
            "\"About\" input I @d { a: Int }",
            inputType("I", directive("d"), A).described("About")),
        arguments("input I", inputType("I")),
        arguments(
            "\"\"\"About\"\"\" input I @d", inputType("I", directive("d")).described("About")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          input { a: Int }                => input I { a: Int }
          input type I { a: Int }         => input I { a: Int }
          input I implements J { a: Int } => input I { a: Int }
          input I { a: Int } @d           => input I @d { a: Int }
          input I @d(x: $v) { a: Int }    => input I @d(x: v) { a: Int }
          """)
  @Requirement("grammar-input-object-type-definition")
  void the_parts_of_an_input_object_come_in_order(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"input I", "input I @d"})
  @Requirement("grammar-input-object-type-definition")
  void a_brace_after_an_input_object_without_fields_does_not_start_a_query(String head) {
    expectSyntaxError(head + " { a }").fixedBy("{", "query {");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          input I { }                  => input I { a: Int }
          input I { a: Int             => input I { a: Int }
          input I ( a: Int )           => input I { a: Int }
          input I { a(x: ID): Int }    => input I { a: Int }
          input I { a: Int = $v }      => input I { a: Int = v }
          input I { a: Int @d(x: $v) } => input I { a: Int @d(x: v) }
          """)
  @Requirement("grammar-input-fields-definition")
  void braces_hold_at_least_one_input_value(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }
}
