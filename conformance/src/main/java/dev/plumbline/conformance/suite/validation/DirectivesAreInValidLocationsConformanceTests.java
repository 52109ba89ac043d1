package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.7.2", title = "Directives Are in Valid Locations")
class DirectivesAreInValidLocationsConformanceTests {
  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"directive-location-is-allowed", "no-misplaced-directives"})
  void no_other_executable_location_stands_in_for_the_right_one(DirectiveSite site) {
    expectErrors(site.forbidding("@mark"), site.carrying("@mark")).byRule("5.7.2");
    expectValid(site.allowing("@mark"), site.carrying("@mark"));
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        FIELD_DEFINITION    | FIELD
        OBJECT              | FRAGMENT_DEFINITION
        OBJECT              | INLINE_FRAGMENT
        SCHEMA              | QUERY
        ARGUMENT_DEFINITION | VARIABLE_DEFINITION
        """)
  @Requirement({"directive-location-is-allowed", "no-misplaced-directives"})
  void a_type_system_location_does_not_stand_in_for_an_executable_one(
      String declared, DirectiveSite site) {
    String schema = site.allowing("@mark");
    expectErrors(schema.replace(" on " + site, " on " + declared), site.carrying("@mark"))
        .byRule("5.7.2");
    expectValid(schema + " | " + declared, site.carrying("@mark"));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query @skip(if: true) { tide }",
        "query @include(if: true) { tide }",
        "mutation @skip(if: true) { dredge }",
        "subscription @include(if: true) { level }",
        "{ ...A } fragment A on Query @skip(if: true) { tide }",
        "{ ...A } fragment A on Query @include(if: true) { tide }",
        "{ tide @deprecated(reason: \"old\") }"
      })
  @Requirement({"directive-location-is-allowed", "no-misplaced-directives"})
  void built_in_directives_keep_to_their_locations(String document) {
    expectErrors(document).byRule("5.7.2").unlike(document.replaceFirst("@\\w+\\(.*\\)", "@trace"));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ tide @skip(if: true) @include(if: true) }",
        "{ ... @skip(if: true) @include(if: true) { tide } }",
        "{ ...A @skip(if: true) @include(if: true) } fragment A on Query { tide }"
      })
  @Requirement({"directive-location-is-allowed", "no-misplaced-directives"})
  void skip_and_include_are_valid_on_each_kind_of_selection(String document) {
    expectValid(document);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "query @onQuery @onField { tide }",
        "query @onQuery { tide @onField @onQuery }",
        "query @onQuery { ...A } fragment A on Query { tide @onQuery @onField }"
      })
  @Requirement({"directive-location-is-allowed", "no-misplaced-directives"})
  void each_use_of_each_directive_is_checked(String document) {
    expectErrors(
            "type Query { tide: Int } directive @onQuery on QUERY directive @onField on FIELD",
            document)
        .byRule("5.7.2")
        .unlike("query @onQuery { tide @onField }");
  }
}
