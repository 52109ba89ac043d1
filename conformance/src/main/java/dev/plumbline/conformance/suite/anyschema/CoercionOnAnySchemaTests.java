package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.expectRefused;
import static dev.plumbline.conformance.anyschema.AnySchema.expectRuns;
import static dev.plumbline.conformance.anyschema.AnySchema.query;
import static dev.plumbline.conformance.anyschema.AnySchema.servedSchema;

import dev.plumbline.conformance.anyschema.Query;
import dev.plumbline.conformance.anyschema.ServedSchema;
import dev.plumbline.conformance.anyschema.Unrun;
import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@OnAnySchema
@SpecSection("3.5")
class CoercionOnAnySchemaTests {
  @Test
  @Requirement({"mismatched-input-is-request-error", "input-rules-well-defined"})
  void input_that_fits_no_rule_stops_the_request() {
    expectVariableRefused("Boolean", "{on: true}");
    expectRefused("{ __typename @include(if: {on: true}) }").fixedBy("{on: true}", "true");
  }

  private static void expectVariableRefused(String type, String value) {
    boolean text = type.equals("String");
    Query query =
        query(
            text
                ? "query ($v: String!) { __type(name: $v) { name } }"
                : "query ($v: Boolean!) { __typename @include(if: $v) }");
    query
        .variables("{v: " + value + "}")
        .expectRefusedUnlike(query.variables(text ? "{v: 'String'}" : "{v: true}"));
  }

  private static Unrun argumentOf(String scalar) {
    return Unrun.argument(type -> type.name().equals(scalar));
  }

  @Nested
  @SpecSection("3.5.1")
  class Ints {
    @Test
    @Requirement("other-input-is-request-error")
    void an_int_is_no_string() {
      argumentOf("Int").expectValueRefused("\"1\"").unlike("1");
    }

    @Test
    @Requirement("input-out-of-range-is-error")
    void an_int_has_32_bits() {
      argumentOf("Int").expectValueRefused("2147483648").unlike("1");
    }
  }

  @Nested
  @SpecSection("3.5.2")
  class Floats {
    @Test
    @Requirement("other-input-is-request-error")
    void a_float_is_no_string() {
      argumentOf("Float").expectValueRefused("\"1.5\"").unlike("1.5");
    }
  }

  @Nested
  @SpecSection("3.5.3")
  class Strings {
    @Test
    @Requirement("serialized-as-string")
    void a_string_is_written_as_one() {
      query("{ __type(name: \"String\") { name } }").expectData("{__type: {name: 'String'}}");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          a number => { __typename __type(name: 1) @skip(if: true) { name } }      => { __typename __type(name: "String") @skip(if: true) { name } }
          a name   => { __typename __type(name: String) @skip(if: true) { name } } => { __typename __type(name: "String") @skip(if: true) { name } }
          """)
    @Requirement("other-input-is-request-error")
    void no_other_literal_is_a_string(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"1", "true"})
    @Requirement("other-input-is-request-error")
    void no_other_variable_is_a_string(String value) {
      expectVariableRefused("String", value);
    }
  }

  @Nested
  @SpecSection("3.5.4")
  class Booleans {
    @Test
    @Requirement("serialized-as-boolean")
    void a_boolean_is_written_as_one() {
      ServedSchema schema = servedSchema();
      schema.expectEach(
          schema.fields(),
          "true or false as isDeprecated",
          field -> field.get("isDeprecated") instanceof Boolean);
    }

    @Test
    @Requirement("other-input-is-request-error")
    void no_other_literal_is_a_boolean() {
      expectRefused("{ __typename ... @skip(if: true) { __typename @include(if: 1) } }")
          .fixedBy("1", "true");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        value = {"a number => 1", "a string => \"true\""})
    @Requirement("other-input-is-request-error")
    void no_other_variable_is_a_boolean(String what, String value) {
      expectVariableRefused("Boolean", value);
    }
  }

  @Nested
  @SpecSection("3.5.5")
  class Ids {
    @Test
    @Requirement("string-or-integer-input-accepted")
    void an_id_is_a_string_or_an_integer() {
      argumentOf("ID").expectValueAccepted("1", "\"1\"");
    }

    @Test
    @Requirement("other-input-is-request-error")
    void an_id_is_no_float() {
      argumentOf("ID").expectValueRefused("1.5").unlike("\"1\"");
    }
  }

  @Nested
  @SpecSection("3.6")
  class ObjectResults {
    @Test
    @Requirement("yields-exactly-the-subset")
    void a_result_has_the_selected_fields_and_no_others() {
      query("{ __type(name: \"String\") { kind } }").expectData("{__type: {kind: 'SCALAR'}}");
    }

    @Test
    @Requirement({
      "serialized-as-ordered-map",
      "fields-in-query-order",
      "order-kept-by-format",
      "order-kept-in-text",
      "order-kept-in-json"
    })
    void a_result_keeps_the_order_of_selection() {
      query("{ z: __typename a: __typename ... { m: __typename } }")
          .expectDataInOrder("{z: 'Root', a: 'Root', m: 'Root'}");
    }

    @Test
    @Requirement("only-declared-fields")
    void only_declared_fields_are_selected() {
      expectRefused("{ __typename __plumbline }").fixedBy("__plumbline", "");
    }

    @Test
    @Requirement({"selects-at-least-one-field", "object-field-needs-selection-set"})
    void something_is_selected_from_an_object() {
      expectRefused("{ __schema  }").fixedBy(" }", "{ __typename } }");
    }
  }

  @Nested
  @SpecSection("3.10")
  class InputObjects {
    @Test
    @Requirement("literal-or-map")
    void an_input_object_is_given_as_an_object() {
      InputObject input = InputObject.any();
      input.expectRefused("true").unlike("{" + input.first() + ": $f0" + input.rest() + "}");
    }
  }

  @Nested
  @SpecSection("3.13")
  class BuiltInDirectives {
    @Test
    @Requirement("skip-and-include-provided")
    void skip_and_include_are_on_offer() {
      expectRuns("{ a: __typename @skip(if: false) b: __typename @include(if: true) }", "a b");
    }
  }

  @Nested
  @SpecSection("3.13.1")
  class Skip {
    @Test
    @Requirement("on-fields-and-fragments")
    void a_true_condition_drops_the_selection() {
      expectRuns("{ a: __typename @skip(if: false) b: __typename @skip(if: true) }", "a");
    }
  }

  @Nested
  @SpecSection("3.13.2")
  class Include {
    @Test
    @Requirement("on-fields-and-fragments")
    void a_false_condition_drops_the_selection() {
      expectRuns("{ a: __typename @include(if: true) b: __typename @include(if: false) }", "a");
    }
  }
}
