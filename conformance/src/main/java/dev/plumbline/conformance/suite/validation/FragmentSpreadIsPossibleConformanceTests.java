package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.5.2.3", title = "Fragment Spread Is Possible")
class FragmentSpreadIsPossibleConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"spread-is-possible", "algorithm-get-possible-types"})
  void a_fragment_that_can_never_apply_is_invalid(Place place) {
    expectErrors(place.selecting("... on Tug { name }")).byRule("5.5.2.3").fixedBy("Tug", "Vessel");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"spread-is-possible", "algorithm-get-possible-types"})
  void the_parent_type_of_a_list_is_that_of_its_items(Spreading spread) {
    expectErrors(
            "type Query { crates: [[Crate!]]! } type Crate { weight: Int }",
            spread.inside("crates", "Query"))
        .byRule("5.5.2.3")
        .fixedBy("Query", "Crate");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        { ... on Mutation { __typename } }                   | Mutation | Query
        mutation { ...A } fragment A on Query { __typename } | Query    | Mutation
        """)
  @Requirement("spread-is-possible")
  void the_parent_type_at_the_top_is_the_root_type(String document, String wrong, String right) {
    expectErrors(document).byRule("5.5.2.3").fixedBy(wrong, right);
  }

  @Test
  @Requirement("spread-is-possible")
  void every_spread_of_one_fragment_is_checked() {
    expectErrors("{ ferry { ...A } tug { ...A } } fragment A on Ferry { name }")
        .byRule("5.5.2.3")
        .fixedBy("tug", "vessel");
  }

  @Test
  @Requirement("spread-is-possible")
  void a_spread_inside_a_fragment_has_that_fragment_as_its_parent() {
    expectErrors("{ vessel { ...A } } fragment A on Ferry { ...B } fragment B on Tug { name }")
        .byRule("5.5.2.3")
        .fixedBy("Ferry", "Vessel");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ ferry { ... on Vessel { ... on Tug { power } } } }",
        "{ ferry { ...A } } fragment A on Traffic { ...B } fragment B on Tug { power }",
        "{ vessel { ... on Staffed { ... on Building { height } } } }"
      })
  @Requirement("spread-is-possible")
  void only_the_nearest_parent_type_counts(String document) {
    expectValid(document);
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"spread-is-possible", "algorithm-get-possible-types"})
  void an_interface_that_nothing_implements_has_no_possible_types(Spreading spread) {
    String schema =
        "type Query { crate: Crate, load: Load } type Crate { weight: Int } interface Load { weight: Int }";
    expectErrors(schema, spread.inside("crate", "Load")).byRule("5.5.2.3").fixedBy("Load", "Crate");
  }
}
