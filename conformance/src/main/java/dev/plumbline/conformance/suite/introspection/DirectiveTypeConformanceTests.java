package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;
import static dev.plumbline.conformance.suite.introspection.Introspected.introspect;

import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "4.2.6", title = "The __Directive Type")
class DirectiveTypeConformanceTests {
  private static final String MARK = "__schema.directives.mark";

  private static Introspected ask(String definition, String selections) {
    return introspect(
        "type Query { tide: Int } " + definition,
        "{ __schema { directives { name " + selections + " } } }");
  }

  @Test
  @Requirement("directive-name")
  void a_name_is_reported_exactly_as_defined_and_without_the_at_sign() {
    ask("directive @seaMark on FIELD directive @Sea_mark on FIELD", "")
        .includes("__schema.directives", "seaMark", "Sea_mark");
  }

  @Test
  @Requirement("directive-description")
  void a_directive_has_its_own_description_or_none() {
    ask("\"Flags it\" directive @mark(\"How much\" level: Int) on FIELD", "description")
        .hasOrWithholds(MARK + ".description", "Flags it");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("directive-locations")
  void each_location_is_reported_by_its_name(Location location) {
    ask("directive @mark on " + location, "locations").lists(MARK + ".locations", location.name());
  }

  @Test
  @Requirement("directive-locations")
  void all_locations_of_a_directive_are_reported() {
    ask("directive @mark on UNION | FIELD | QUERY", "locations")
        .lists(MARK + ".locations", "UNION", "FIELD", "QUERY");
  }

  @Test
  @Requirement("all-locations-listed")
  void the_enum_of_locations_has_them_all() {
    Cargo.type("__DirectiveLocation", "enumValues { name }")
        .includes("__type.enumValues", Location.allBut());
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"FIELD_DEFINITION", "QUERY"})
  @Requirement("directive-only-where-supported")
  void a_directive_cannot_be_used_outside_the_locations_that_it_reports(String location) {
    String definition = "directive @mark on " + location;
    ask(definition, "locations").lists(MARK + ".locations", location);
    expectErrors("type Query { tide: Int } " + definition, "{ tide @mark }");
    expectValid("type Query { tide: Int } " + definition + " | FIELD", "{ tide @mark }");
  }

  @Test
  @Requirement("directive-args")
  void args_lists_the_arguments() {
    ask("directive @mark(level: Int, by: String!) on FIELD", "args { name }")
        .lists(MARK + ".args", "level", "by");
  }

  @Test
  @Requirement("directive-args")
  void args_is_empty_for_a_directive_without_arguments() {
    ask("directive @mark on FIELD", "args { name }").lists(MARK + ".args");
  }

  @Test
  @Requirement("directive-args")
  @Editions(from = "September2025")
  void deprecated_arguments_are_left_out_unless_asked_for() {
    Member.DIRECTIVE_ARGUMENT.expectListed("", "plain");
    Member.DIRECTIVE_ARGUMENT.expectListed("(includeDeprecated: false)", "plain");
  }

  @Test
  @Requirement("directive-args")
  @Editions(from = "September2025")
  void deprecated_arguments_are_listed_when_asked_for() {
    Member.DIRECTIVE_ARGUMENT.expectListed("(includeDeprecated: true)", "plain", "marked");
  }

  @Test
  @Requirement("directive-is-repeatable")
  void a_repeatable_directive_says_so() {
    ask("directive @mark repeatable on FIELD", "isRepeatable").has(MARK + ".isRepeatable", true);
  }

  @Test
  @Requirement("directive-is-repeatable")
  void any_other_directive_says_that_it_is_not() {
    ask("directive @mark on FIELD", "isRepeatable").has(MARK + ".isRepeatable", false);
  }
}
