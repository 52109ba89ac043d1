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

@SpecSection(value = "5.4.2", title = "Argument Uniqueness")
class ArgumentUniquenessConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("argument-is-unique")
  void a_field_cannot_get_an_argument_twice(Place place) {
    expectErrors(place.selecting("fare(adults: 1, adults: 2)"))
        .byRule("5.4.2")
        .fixedBy("adults: 2", "children: 2");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("argument-is-unique")
  void a_directive_cannot_get_an_argument_twice(DirectiveSite site) {
    expectErrors(
            site.allowing("@mark(low: Int, high: Int)"), site.carrying("@mark(low: 1, low: 2)"))
        .byRule("5.4.2")
        .fixedBy("low: 2", "high: 2");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        { depth(pier: 1, pier: 1) }                         | , pier: 1
        { depth(pier: 1, pier: null) }                      | , pier: null
        { depth(pier: 1, unit: FOOT, pier: 2) }             | , pier: 2
        { depth(unit: FOOT, pier: 1, pier: 2, pier: 3) }    | , pier: 2, pier: 3
        query ($n: Int) { depth(pier: $n, pier: $n) }       | , pier: $n
        { count(filter: {name: "a"}, filter: {piers: []}) } | , filter: {piers: []}
        { tide @skip(if: false, if: false) }                | , if: false
        """)
  @Requirement("argument-is-unique")
  void a_repeated_argument_is_invalid_whatever_its_values(String document, String repeat) {
    expectErrors(document).byRule("5.4.2").fixedBy(repeat, "");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ a: depth(pier: 1) b: depth(pier: 2) }",
        "{ vacant(berth: null) @trace(berth: null) }",
        "{ tide @skip(if: false) @include(if: true) }",
        "{ vessels(filter: {}) { ... on Ferry { matches(filter: {}) } } }"
      })
  @Requirement("argument-is-unique")
  void each_field_and_directive_has_its_own_set_of_arguments(String document) {
    expectValid(document);
  }

  @Test
  @Requirement("argument-is-unique")
  void names_that_differ_in_case_are_different() {
    expectValid("type Query { area(r: Int, R: Int): Int }", "{ area(r: 1, R: 2) }");
  }
}
