package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.5.1.4", title = "Fragments Must Be Used")
class FragmentsMustBeUsedConformanceTests {
  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ ferry { name } } fragment Spare on Ferry { seats }",
        "fragment Spare on Ferry { seats } { ferry { name } }",
        "mutation { launch { name } } fragment Spare on Ferry { seats }",
        "query Spare { ferry { name } } fragment Spare on Ferry { seats }",
        "{ ferry { name ...A } } fragment A on Ferry { flag } fragment Spare on Ferry { seats }",
        "{ ferry { name ...spare } } fragment spare on Ferry { flag } fragment Spare on Ferry { seats }",
        "{ ferry { name ...A } } fragment Spare on Ferry { ...A } fragment A on Ferry { flag }",
        "{ ferry { name } } fragment Spare on Ferry { ...A } fragment A on Ferry { flag }"
      })
  @Requirement({"fragment-is-used", "no-unused-fragments"})
  void a_fragment_that_nothing_spreads_is_invalid(String document) {
    expectErrors(document).byRule("5.5.1.4").fixedBy("name", "...Spare");
  }

  @Test
  @Requirement({"fragment-is-used", "no-unused-fragments"})
  void a_document_of_one_fragment_is_invalid() {
    expectErrors("fragment Water on Query { tide }")
        .byRule("5.5.1.4")
        .fixedBy("fragment", "{ ...Water } fragment");
  }

  @Test
  @Requirement({"fragment-is-used", "no-unused-fragments"})
  void a_type_condition_is_no_use_of_a_fragment_with_that_name() {
    expectErrors("{ ferry { ... on Ferry { name } } } fragment Ferry on Ferry { seats }")
        .byRule("5.5.1.4")
        .fixedBy("name", "...Ferry");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"fragment-is-used", "no-unused-fragments"})
  void one_spread_anywhere_is_enough(Place place) {
    expectValid(place.selecting("...Seats") + " fragment Seats on Ferry { seats }");
  }

  @Test
  @Requirement({"fragment-is-used", "no-unused-fragments"})
  void each_operation_may_use_its_own_fragments() {
    expectValid(
        """
        query First { ...Water }
        query Second { ...Words }
        fragment Water on Query { tide }
        fragment Words on Query { motto }
        """);
  }
}
