package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.5.2.1", title = "Fragment Spread Target Defined")
class FragmentSpreadTargetDefinedConformanceTests {
  private static final String SEATS = " fragment Seats on Ferry { seats }";

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"spread-target-is-defined", "no-unknown-fragments"})
  void a_spread_of_an_undefined_fragment_is_invalid(Place place) {
    expectErrors(place.selecting("name ...Seats"))
        .byRule("5.5.2.1")
        .unlike(place.selecting("name ...Seats") + SEATS);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ ferry { ...Gone ...Kept } }",
        "{ ferry { ...Kept ...Gone } }",
        "{ ferry { ...Gone } ferry { ...Kept } }",
        "{ ferry { ...Kept } ferry { ...Gone } }"
      })
  @Requirement({"spread-target-is-defined", "no-unknown-fragments"})
  void an_undefined_spread_is_invalid_beside_a_defined_one(String operation) {
    String document = operation + " fragment Kept on Ferry { name }";
    expectErrors(document).byRule("5.5.2.1").unlike(document + " fragment Gone on Ferry { seats }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"seats", "Ferry", "Look"})
  @Requirement({"spread-target-is-defined", "no-unknown-fragments"})
  void a_field_a_type_or_an_operation_is_no_target(String name) {
    expectErrors("query Look { ferry { ...Seats ..." + name + " } }" + SEATS)
        .byRule("5.5.2.1")
        .fixedBy("..." + name, "...Seats");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "subscription { level ...Gone }",
        "{ tide ...Gone @skip(if: true) }",
        "{ tide ...Gone ...Gone }"
      })
  @Requirement({"spread-target-is-defined", "no-unknown-fragments"})
  void an_undefined_spread_at_the_root_is_invalid(String document) {
    expectErrors(document)
        .byRule("5.5.2.1")
        .unlike(document.replace("...Gone @skip(if: true)", "").replace("...Gone", ""));
  }

  @Test
  @Requirement({"spread-target-is-defined", "no-unknown-fragments"})
  void an_undefined_spread_among_merged_fields_is_invalid() {
    expectErrors("{ ferry { ...Seats } ferry { name ...Gone } }" + SEATS)
        .byRule("5.5.2.1")
        .fixedBy("Gone", "Seats");
  }

  @Test
  @Requirement({"spread-target-is-defined", "no-unknown-fragments"})
  void the_target_may_be_defined_before_or_after_the_spread() {
    expectValid("fragment Name on Ferry { name } { ferry { ...Name ...Seats } }" + SEATS);
  }
}
