package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.expectRefused;
import static dev.plumbline.conformance.anyschema.AnySchema.query;

import dev.plumbline.conformance.anyschema.Unrun;
import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

@OnAnySchema
@SpecSection("5.8.1")
class VariableRulesOnAnySchemaTests {
  @Test
  @Requirement("variable-is-unique")
  void a_variable_is_defined_once() {
    expectRefused("query ($v: Boolean = true, $v: Boolean = true) { __typename @include(if: $v) }")
        .fixedBy(", $v: Boolean = true", "");
  }

  @Nested
  @SpecSection("5.8.2")
  class InputTypes {
    /** The variable also misfits its position, so this cannot tell the rule from 5.8.5. */
    @Test
    @Requirement({"variable-has-input-type", "6.1.2/variable-has-input-type"})
    void a_variable_is_not_of_an_object_type() {
      expectRefused(
              "query ($v: Root) { __typename ... @skip(if: true) { __typename @skip(if: $v) } }")
          .fixedBy("Root", "Boolean = true");
    }

    /** Inside a custom scalar's literal a position has no type, so no other rule applies. */
    @Test
    @Requirement("variable-has-input-type")
    void nor_is_one_in_a_position_of_no_type() {
      Set<String> builtIn = Set.of("Int", "Float", "String", "Boolean", "ID");
      Unrun.argument(type -> type.is("SCALAR") && !builtIn.contains(type.name()))
          .expectVariableRefused("$v: __Type", "{plumb: $v}")
          .fixedBy("__Type", "String");
    }
  }

  @Nested
  @SpecSection("5.8.3")
  class UsesDefined {
    @Test
    @Requirement("variable-is-defined")
    void a_variable_in_an_operation_is_defined() {
      expectRefused("query  { __typename ... @skip(if: true) { __typename @skip(if: $v) } }")
          .fixedBy("  {", " ($v: Boolean = true) {");
    }

    @Test
    @Requirement("fragment-variable-is-defined")
    void so_is_one_in_a_fragment() {
      expectRefused(
              "query  { __typename ...F @skip(if: true) } fragment F on Root { __typename @skip(if: $v) }")
          .fixedBy("  {", " ($v: Boolean = true) {");
    }

    @Test
    @Requirement({
      "variables-are-per-operation",
      "shared-fragment-variables",
      "defined-in-every-operation"
    })
    void each_operation_defines_it_for_itself() {
      String rest =
          " { ...F } query B ($v: Boolean = true) { ...F } fragment F on Root { __typename @include(if: $v) }";
      query("query A" + rest)
          .operationName("B")
          .expectRefusedUnlike(query("query A ($v: Boolean = true)" + rest).operationName("B"));
    }
  }

  @Nested
  @SpecSection("5.8.4")
  class Used {
    @Test
    @Requirement({"variable-is-used", "no-unused-variables"})
    void each_variable_is_used() {
      expectRefused("query ($v: Boolean = true) { __typename  }")
          .fixedBy(" }", "@include(if: $v) }");
    }

    @Test
    @Requirement("each-operation-uses-its-variables")
    void each_operation_uses_its_own() {
      String other = " query B ($v: Boolean = true) { __typename @include(if: $v) }";
      query("query A ($v: Boolean = true) { __typename }" + other)
          .operationName("B")
          .expectRefusedUnlike(query("query A { __typename }" + other).operationName("B"));
    }
  }

  @Nested
  @SpecSection("5.8.5")
  class UsagesAllowed {
    @Test
    @Requirement({
      "variable-usage-is-allowed",
      "variable-fits-argument",
      "named-types-match",
      "algorithm-are-types-compatible"
    })
    void the_named_types_match() {
      expectRefused(
              "query ($v: String = \"a\") { __typename ... @skip(if: true) { __typename @skip(if: $v) } }")
          .fixedBy("String = \"a\"", "Boolean = true");
    }

    @Test
    @Requirement({"same-list-depth", "algorithm-are-types-compatible"})
    void a_list_does_not_fit_one_value() {
      expectRefused(
              "query ($v: [Boolean] = [true]) { __typename ... @skip(if: true) { __typename @skip(if: $v) } }")
          .fixedBy("[Boolean] = [true]", "Boolean = true");
    }

    @Test
    @Requirement({
      "nullability-is-respected",
      "algorithm-is-variable-usage-allowed",
      "algorithm-is-non-null-position"
    })
    void a_nullable_variable_needs_a_default_where_null_is_refused() {
      expectRefused(
              "query ($v: Boolean ) { __typename ... @skip(if: true) { __typename @skip(if: $v) } }")
          .fixedBy(" )", " = true)");
    }
  }
}
