package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.enumValue;
import static dev.plumbline.conformance.tree.Trees.field;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.nullValue;
import static dev.plumbline.conformance.tree.Trees.object;
import static dev.plumbline.conformance.tree.Trees.objectField;
import static dev.plumbline.conformance.tree.Trees.query;
import static dev.plumbline.conformance.tree.Trees.string;
import static dev.plumbline.conformance.tree.Trees.type;
import static dev.plumbline.conformance.tree.Trees.variableDefinition;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.10.5", title = "Null Value")
class NullValueConformanceTests {
  private static final String SCHEMA = "type Query { f(a: Int): Int g(a: Int!): Int }";

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-null-value")
  void the_key_word_is_the_null_value(String literal, Node value) {
    expectValidSyntax("{ f(a: " + literal + ") }").toEqual(passing(value));
  }

  static Stream<Arguments> the_key_word_is_the_null_value() {
    return Stream.of(
        arguments("null", nullValue()),
        arguments("[null null]", list(nullValue(), nullValue())),
        arguments("{null: null}", object(objectField("null", nullValue()))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"NULL", "Null", "nulls", "nil", "undefined"})
  @Requirement("grammar-null-value")
  void any_other_spelling_is_an_enum_value(String name) {
    expectValidSyntax("{ f(a: " + name + ") }").toEqual(passing(enumValue(name)));
  }

  @Test
  @Requirement("grammar-null-value")
  void in_quotes_the_key_word_is_a_string() {
    expectValidSyntax("{ f(a: \"null\") }").toEqual(passing(string("null")));
  }

  @Test
  @Requirement("grammar-null-value")
  void a_default_of_null_is_not_the_lack_of_a_default() {
    expectValidSyntax("query ($v: T = null, $w: T) { f }")
        .toEqual(
            document(
                query(
                    variableDefinition("v", type("T")).withDefault(nullValue()),
                    variableDefinition("w", type("T")),
                    field("f"))));
  }

  @Test
  @Requirement({"grammar-null-value", "null-differs-from-absent"})
  void a_resolver_can_tell_null_from_no_value() {
    request(SCHEMA, "{ f(a: null) }").expectArguments("{a: null}");
    request(SCHEMA, "{ f }").expectArguments("{}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{ g(a: null) }", "{ g }"})
  @Requirement("neither-for-non-null")
  void neither_will_do_for_a_non_null_input(String document) {
    expectErrors(SCHEMA, document).unlike("{ g(a: 0) }");
  }
}
