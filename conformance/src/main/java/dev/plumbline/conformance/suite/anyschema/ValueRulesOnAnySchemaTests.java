package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.expectRefused;

import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@OnAnySchema
@SpecSection("5.6.1")
class ValueRulesOnAnySchemaTests {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          an argument          => { __typename ... @skip(if: true) { __typename @include(if: "true") } } => { __typename ... @skip(if: true) { __typename @include(if: true) } }
          a default            => query ($v: Boolean = "true") { __typename @include(if: $v) }           => query ($v: Boolean = true) { __typename @include(if: $v) }
          a list for one value => { __typename ... @skip(if: true) { __typename @include(if: [true]) } } => { __typename ... @skip(if: true) { __typename @include(if: true) } }
          """)
  @Requirement({"literal-is-coercible", "literal-follows-coercion-rules"})
  void a_literal_fits_its_position(String what, String invalid, String twin) {
    expectRefused(invalid).unlike(twin);
  }

  @Nested
  @SpecSection("5.6.2")
  class InputFieldNames {
    @Test
    @Requirement({"input-field-is-defined", "no-unknown-input-fields", "3.10/no-unknown-entries"})
    void an_input_field_is_defined() {
      InputObject input = InputObject.any();
      input
          .expectRefused("{" + input.first() + ": $f0" + input.rest() + ", plumblineMissing: 1}")
          .unlike("{" + input.first() + ": $f0" + input.rest() + "}");
    }
  }

  @Nested
  @SpecSection("5.6.3")
  class InputFieldUniqueness {
    @Test
    @Requirement({"input-field-is-unique", "no-ambiguous-input-fields"})
    void an_input_field_is_given_once() {
      InputObject input = InputObject.any();
      input
          .expectRefused(
              "{" + input.first() + ": $f0, " + input.first() + ": $f0" + input.rest() + "}")
          .unlike("{" + input.first() + ": $f0" + input.rest() + "}");
    }
  }

  @Nested
  @SpecSection("5.6.4")
  class RequiredInputFields {
    @Test
    @Requirement({"required-field-is-given", "3.10/missing-required-field-is-error"})
    void a_required_input_field_is_given() {
      InputObject input = InputObject.withRequiredField();
      input
          .expectRefused("{" + input.rest() + "}")
          .unlike("{" + input.first() + ": $f0" + input.rest() + "}");
    }

    @Test
    @Requirement("required-field-is-not-null")
    void a_required_input_field_is_not_null() {
      InputObject input = InputObject.withRequiredField();
      input
          .expectRefused("{" + input.first() + ": null" + input.rest() + "}")
          .unlike("{" + input.first() + ": $f0" + input.rest() + "}");
    }
  }

  @Nested
  @SpecSection("5.7.1")
  class DirectivesAreDefined {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          on a field      => { __typename @plumblineMissing }       => { __typename  }
          on an operation => query @plumblineMissing { __typename } => query  { __typename }
          """)
    @Requirement({"directive-is-defined", "no-unknown-directives"})
    void a_directive_is_defined(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }

  @Nested
  @SpecSection("5.7.2")
  class DirectiveLocations {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          on an operation          => query @include(if: true) { __typename }                       => query  { __typename }
          on a fragment definition => { ...F } fragment F on Root @include(if: true) { __typename } => { ...F } fragment F on Root  { __typename }
          one for schemas          => { __typename @deprecated }                                    => { __typename  }
          """)
    @Requirement({
      "directive-location-is-allowed",
      "no-misplaced-directives",
      "3.13/used-only-where-declared",
      "4.2.6/directive-only-where-supported"
    })
    void a_directive_stands_only_where_it_is_declared(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }

  @Nested
  @SpecSection("5.7.3")
  class DirectiveUniqueness {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          on a field    => { __typename @include(if: true) @include(if: true) }     => { __typename @include(if: true)  }
          on a fragment => { ... @skip(if: false) @skip(if: false) { __typename } } => { ... @skip(if: false)  { __typename } }
          """)
    @Requirement("directive-is-unique")
    void a_directive_stands_once_in_a_place(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }
}
