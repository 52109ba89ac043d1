package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.5.1.2", title = "Fragment Spread Type Existence")
class FragmentSpreadTypeExistenceConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("type-condition-exists")
  void an_inline_fragment_on_an_undefined_type_is_invalid(Place place) {
    expectErrors(place.selecting("... on Barge { __typename }"))
        .byRule("5.5.1.2")
        .fixedBy("Barge", "Vessel");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Barge", "ferry", "trace", "A", "__Ferry"})
  @Requirement({"fragment-type-exists", "type-condition-exists"})
  void a_fragment_definition_on_a_name_that_is_no_type_is_invalid(String name) {
    expectErrors("{ ferry { ...A } } fragment A on " + name + " { __typename }")
        .byRule("5.5.1.2")
        .fixedBy("on " + name, "on Ferry");
  }

  @Test
  @Requirement({"fragment-type-exists", "type-condition-exists"})
  void a_fragment_that_only_another_fragment_spreads_is_checked_too() {
    expectErrors("{ ferry { ...A } } fragment A on Ferry { ...B } fragment B on Barge { name }")
        .byRule("5.5.1.2")
        .fixedBy("Barge", "Vessel");
  }

  @Test
  @Requirement({"fragment-type-exists", "type-condition-exists"})
  void the_default_name_of_a_root_type_is_no_type_by_itself() {
    expectErrors(
            "schema { query: Port } type Port { tide: Int }",
            "{ ...A } fragment A on Query { tide }")
        .byRule("5.5.1.2")
        .fixedBy("Query", "Port");
  }

  // A scalar could not be a type condition either, so either rule may speak.
  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"{ ... on Float { tide } }", "{ ...A } fragment A on ID { tide }"})
  @Requirement("type-condition-exists")
  void a_built_in_scalar_that_the_schema_does_not_use_is_no_type_condition(String document) {
    expectErrors("type Query { tide: Int }", document)
        .byRule("5.5.1.2", "5.5.1.3")
        .unlike(document.replaceFirst("Float|ID", "Query"));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ ... { tide } }",
        "{ ... @trace { tide } }",
        "{ __schema { ... on __Schema { queryType { ...A } } } } fragment A on __Type { name }"
      })
  @Requirement("type-condition-exists")
  void a_type_condition_may_be_left_out_or_name_an_introspection_type(String document) {
    expectValid(document);
  }
}
