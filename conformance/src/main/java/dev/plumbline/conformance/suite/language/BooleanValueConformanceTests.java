package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.tree.Trees.bool;
import static dev.plumbline.conformance.tree.Trees.enumValue;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.string;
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

@SpecSection(value = "2.10.3", title = "Boolean Value")
class BooleanValueConformanceTests {

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-boolean-value")
  void the_two_key_words_are_the_two_values(String literal, Node value) {
    expectValidSyntax("{ f(a: " + literal + ") }").toEqual(passing(value));
  }

  static Stream<Arguments> the_two_key_words_are_the_two_values() {
    return Stream.of(
        arguments("true", bool(true)),
        arguments("false", bool(false)),
        arguments("[false true]", list(bool(false), bool(true))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"True", "FALSE", "truefalse", "false_", "tru"})
  @Requirement("grammar-boolean-value")
  void any_other_spelling_is_an_enum_value(String name) {
    expectValidSyntax("{ f(a: " + name + ") }").toEqual(passing(enumValue(name)));
  }

  @Test
  @Requirement("grammar-boolean-value")
  void in_quotes_a_key_word_is_a_string() {
    expectValidSyntax("{ f(a: \"true\") }").toEqual(passing(string("true")));
  }

  @Test
  @Requirement("grammar-boolean-value")
  void a_resolver_receives_the_value_that_the_key_word_names() {
    request("type Query { f(a: Boolean, b: Boolean): Int }", "{ f(a: true, b: false) }")
        .expectArguments("{a: true, b: false}");
  }
}
