package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.expectRefused;
import static dev.plumbline.conformance.anyschema.AnySchema.expectRuns;

import dev.plumbline.conformance.anyschema.Element;
import dev.plumbline.conformance.anyschema.Unrun;
import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Meta-fields take only strings and Booleans, so other values go to a field that is not run. */
@OnAnySchema
@SpecSection("2.10")
class ValuesOnAnySchemaTests {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          in parentheses => { __typename @include(if: (true)) } => { __typename @include(if: true) }
          negated        => { __typename @include(if: !false) } => { __typename @include(if: true) }
          """)
  @Requirement("grammar-value")
  void a_value_is_a_literal_or_a_variable(String what, String invalid, String twin) {
    expectRefused(invalid).unlike(twin);
  }

  private static Unrun argumentOf(String scalar) {
    return Unrun.argument(type -> type.name().equals(scalar));
  }

  @Nested
  @SpecSection("2.10.1")
  class IntValue {
    @Test
    @Requirement({"grammar-int-value", "grammar-integer-part", "grammar-non-zero-digit"})
    void zero_and_each_digit_make_integers() {
      // Small ones, since the argument may be the size of a page, which a server may limit.
      for (String value : List.of("12", "34", "56", "78", "90", "0")) {
        argumentOf("Int").expectValueAccepted(value, "1");
      }
    }

    @Test
    @Requirement("grammar-negative-sign")
    void an_integer_can_be_negative() {
      argumentOf("Int").expectValueAccepted("-1", "1");
    }

    @Test
    @Requirement("grammar-negative-sign")
    void no_other_sign_is_allowed() {
      argumentOf("Int").expectValueRefused("+1").unlike("1");
    }

    @Test
    @Requirement({"int-no-leading-zero", "int-not-followed-by-digit"})
    void an_integer_has_no_leading_zero() {
      argumentOf("Int").expectValueRefused("01").unlike("1");
    }

    @Test
    @Requirement("int-not-followed-by-dot-or-name")
    void no_letter_or_dot_touches_an_integer() {
      argumentOf("Int").expectValueRefused("0x1").unlike("1");
      argumentOf("Int").expectValueRefused("1.").unlike("1");
    }

    @Test
    @Requirement("dot-or-exponent-makes-float")
    void a_fraction_or_an_exponent_makes_a_float() {
      argumentOf("Int").expectValueRefused("1.0").unlike("1");
      argumentOf("Int").expectValueRefused("1e0").unlike("1");
    }
  }

  @Nested
  @SpecSection("2.10.2")
  class FloatValue {
    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"0.5", "-0.5", "1e2", "1E2", "1.5e+2", "1.5e-2"})
    @Requirement({"grammar-float-value", "grammar-exponent-indicator", "grammar-sign"})
    void a_float_has_a_fraction_or_an_exponent(String value) {
      argumentOf("Float").expectValueAccepted(value, "1.5");
    }

    @Test
    @Requirement("grammar-fractional-part")
    void a_fraction_has_a_digit_on_each_side() {
      argumentOf("Float").expectValueRefused("1.").unlike("1.5");
      argumentOf("Float").expectValueRefused(".5").unlike("1.5");
    }

    @Test
    @Requirement("grammar-exponent-part")
    void an_exponent_has_a_digit() {
      argumentOf("Float").expectValueRefused("1.5e").unlike("1.5");
    }

    @Test
    @Requirement("float-no-leading-zero")
    void a_float_has_no_leading_zero() {
      argumentOf("Float").expectValueRefused("01.5").unlike("1.5");
    }

    @Test
    @Requirement("float-not-followed-by-digit")
    void a_float_takes_all_its_digits() {
      argumentOf("Float").expectValueAccepted("1.525", "1.5");
    }

    @Test
    @Requirement("float-not-followed-by-dot")
    void no_dot_touches_a_float() {
      argumentOf("Float").expectValueRefused("1.5.2").unlike("1.5");
    }

    @Test
    @Requirement("float-not-followed-by-name")
    void no_letter_touches_a_float() {
      argumentOf("Float").expectValueRefused("1.5f").unlike("1.5");
    }
  }

  @Nested
  @SpecSection("2.10.3")
  class BooleanValue {
    @Test
    @Requirement("grammar-boolean-value")
    void true_and_false_are_the_booleans() {
      expectRuns("{ a: __typename @include(if: true) b: __typename @include(if: false) }", "a");
    }

    @Test
    @Requirement("grammar-boolean-value")
    void they_are_in_lower_case() {
      expectRefused("{ __typename @include(if: True) }").fixedBy("True", "true");
    }
  }

  @Nested
  @SpecSection("2.10.5")
  class NullValue {
    @Test
    @Requirement("grammar-null-value")
    void null_is_in_lower_case() {
      argumentOf("Int").expectValueRefused("nULL").unlike("null");
    }
  }

  @Nested
  @SpecSection("2.10.6")
  class EnumValue {
    @Test
    @Requirement({"grammar-enum-value", "3.9/string-literal-refused"})
    void an_enum_value_is_a_bare_name() {
      Unrun place = Unrun.argument(type -> type.is("ENUM") && Element.isName(firstValue(type)));
      place
          .expectValueRefused("\"" + firstValue(place.type()) + "\"")
          .unlike("" + firstValue(place.type()));
    }

    private static String firstValue(Element type) {
      return type.names("enumValues").stream().findFirst().orElse("");
    }
  }

  @Nested
  @SpecSection("2.10.8")
  class ObjectValue {
    @Test
    @Requirement("grammar-object-field")
    void an_object_field_is_a_name_a_colon_and_a_value() {
      InputObject input = InputObject.any();
      input
          .expectRefused("{\"" + input.first() + "\": $f0" + input.rest() + "}")
          .unlike("{" + input.first() + ": $f0" + input.rest() + "}");
    }

    @Test
    @Requirement("grammar-object-value")
    void braces_hold_the_fields() {
      InputObject input = InputObject.any();
      input
          .expectRefused("(" + input.first() + ": $f0" + input.rest() + ")")
          .unlike("{" + input.first() + ": $f0" + input.rest() + "}");
    }
  }
}
