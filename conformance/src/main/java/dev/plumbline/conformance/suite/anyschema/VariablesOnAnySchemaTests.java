package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.expectRefused;
import static dev.plumbline.conformance.anyschema.AnySchema.expectRuns;
import static dev.plumbline.conformance.anyschema.AnySchema.query;

import dev.plumbline.conformance.anyschema.Query;
import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@OnAnySchema
@SpecSection("2.11")
class VariablesOnAnySchemaTests {
  @Test
  @Requirement({"grammar-variable", "variable-values-substituted"})
  void a_variable_stands_for_the_value_that_is_given() {
    query("query ($v: Boolean!) { a: __typename @include(if: $v) b: __typename @skip(if: $v) }")
        .variables("{v: true}")
        .expectNames("a");
  }

  @Test
  @Requirement("grammar-variable")
  void a_variable_starts_with_a_dollar_sign() {
    expectRefused("query (plumb: Boolean = true) { __typename @include(if: $plumb) }")
        .fixedBy(" (", " ($");
  }

  @Test
  @Requirement("grammar-variables-definition")
  void parentheses_hold_at_least_one_definition() {
    expectRefused("query Plumb() { __typename }").fixedBy("()", "");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          no colon => query ($plumb Boolean = true) { __typename @include(if: $plumb) } => query ($plumb: Boolean = true) { __typename @include(if: $plumb) }
          no type  => query ($plumb:  = true) { __typename @include(if: $plumb) }       => query ($plumb: Boolean = true) { __typename @include(if: $plumb) }
          """)
  @Requirement("grammar-variable-definition")
  void a_definition_has_a_colon_and_a_type(String what, String invalid, String twin) {
    expectRefused(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          no equals sign => query ($plumb: Boolean true) { __typename @include(if: $plumb) }                           => query ($plumb: Boolean = true) { __typename @include(if: $plumb) }
          a variable     => query ($p: Boolean = true, $q: Boolean = $p) { __typename @include(if: $p) @skip(if: $q) } => query ($p: Boolean = true, $q: Boolean = true) { __typename @include(if: $p) @skip(if: $q) }
          """)
  @Requirement("grammar-default-value")
  void a_default_is_an_equals_sign_and_a_constant(String what, String invalid, String twin) {
    expectRefused(invalid).unlike(twin);
  }

  @Test
  @Requirement("variables-defined-at-top")
  void a_variable_holds_throughout_its_operation() {
    expectRuns(
        "query ($v: Boolean = true) { ... { ...F } } fragment F on Root { a: __typename @include(if: $v) }",
        "a");
  }

  @Test
  @Requirement("fragment-variables-declared")
  void an_operation_declares_the_variables_of_its_fragments() {
    expectRefused("query  { __typename ...F } fragment F on Root { a: __typename @skip(if: $v) }")
        .fixedBy("  {", " ($v: Boolean = true) {");
  }

  @Nested
  @SpecSection("2.12")
  class TypeReferences {
    @Test
    @Requirement({"grammar-type", "grammar-named-type", "semantics-named-type"})
    void a_type_can_be_a_name() {
      expectRuns("query ($v: Boolean = true) { __typename @include(if: $v) }", "__typename");
    }

    @Test
    @Requirement({"grammar-non-null-type", "3.12/no-double-non-null"})
    void non_null_is_written_once() {
      query("query ($plumb: Boolean!!) { __typename @include(if: $plumb) }")
          .variables("{plumb: true}")
          .expectRefusedUnlike(
              query("query ($plumb: Boolean!) { __typename @include(if: $plumb) }")
                  .variables("{plumb: true}"));
    }

    @Test
    @Requirement("named-type-exists")
    void a_named_type_exists() {
      expectRefused("query ($v: PlumblineMissing = true) { __typename @include(if: $v) }")
          .fixedBy("PlumblineMissing", "Boolean");
    }

    @Test
    @Requirement("semantics-list-type")
    void brackets_make_a_list_which_is_another_type() {
      expectRefused("query ($v: [Boolean] = [true]) { __typename @include(if: $v) }")
          .fixedBy("[Boolean] = [true]", "Boolean = true");
    }

    @Test
    @Requirement({"semantics-non-null-type", "2.10.5/neither-for-non-null"})
    void an_exclamation_mark_bars_null() {
      Query query = query("query ($v: Boolean!) { __typename @include(if: $v) }");
      query.variables("{v: null}").expectRefusedUnlike(query.variables("{v: true}"));
    }
  }

  @Nested
  @SpecSection("2.13")
  class Directives {
    @Test
    @Requirement("grammar-directives")
    void directives_follow_one_another() {
      expectRuns("{ a: __typename @include(if: true) @skip(if: false) }", "a");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          no name      => { __typename @(if: true) }         => { __typename @include(if: true) }
          two at signs => { __typename @@include(if: true) } => { __typename @include(if: true) }
          """)
    @Requirement("grammar-directive")
    void a_directive_is_an_at_sign_and_a_name(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }
}
