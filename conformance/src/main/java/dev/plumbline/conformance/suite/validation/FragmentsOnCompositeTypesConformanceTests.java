package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.5.1.3", title = "Fragments on Object, Interface or Union Types")
class FragmentsOnCompositeTypesConformanceTests {
  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int", "String", "Boolean", "ID", "Unit", "Filter", "__TypeKind"})
  @Requirement("fragment-type-is-composite")
  void a_fragment_definition_on_a_scalar_an_enum_or_an_input_object_is_invalid(String type) {
    expectErrors("{ ferry { ...A } } fragment A on " + type + " { __typename }")
        .byRule("5.5.1.3")
        .fixedBy(type, "Ferry");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int", "String", "Unit", "Filter"})
  @Requirement("fragment-type-is-composite")
  void an_inline_fragment_on_a_scalar_an_enum_or_an_input_object_is_invalid(String type) {
    expectErrors("{ ferry { ... on " + type + " { __typename } } }")
        .byRule("5.5.1.3")
        .fixedBy(type, "Ferry");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"{ ... on Knots { __typename } }", "{ ...A } fragment A on Knots { __typename }"})
  @Requirement("fragment-type-is-composite")
  void a_fragment_on_a_custom_scalar_is_invalid(String document) {
    expectErrors("scalar Knots type Query { wind: Knots }", document)
        .byRule("5.5.1.3")
        .fixedBy("Knots", "Query");
  }

  @Test
  @Requirement("fragment-type-is-composite")
  void an_input_object_is_no_target_even_for_a_field_that_it_has() {
    expectErrors("{ ferry { ...A } } fragment A on Ferry { ... on Filter { name } }")
        .byRule("5.5.1.3")
        .fixedBy("Filter", "Vessel");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Ferry", "Vessel", "Traffic"})
  @Requirement("fragment-type-is-composite")
  void a_fragment_may_be_on_an_object_an_interface_or_a_union(String type) {
    expectValid(
        "{ ferry { ...A ... on %s { __typename } } } fragment A on %s { __typename }"
            .formatted(type, type));
  }

  @Test
  @Requirement("fragment-type-is-composite")
  void an_inline_fragment_that_names_no_type_has_none_to_check() {
    expectValid("{ ferry { ... { __typename } } }");
  }
}
