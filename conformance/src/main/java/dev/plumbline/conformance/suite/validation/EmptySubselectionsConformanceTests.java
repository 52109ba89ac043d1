package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.3.3", title = "Leaf Field Selections")
@Editions(from = "September2026")
class EmptySubselectionsConformanceTests {
  private static final String SCHEMA =
      """
      type Query { value: %s, crate: Crate }
      scalar Knots
      enum Unit { METRE }
      interface Load { weight: Int }
      type Crate implements Load { weight: Int }
      union Cargo = Crate
      """;

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Crate", "Load", "Cargo", "Crate!", "[[Cargo]]"})
  @Requirement("composite-has-subselection")
  void an_empty_subselection_is_enough_for_a_field_that_needs_one(String type) {
    expectValid(SCHEMA.formatted(type), "{ value { } }");
  }

  // The twin has an empty selection set too, so a parser that refuses them all does not pass.
  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Int", "Knots", "Unit", "[String!]!"})
  @Requirement("leaf-has-no-subselection")
  void a_leaf_cannot_have_an_empty_subselection(String type) {
    expectErrors(SCHEMA.formatted(type), "{ value { } crate { } }").fixedBy("value { }", "value");
  }

  @Test
  @Requirement("leaf-has-no-subselection")
  void the_type_name_cannot_have_one() {
    expectErrors("{ __typename { } ferry { } }").fixedBy("__typename { }", "__typename");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          operation       | { }
          inline fragment | { ferry { ... on Ferry { } } }
          fragment        | { ferry { ...A } } fragment A on Ferry { }
          merged field    | { ferry { } ferry { name } }
          """)
  @Requirement("composite-has-subselection")
  void nothing_has_to_be_selected(String place, String document) {
    expectValid(document);
  }

  @Test
  @Requirement({"5.2.4.1/one-root-field", "5.2.4.1/exactly-one-root-field"})
  void a_subscription_still_needs_its_root_field() {
    expectErrors("subscription { }").unlike("subscription { arrival { } }");
  }
}
