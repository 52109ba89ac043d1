package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.enumValue;
import static dev.plumbline.conformance.tree.Trees.floatValue;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.list;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.conformance.tree.Trees;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases stand in a list, where a scanner that splits one into two tokens would accept it. */
@SpecSection(value = "2.10.1", title = "Int Value")
class IntValueConformanceTests {

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"0", "-0", "7", "-7", "10", "900", "1234567890", "-9876543210"})
  @Requirement({
    "grammar-int-value",
    "grammar-integer-part",
    "grammar-negative-sign",
    "int-may-be-negative"
  })
  void an_integer_is_digits_with_an_optional_minus(String digits) {
    expectValidSyntax("{ f(a: " + digits + ") }").toEqual(passing(intValue(digits)));
  }

  @Test
  @Requirement({"grammar-integer-part", "grammar-non-zero-digit"})
  void every_digit_but_zero_can_lead() {
    Node[] values =
        Stream.of("10 20 30 40 50 60 70 80 90".split(" ", -1))
            .map(Trees::intValue)
            .toArray(Node[]::new);
    expectValidSyntax("{ f(a: [10 20 30 40 50 60 70 80 90]) }").toEqual(passing(list(values)));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"2147483648", "9007199254740993", "-123456789012345678901234567890"})
  @Requirement({"grammar-int-value", "grammar-integer-part"})
  void the_grammar_sets_no_limit_on_size(String digits) {
    expectValidSyntax("{ f(a: " + digits + ") }").toEqual(passing(intValue(digits)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          00   => 0 0
          07   => 0 7
          09   => 0 9
          -00  => -0 0
          -07  => -0 7
          0070 => 70
          """)
  @Requirement("int-no-leading-zero")
  void there_is_no_leading_zero(String invalid, String twin) {
    expectSyntaxError("{ f(a: [" + invalid + "]) }").unlike("{ f(a: [" + twin + "]) }");
  }

  @Test
  @Requirement({"grammar-int-value", "int-not-followed-by-digit"})
  void a_run_of_digits_is_one_token() {
    expectValidSyntax("{ f(a: [78, 100]) }").toEqual(passing(list(intValue(78), intValue(100))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          +7        => 7
          --7       => -7
          -         => -7
          7-        => 7
          -x        => x
          -"7"      => "-7"
          <U+2212>7 => -7
          """)
  @Requirement({"grammar-integer-part", "grammar-negative-sign"})
  void the_only_sign_is_one_minus_before_a_digit(String invalid, String twin) {
    expectSyntaxError(raw("{ f(a: [" + invalid + "]) }")).unlike("{ f(a: [" + twin + "]) }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          7a    => 7 a
          7Z    => 7 Z
          7_    => 7 _
          7_000 => 7 _000
          0xFF  => 0 xFF
          0b1   => 0 b1
          -7n   => -7 n
          7true => 7 true
          """)
  @Requirement("int-not-followed-by-dot-or-name")
  void no_name_follows_directly(String invalid, String twin) {
    expectSyntaxError("{ f(a: [" + invalid + "]) }").unlike("{ f(a: [" + twin + "]) }");
  }

  @Test
  @Requirement("int-not-followed-by-dot-or-name")
  void the_name_of_the_next_argument_does_not_follow_directly() {
    expectSyntaxError("{ f(a: 7b: 8) }").fixedBy("7b", "7 b");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          7.  => 7.0
          7.x => 7.0 x
          7e  => 7 e
          7E  => 7 E
          7ex => 7 ex
          """)
  @Requirement({"int-not-followed-by-dot-or-name", "dot-or-exponent-makes-float"})
  void a_dot_or_an_exponent_indicator_can_only_go_on_to_a_float(String invalid, String twin) {
    expectSyntaxError("{ f(a: [" + invalid + "]) }").unlike("{ f(a: [" + twin + "]) }");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"grammar-int-value", "dot-or-exponent-makes-float"})
  void an_exponent_indicator_that_touches_the_digits_makes_a_float(String literal, Node value) {
    expectValidSyntax("{ f(a: " + literal + ") }").toEqual(passing(value));
  }

  static Stream<Arguments> an_exponent_indicator_that_touches_the_digits_makes_a_float() {
    return Stream.of(
        arguments("[7e2]", list(floatValue("700"))),
        arguments("[7 e2]", list(intValue(7), enumValue("e2"))));
  }

  @Test
  @Requirement("grammar-int-value")
  void a_minus_can_follow_directly_and_starts_the_next_number() {
    expectValidSyntax("{ f(a: [7-8]) }").toEqual(passing(list(intValue(7), intValue(-8))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"<U+0667>", "7<U+FF17>", "7/", "7:"})
  @Requirement("grammar-integer-part")
  void only_ascii_digits_count(String number) {
    expectSyntaxError(raw("{ f(a: [" + number + "]) }")).unlike("{ f(a: [77]) }");
  }
}
