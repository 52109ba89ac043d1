package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@SpecSection(value = "5.7.1", title = "Directives Are Defined")
class DirectivesAreDefinedConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"directive-is-defined", "no-unknown-directives"})
  void an_undefined_directive_is_invalid_in_every_location(DirectiveSite site) {
    expectErrors(site.allowing("@mark"), site.carrying("@stamp"))
        .byRule("5.7.1")
        .fixedBy("stamp", "mark");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"directive-is-defined", "no-unknown-directives"})
  void an_undefined_directive_is_found_anywhere(Place place) {
    expectErrors(place.selecting("name @stamp(level: 1)"))
        .byRule("5.7.1")
        .fixedBy("stamp", "trace");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        @Trace          | @trace
        @Skip(if: true) | @skip(if: true)
        @tide           | @trace
        @Ferry          | @trace
        @trace @stamp   | @trace
        @stamp @trace   | @trace
        """)
  @Requirement({"directive-is-defined", "no-unknown-directives"})
  void only_the_exact_name_of_a_directive_will_do(String wrong, String right) {
    expectErrors("{ tide " + wrong + " }").byRule("5.7.1").fixedBy(wrong, right);
  }
}
