package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.suite.language.Sources.passing;
import static dev.plumbline.conformance.tree.Trees.enumValue;
import static dev.plumbline.conformance.tree.Trees.floatValue;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.list;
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

/** Cases stand in a list, where a scanner that splits one into two tokens would accept it. */
@SpecSection(value = "2.10.2", title = "Float Value")
class FloatValueConformanceTests {

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"0.0", "-0.0", "2.0", "0.5", "-2.5", "10.25", "2.500", "0.0625", "1.0123456789"})
  @Requirement({"grammar-float-value", "grammar-fractional-part", "float-may-be-negative"})
  void a_float_can_have_a_fraction(String number) {
    expectValidSyntax("{ f(a: " + number + ") }").toEqual(passing(floatValue(number)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          2e3   => 2000
          2E3   => 2000
          2e+3  => 2000
          5e-1  => 0.5
          5E-1  => 0.5
          -2e3  => -2000
          0e0   => 0
          2e003 => 2000
          1e10  => 10000000000
          """)
  @Requirement({
    "grammar-float-value",
    "grammar-exponent-part",
    "grammar-exponent-indicator",
    "grammar-sign"
  })
  void a_float_can_have_an_exponent(String number, String value) {
    expectValidSyntax("{ f(a: " + number + ") }").toEqual(passing(floatValue(value)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          2.5e3   => 2500
          2.5E+3  => 2500
          -2.5e-1 => -0.25
          0.5e0   => 0.5
          """)
  @Requirement({
    "grammar-float-value",
    "grammar-fractional-part",
    "grammar-exponent-part",
    "grammar-exponent-indicator",
    "grammar-sign"
  })
  void a_float_can_have_both(String number, String value) {
    expectValidSyntax("{ f(a: " + number + ") }").toEqual(passing(floatValue(value)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          00.5  => 0.5
          02.5  => 2.5
          -02.5 => -2.5
          02e3  => 2e3
          """)
  @Requirement("float-no-leading-zero")
  void there_is_no_leading_zero(String invalid, String twin) {
    expectSyntaxError("{ f(a: [" + invalid + "]) }").unlike("{ f(a: [" + twin + "]) }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          .5   => 0.5
          -.5  => -0.5
          2.   => 2.0
          2.e3 => 2.0e3
          2..5 => 2.5
          2.-5 => 2.5
          """)
  @Requirement({"grammar-float-value", "grammar-fractional-part"})
  void a_dot_has_digits_on_both_sides(String invalid, String twin) {
    expectSyntaxError("{ f(a: [" + invalid + "]) }").unlike("{ f(a: [" + twin + "]) }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          2.5e  => 2.5e3
          2.5E  => 2.5E3
          2e+   => 2e+3
          2e-   => 2e-3
          2e+-3 => 2e-3
          2e--3 => 2e-3
          2e++3 => 2e+3
          2ee3  => 2e3
          2.5ex => 2.5 ex
          """)
  @Requirement({"grammar-exponent-part", "grammar-sign"})
  void an_exponent_has_at_most_one_sign_and_then_digits(String invalid, String twin) {
    expectSyntaxError("{ f(a: [" + invalid + "]) }").unlike("{ f(a: [" + twin + "]) }");
  }

  @Test
  @Requirement("grammar-float-value")
  void a_float_has_no_plus_in_front() {
    expectSyntaxError("{ f(a: +2.5) }").fixedBy("+", "-");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement({"grammar-float-value", "float-not-followed-by-digit"})
  void the_digits_at_the_end_all_belong_to_the_float(String literal, Node value) {
    expectValidSyntax("{ f(a: " + literal + ") }").toEqual(passing(value));
  }

  static Stream<Arguments> the_digits_at_the_end_all_belong_to_the_float() {
    return Stream.of(
        arguments("[2.75]", list(floatValue("2.75"))),
        arguments("[2e10]", list(floatValue("20000000000"))),
        arguments("[2.5e10]", list(floatValue("25000000000"))));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          2.5.     => 2.5
          2.75.5   => 2.7 5.5
          2e10.5   => 2e1 0.5
          2.5e10.5 => 2.5e1 0.5
          """)
  @Requirement({"grammar-float-value", "float-not-followed-by-dot"})
  void no_dot_follows_directly(String invalid, String twin) {
    expectSyntaxError("{ f(a: [" + invalid + "]) }").unlike("{ f(a: [" + twin + "]) }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          2.5f    => 2.5 f
          2.5D3   => 2.5 D3
          2.5_    => 2.5 _
          2e3x    => 2e3 x
          2e3e4   => 2e3 e4
          2.5e3_0 => 2.5e3 _0
          """)
  @Requirement("float-not-followed-by-name")
  void no_name_follows_directly(String invalid, String twin) {
    expectSyntaxError("{ f(a: [" + invalid + "]) }").unlike("{ f(a: [" + twin + "]) }");
  }

  @Test
  @Requirement("grammar-float-value")
  void a_minus_can_follow_directly_and_starts_the_next_number() {
    expectValidSyntax("{ f(a: [2.5-3.5e1-4]) }")
        .toEqual(passing(list(floatValue("2.5"), floatValue("-35"), intValue(-4))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"NaN", "Infinity"})
  @Requirement("grammar-float-value")
  void there_is_no_literal_for_what_is_not_finite(String name) {
    expectValidSyntax("{ f(a: " + name + ") }").toEqual(passing(enumValue(name)));
    expectSyntaxError("{ f(a: -" + name + ") }").fixedBy("-", "");
  }
}
