package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.fieldDefinition;
import static dev.plumbline.conformance.tree.Trees.inputValue;
import static dev.plumbline.conformance.tree.Trees.listOf;
import static dev.plumbline.conformance.tree.Trees.nonNull;
import static dev.plumbline.conformance.tree.Trees.objectType;
import static dev.plumbline.conformance.tree.Trees.query;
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

@SpecSection(value = "3.6", title = "Objects")
class ObjectSyntaxConformanceTests {
  private static final Node A = fieldDefinition("a", type("Int"));

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-object-type-definition")
  void an_object_type_has_a_name_and_optional_parts(String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> an_object_type_has_a_name_and_optional_parts() {
    return Stream.of(
        arguments("type T { a: Int }", objectType("T", A)),
        arguments("type T { b: T a: Int }", objectType("T", fieldDefinition("b", type("T")), A)),
        arguments("type T @d @e { a: Int }", objectType("T", directive("d"), directive("e"), A)),
        arguments(
            "\"About\" type T implements I @d { a: Int }",
            objectType("T", directive("d"), A).implementing("I").described("About")),
        arguments("type T", objectType("T")),
        arguments("type T @d", objectType("T", directive("d"))),
        arguments("type T implements I", objectType("T").implementing("I")),
        arguments(
            "\"\"\"About\"\"\" type T implements I @d",
            objectType("T", directive("d")).implementing("I").described("About")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          type { a: Int }                   => type T { a: Int }
          type T U { a: Int }               => type T { a: Int }
          type T @d implements I { a: Int } => type T implements I @d { a: Int }
          type T { a: Int } @d              => type T @d { a: Int }
          type T extends I { a: Int }       => type T implements I { a: Int }
          type T @d(x: $v) { a: Int }       => type T @d(x: v) { a: Int }
          """)
  @Requirement("grammar-object-type-definition")
  void the_parts_of_an_object_type_come_in_order(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"type T", "type T @d", "type T implements I"})
  @Requirement("grammar-object-type-definition")
  void a_brace_after_a_type_without_fields_does_not_start_a_query(String head) {
    expectSyntaxError(head + " { a }").fixedBy("{", "query {");
  }

  @Test
  @Requirement("grammar-object-type-definition")
  void what_could_be_a_query_with_an_alias_is_the_fields_of_the_type() {
    expectValidSyntax("type T\n\n{ a: b }")
        .toEqual(document(objectType("T", fieldDefinition("a", type("b")))));
  }

  @Test
  @Requirement("grammar-object-type-definition")
  void a_brace_after_the_fields_starts_a_query() {
    expectValidSyntax("type T { a: Int } { a: b }")
        .toEqual(document(objectType("T", A), query(field("b").aliased("a"))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          & I         => I
          I & J       => I J
          & K & I & J => K I J
          I, &, J     => I J
          """)
  @Requirement("grammar-implements-interfaces")
  void interfaces_are_joined_by_ampersands(String interfaces, String names) {
    expectValidSyntax("type T implements " + interfaces + " { a: Int }")
        .toEqual(document(objectType("T", A).implementing(names.split(" ", -1))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "implements",
        "implements &",
        "implements I &",
        "implements & & I",
        "implements I & & J",
        "implements I J",
        "implements I, J",
        "implements I | J",
        "implements I!",
        "implements [I]",
        "implements I implements J",
        "& I"
      })
  @Requirement("grammar-implements-interfaces")
  void nothing_else_lists_interfaces(String interfaces) {
    expectSyntaxError("type T " + interfaces + " { a: Int }")
        .unlike("type T implements I & J { a: Int }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          type T { }                => type T { a: Int }
          type T { a: Int           => type T { a: Int }
          type T ( a: Int )         => type T { a: Int }
          type T { a: Int; b: Int } => type T { a: Int, b: Int }
          """)
  @Requirement("grammar-fields-definition")
  void braces_hold_at_least_one_field(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-field-definition")
  void a_field_has_a_name_a_type_and_optional_parts(String source, Node field) {
    expectValidSyntax("type T { " + source + " }").toEqual(document(objectType("T", field)));
  }

  static Stream<Arguments> a_field_has_a_name_a_type_and_optional_parts() {
    return Stream.of(
        arguments("a: [Int!]!", fieldDefinition("a", nonNull(listOf(nonNull(type("Int")))))),
        arguments("\"About\" a: Int", A.described("About")),
        arguments("\"\"\"About\"\"\" a: Int", A.described("About")),
        arguments(
            "a: Int @d @e", fieldDefinition("a", type("Int"), directive("d"), directive("e"))),
        arguments(
            "\"About\" a(x: ID): Int @d",
            fieldDefinition("a", type("Int"), inputValue("x", type("ID")), directive("d"))
                .described("About")));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "a:",
        "a Int",
        ": Int",
        "a(x: ID)",
        "a: Int = 1",
        "a: Int(x: ID)",
        "a @d: Int",
        "a: { b: Int }",
        "k: a: Int",
        "a: Int \"About\"",
        "\"One\" \"Two\" a: Int",
        "a: Int @d(x: $v)",
        "...F"
      })
  @Requirement("grammar-field-definition")
  void a_field_has_nothing_more_and_nothing_less(String field) {
    expectSyntaxError("type T { " + field + " }").unlike("type T { a: Int }");
  }
}
