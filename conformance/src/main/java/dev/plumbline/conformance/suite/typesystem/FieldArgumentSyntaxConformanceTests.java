package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.enumValue;
import static dev.plumbline.conformance.tree.Trees.fieldDefinition;
import static dev.plumbline.conformance.tree.Trees.inputValue;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.listOf;
import static dev.plumbline.conformance.tree.Trees.nonNull;
import static dev.plumbline.conformance.tree.Trees.nullValue;
import static dev.plumbline.conformance.tree.Trees.object;
import static dev.plumbline.conformance.tree.Trees.objectField;
import static dev.plumbline.conformance.tree.Trees.objectType;
import static dev.plumbline.conformance.tree.Trees.string;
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
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.6.1", title = "Field Arguments")
class FieldArgumentSyntaxConformanceTests {
  private static final Node X = inputValue("x", type("ID"));

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"grammar-arguments-definition", "grammar-input-value-definition"})
  void an_argument_has_a_name_a_type_and_optional_parts(String source, Node argument) {
    expectValidSyntax("type T { a(" + source + "): Int }")
        .toEqual(document(objectType("T", fieldDefinition("a", type("Int"), argument))));
  }

  static Stream<Arguments> an_argument_has_a_name_a_type_and_optional_parts() {
    return Stream.of(
        arguments("x: ID", X),
        arguments("x: [ID!]!", inputValue("x", nonNull(listOf(nonNull(type("ID")))))),
        arguments("x: ID = 1", X.withDefault(intValue(1))),
        arguments("x: ID = null", X.withDefault(nullValue())),
        arguments(
            "x: ID = {k: [E]}", X.withDefault(object(objectField("k", list(enumValue("E")))))),
        arguments("x: ID @d @e", inputValue("x", type("ID"), directive("d"), directive("e"))),
        arguments("\"About\" x: ID", X.described("About")),
        arguments(
            "\"\"\"About\"\"\" x: ID = 1 @d",
            inputValue("x", type("ID"), directive("d"))
                .withDefault(intValue(1))
                .described("About")));
  }

  @Test
  @Requirement({"grammar-arguments-definition", "grammar-input-value-definition"})
  void a_string_after_a_default_describes_the_next_argument() {
    expectValidSyntax("type T { a(y: ID = \"s\" \"About\" x: ID): Int }")
        .toEqual(
            document(
                objectType(
                    "T",
                    fieldDefinition(
                        "a",
                        type("Int"),
                        inputValue("y", type("ID")).withDefault(string("s")),
                        X.described("About")))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          type T { a(): Int }             => type T { a: Int }
          type T { a(x: ID: Int }         => type T { a(x: ID): Int }
          type T { a(x: ID)(y: ID): Int } => type T { a(x: ID y: ID): Int }
          """)
  @Requirement("grammar-arguments-definition")
  void parentheses_hold_at_least_one_argument(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "x",
        "x:",
        "x ID",
        "$x: ID",
        "x: 1",
        "x = 1",
        "x: ID =",
        "x: ID 1",
        "x: ID @d = 1",
        "x(y: ID): ID",
        "x: ID \"About\""
      })
  @Requirement("grammar-input-value-definition")
  void an_argument_has_nothing_more_and_nothing_less(String argument) {
    expectSyntaxError("type T { a(" + argument + "): Int }")
        .unlike("type T { a(x: ID = 1 @d): Int }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"x: ID = $v", "x: ID = [{k: $v}]", "x: ID @d(y: $v)"})
  @Requirement("grammar-input-value-definition")
  void its_default_and_its_directives_are_constant(String argument) {
    expectSyntaxError("type T { a(" + argument + "): Int }").fixedBy("$v", "v");
  }
}
