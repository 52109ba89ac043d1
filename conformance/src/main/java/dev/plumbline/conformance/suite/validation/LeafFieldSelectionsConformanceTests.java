package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.3.3", title = "Leaf Field Selections")
class LeafFieldSelectionsConformanceTests {
  // Whatever is selected inside a leaf is not defined there either.
  private static final String[] INSIDE_A_LEAF = {"5.3.3", "5.3.1"};

  private static String returning(String type) {
    return """
        type Query { value: %s }
        scalar Knots
        enum Unit { METRE FOOT }
        interface Load { weight: Int }
        type Crate implements Load { weight: Int }
        union Cargo = Crate
        """
        .formatted(type);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "Int",
        "Float",
        "String",
        "Boolean",
        "ID",
        "Knots",
        "Unit",
        "Int!",
        "[Int]",
        "[Unit!]!",
        "[[String]]"
      })
  @Requirement("leaf-has-no-subselection")
  void selecting_inside_a_scalar_or_an_enum_is_invalid(String type) {
    expectErrors(returning(type), "{ value { __typename } }")
        .byRule(INSIDE_A_LEAF)
        .unlike("{ value }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Crate", "Load", "Cargo", "Crate!", "[Crate]", "[Load!]!", "[[Cargo]]"})
  @Requirement({"composite-has-subselection", "non-leaf-needs-subfields"})
  void an_object_an_interface_or_a_union_needs_a_subselection(String type) {
    expectErrors(returning(type), "{ value }").byRule("5.3.3").unlike("{ value { __typename } }");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("leaf-has-no-subselection")
  void a_subselection_on_a_leaf_is_found_anywhere(Place place) {
    expectErrors(place.selecting("seats { name }"))
        .byRule(INSIDE_A_LEAF)
        .fixedBy("seats", "captain");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"composite-has-subselection", "non-leaf-needs-subfields"})
  void a_missing_subselection_is_found_anywhere(Place place) {
    expectErrors(place.selecting("captain")).byRule("5.3.3").fixedBy("captain", "seats");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ tide { ... { __typename } } }",
        "{ tide { ... on Ferry { name } } }",
        "{ tide { ...A } } fragment A on Ferry { name }"
      })
  @Requirement("leaf-has-no-subselection")
  void a_fragment_inside_a_leaf_is_a_subselection(String document) {
    expectErrors(document).byRule("5.3.3", "5.3.1", "5.5.2.3").fixedBy("tide", "ferry");
  }

  @Test
  @Requirement("leaf-has-no-subselection")
  void the_type_name_is_a_leaf() {
    expectErrors("{ __typename { name } }").byRule(INSIDE_A_LEAF).fixedBy("__typename", "ferry");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"__schema", "__type(name: \"Tug\")", "ferry(id: \"a\") @trace", "tide: ferry"})
  @Requirement({"composite-has-subselection", "non-leaf-needs-subfields"})
  void meta_fields_arguments_directives_and_aliases_make_no_exception(String field) {
    expectErrors("{ " + field + " }").byRule("5.3.3").unlike("{ " + field + " { __typename } }");
  }

  @Test
  @Requirement({"composite-has-subselection", "non-leaf-needs-subfields"})
  void a_field_cannot_borrow_the_subselection_of_one_that_it_merges_with() {
    expectErrors("{ ferry { name } ferry }")
        .byRule("5.3.3")
        .fixedBy("ferry }", "ferry { seats } }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          before | { ferry ferry { name } }
          after  | { ferry { name } ferry }
          """)
  @Requirement("composite-has-subselection")
  void the_subselection_of_a_field_that_it_merges_with_does_not_count(
      String label, String document) {
    expectErrors(document).byRule("5.3.3").unlike("{ ferry { name } ferry { name } }");
  }
}
