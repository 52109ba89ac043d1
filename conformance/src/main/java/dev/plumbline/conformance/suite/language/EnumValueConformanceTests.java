package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.tree.Trees.bool;
import static dev.plumbline.conformance.tree.Trees.enumValue;
import static dev.plumbline.conformance.tree.Trees.list;
import static dev.plumbline.conformance.tree.Trees.nullValue;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.10.6", title = "Enum Value")
class EnumValueConformanceTests {

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "SPRING_TIDE",
        "neap",
        "Ebb",
        "_",
        "e3",
        "on",
        "query",
        "fragment",
        "type",
        "enum"
      })
  @Requirement("grammar-enum-value")
  void any_other_name_is_an_enum_value(String name) {
    expectValidSyntax("{ f(a: " + name + ") }").toEqual(passing(enumValue(name)));
  }

  @Test
  @Requirement("grammar-enum-value")
  void the_three_key_words_are_no_enum_values() {
    expectValidSyntax("{ f(a: [true false null]) }")
        .toEqual(passing(list(bool(true), bool(false), nullValue())));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"true", "false", "null"})
  @Requirement("grammar-enum-value")
  void the_three_key_words_cannot_be_defined_as_enum_values(String word) {
    expectSyntaxError("enum E { " + word + " }").fixedBy(word, word + "_");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          { f(a: Tide.EBB) }  => { f(a: EBB) }
          { f(a: Tide::EBB) } => { f(a: EBB) }
          { f(a: LOW-TIDE) }  => { f(a: LOW_TIDE) }
          { f(a: EBB(1)) }    => { f(a: EBB) }
          """)
  @Requirement("grammar-enum-value")
  void an_enum_value_is_a_bare_name(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @Test
  @Requirement("enum-known-from-its-place")
  void the_place_of_a_value_decides_which_enum_it_is_of() {
    request(
            "type Query { f(a: Tide, b: Fuel): Int } enum Tide { LOW } enum Fuel { LOW }",
            "{ f(a: LOW, b: LOW) }")
        .expectArguments("{a: 'LOW', b: 'LOW'}");
  }

  @Test
  @Requirement("grammar-enum-value")
  void capitals_are_only_advice() {
    request("type Query { f(a: Tide): Int } enum Tide { EBB ebb }", "{ f(a: ebb) }")
        .expectArguments("{a: 'ebb'}");
  }

  @Test
  @Requirement("enum-values-in-capitals")
  void the_enums_that_an_implementation_brings_have_values_in_capitals() {
    request("type Query { a: Int }", "{ __schema { types { enumValues { name } } } }")
        .send()
        .satisfies(
            "enum values, none with a lower-case letter",
            response -> {
              List<String> names = textsIn(response.data()).toList();
              return !names.isEmpty()
                  && names.stream().flatMapToInt(String::chars).noneMatch(Character::isLowerCase);
            });
  }

  private static Stream<String> textsIn(@Nullable Object json) {
    if (json instanceof Map<?, ?> map) {
      return map.values().stream().flatMap(EnumValueConformanceTests::textsIn);
    }
    if (json instanceof List<?> list) {
      return list.stream().flatMap(EnumValueConformanceTests::textsIn);
    }
    return json instanceof String text ? Stream.of(text) : Stream.empty();
  }
}
