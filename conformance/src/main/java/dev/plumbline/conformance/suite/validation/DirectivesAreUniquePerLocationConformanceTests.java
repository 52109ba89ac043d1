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

@SpecSection(value = "5.7.3", title = "Directives Are Unique per Location")
class DirectivesAreUniquePerLocationConformanceTests {
  private static final String MIXED =
      """
        type Query { tide: Int }
        directive @tag(name: String) repeatable on FIELD
        directive @mark on FIELD
        """;

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("directive-is-unique")
  void a_directive_cannot_be_used_twice_in_one_location(DirectiveSite site) {
    expectErrors(site.allowing("@mark"), site.carrying("@mark @mark"))
        .byRule("5.7.3")
        .unlike(site.carrying("@mark"));
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("directive-is-unique")
  void a_repeatable_directive_can(DirectiveSite site) {
    expectValid(
        site.allowing("@tag(n: Int) repeatable"),
        site.carrying("@tag(n: 1) @tag(n: 2) @tag(n: 2)"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        @trace(level: 1) @trace(level: 2)                  | @trace(level: 2)
        @trace(level: 1) @skip(if: false) @trace(level: 2) | @trace(level: 2)
        @skip(if: false) @skip(if: true)                   | @skip(if: true)
        @trace @include(if: true) @include(if: false)      | @include(if: false)
        """)
  @Requirement("directive-is-unique")
  void other_arguments_or_a_directive_in_between_do_not_help(String directives, String repeat) {
    expectErrors("{ tide " + directives + " }").byRule("5.7.3").fixedBy(repeat, "");
  }

  @Test
  @Requirement("directive-is-unique")
  void a_repeat_inside_a_fragment_is_found() {
    expectErrors("{ ...A } fragment A on Query { ferry { name @trace @trace } }")
        .byRule("5.7.3")
        .fixedBy("@trace @trace", "@trace");
  }

  @Test
  @Requirement("directive-is-unique")
  void a_repeatable_directive_does_not_excuse_its_neighbours() {
    expectErrors(MIXED, "{ tide @tag @mark @tag @mark }").byRule("5.7.3").fixedBy("@mark }", "}");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "{ tide @trace tide @trace }",
        "{ ferry @trace { name @trace } }",
        "query @trace { ... @trace { tide @trace } }",
        "{ ...A @trace ...A @trace } fragment A on Query @trace { tide }",
        "query First @trace { tide } query Second @trace { tide }"
      })
  @Requirement("directive-is-unique")
  void each_location_is_counted_apart(String document) {
    expectValid(document);
  }
}
