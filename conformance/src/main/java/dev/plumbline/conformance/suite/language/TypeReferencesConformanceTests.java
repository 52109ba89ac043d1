package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectTypeError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.expectValidType;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.listOf;
import static dev.plumbline.conformance.tree.Trees.nonNull;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.type;
import static dev.plumbline.conformance.tree.Trees.variableDefinition;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.expect.Execution;
import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Advice;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.12", title = "Type References")
class TypeReferencesConformanceTests {
  private static final String SCHEMA =
      "type Query { one(a: Int): Int many(a: [Int]): Int tide(a: Tide): Int } enum Tide { EBB }";
  private static final Node T = type("T");

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({
    "grammar-type",
    "grammar-named-type",
    "grammar-list-type",
    "grammar-non-null-type",
    "input-types-wrap"
  })
  void a_type_is_a_name_in_any_wrapping(String source, Node type) {
    expectValidSyntax("query ($v: " + source + ") { f }")
        .toEqual(document(query(variableDefinition("v", type), field("f"))));
  }

  static Stream<Arguments> a_type_is_a_name_in_any_wrapping() {
    return Stream.of(
        arguments("T", T),
        arguments("_t7", type("_t7")),
        arguments("T!", nonNull(T)),
        arguments("[T]", listOf(T)),
        arguments("[T!]", listOf(nonNull(T))),
        arguments("[T]!", nonNull(listOf(T))),
        arguments("[T!]!", nonNull(listOf(nonNull(T)))),
        arguments("[[T]!]", listOf(nonNull(listOf(T)))),
        arguments("[[[T!]]]!", nonNull(listOf(listOf(listOf(nonNull(T)))))),
        arguments("[ T ! ] !", nonNull(listOf(nonNull(T)))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"\"T\"", "7", "$T", "T.U", "T|U", "T<U>", "{k:T}", "(T)"})
  @Requirement({"grammar-type", "grammar-named-type"})
  void a_named_type_is_one_name(String type) {
    expectSyntaxError("query ($v: " + type + ") { f }").unlike("query ($v: T) { f }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"[]", "[T", "T]", "[[T]", "[T]]", "[T,U]", "T[]", "[T}"})
  @Requirement("grammar-list-type")
  void a_list_type_has_exactly_one_type_in_its_brackets(String type) {
    expectSyntaxError("query ($v: " + type + ") { f }").unlike("query ($v: [T]) { f }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"!", "!T", "T!!", "[T]!!", "[T!!]", "[!]"})
  @Requirement("grammar-non-null-type")
  void one_exclamation_mark_follows_a_nullable_type(String type) {
    expectSyntaxError("query ($v: " + type + ") { f }").unlike("query ($v: [T!]!) { f }");
  }

  @Test
  @Advice(
      "The spec defines no entry point for a lone type, but one that is offered should follow the grammar.")
  void a_type_can_be_parsed_on_its_own() {
    expectValidType(" [T!]! ").toEqual(nonNull(listOf(nonNull(T))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"T,U", "T!!", ","})
  @Advice(
      "The spec defines no entry point for a lone type, but one that is offered should follow the grammar.")
  void a_type_on_its_own_is_exactly_one_type(String type) {
    expectTypeError(type).unlike("T!");
  }

  @Test
  @Requirement("semantics-named-type")
  void a_name_stands_for_the_type_of_that_name_in_the_schema() {
    Execution execution = request(SCHEMA, "query ($v: Tide) { tide(a: $v) }");
    execution.variables("{v: 'EBB'}").expectArguments("{a: 'EBB'}");
    execution.variables("{v: 'FLOOD'}").expectRefused();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          query ($v: Current) { tide(a: $v) }    => query ($v: Tide) { tide(a: $v) }
          query ($v: tide) { tide(a: $v) }       => query ($v: Tide) { tide(a: $v) }
          query ($v: [Integer!]) { many(a: $v) } => query ($v: [Int!]) { many(a: $v) }
          """)
  @Requirement({"semantics-named-type", "named-type-exists"})
  void the_named_type_has_to_exist(String invalid, String twin) {
    expectErrors(SCHEMA, invalid).unlike(twin);
  }

  @Test
  @Requirement("semantics-list-type")
  void brackets_stand_for_a_list_of_the_type_inside() {
    Execution execution = request(SCHEMA, "query ($v: [Int]) { many(a: $v) }");
    execution.variables("{v: [7, null]}").expectArguments("{a: [7, null]}");
    execution.variables("{v: [7, 'x']}").expectRefused();
  }

  @Test
  @Requirement("semantics-non-null-type")
  void an_exclamation_mark_stands_for_the_type_without_null() {
    Execution execution = request(SCHEMA, "query ($v: Int!) { one(a: $v) }");
    execution.variables("{v: 7}").expectArguments("{a: 7}");
    execution.variables("{v: null}").expectRefused();
  }
}
