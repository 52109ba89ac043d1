package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSyntaxError;
import static dev.plumbline.conformance.expect.Expectations.expectValidSyntax;
import static dev.plumbline.conformance.tree.Trees.directive;
import static dev.plumbline.conformance.tree.Trees.directiveDefinition;
import static dev.plumbline.conformance.tree.Trees.document;
import static dev.plumbline.conformance.tree.Trees.inputValue;
import static dev.plumbline.conformance.tree.Trees.intValue;
import static dev.plumbline.conformance.tree.Trees.type;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.plumbline.conformance.tree.Node;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.13", title = "Directives")
class DirectiveDefinitionSyntaxConformanceTests {
  private static final Node X = inputValue("x", type("ID"));

  @ParameterizedTest(name = "{0}")
  @MethodSource
  @Requirement("grammar-directive-definition")
  void a_directive_definition_has_a_name_locations_and_optional_parts(
      String source, Node definition) {
    expectValidSyntax(source).toEqual(document(definition));
  }

  static Stream<Arguments> a_directive_definition_has_a_name_locations_and_optional_parts() {
    return Stream.of(
        arguments("directive @d on FIELD", directiveDefinition("d").at("FIELD")),
        arguments("directive @ d on FIELD", directiveDefinition("d").at("FIELD")),
        arguments(
            "directive @d(x: ID, y: Int = 1 @e) on FIELD",
            directiveDefinition(
                    "d", X, inputValue("y", type("Int"), directive("e")).withDefault(intValue(1)))
                .at("FIELD")),
        arguments(
            "directive @d repeatable on FIELD", directiveDefinition("d").repeatable().at("FIELD")),
        arguments("directive @repeatable on FIELD", directiveDefinition("repeatable").at("FIELD")),
        arguments(
            "\"About\" directive @d on FIELD",
            directiveDefinition("d").at("FIELD").described("About")),
        arguments(
            "directive @d(\"About\" x: ID) repeatable on FIELD",
            directiveDefinition("d", X.described("About")).repeatable().at("FIELD")));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          directive d on FIELD                        => directive @d on FIELD
          directive @ on FIELD                        => directive @d on FIELD
          directive @d                                => directive @d on FIELD
          directive @d FIELD                          => directive @d on FIELD
          directive @d ON FIELD                       => directive @d on FIELD
          directive @d() on FIELD                     => directive @d on FIELD
          directive @d: Int on FIELD                  => directive @d on FIELD
          directive @d @e on FIELD                    => directive @d on FIELD
          directive @d(x: ID = $v) on FIELD           => directive @d(x: ID = v) on FIELD
          directive @d Repeatable on FIELD            => directive @d repeatable on FIELD
          directive @d repeatable repeatable on FIELD => directive @d repeatable on FIELD
          directive @d repeatable (x: ID) on FIELD    => directive @d(x: ID) repeatable on FIELD
          directive @d on FIELD repeatable            => directive @d repeatable on FIELD
          """)
  @Requirement("grammar-directive-definition")
  @Editions(until = "September2025", cases = "directive-@d-@e-on-FIELD")
  void the_parts_come_once_and_in_order(String invalid, String twin) {
    expectSyntaxError(invalid).unlike(twin);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          | FIELD                => FIELD
          QUERY | FIELD          => QUERY FIELD
          | UNION | FIELD | ENUM => UNION FIELD ENUM
          """)
  @Requirement("grammar-directive-locations")
  void locations_are_joined_by_bars(String locations, String names) {
    expectValidSyntax("directive @d on " + locations)
        .toEqual(document(directiveDefinition("d").at(names.split(" ", -1))));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "on",
        "on |",
        "on FIELD |",
        "on | | FIELD",
        "on FIELD | | QUERY",
        "on FIELD QUERY",
        "on FIELD, QUERY",
        "on FIELD & QUERY",
        "on [FIELD]"
      })
  @Requirement("grammar-directive-locations")
  void nothing_else_lists_locations(String locations) {
    expectSyntaxError("directive @d " + locations).unlike("directive @d on FIELD | QUERY");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "QUERY",
        "MUTATION",
        "SUBSCRIPTION",
        "FIELD",
        "FRAGMENT_DEFINITION",
        "FRAGMENT_SPREAD",
        "INLINE_FRAGMENT",
        "VARIABLE_DEFINITION"
      })
  @Requirement({"grammar-directive-location", "grammar-executable-directive-location"})
  void each_executable_location_is_known(String location) {
    expectValidSyntax("directive @d on " + location)
        .toEqual(document(directiveDefinition("d").at(location)));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "SCHEMA",
        "SCALAR",
        "OBJECT",
        "FIELD_DEFINITION",
        "ARGUMENT_DEFINITION",
        "INTERFACE",
        "UNION",
        "ENUM",
        "ENUM_VALUE",
        "INPUT_OBJECT",
        "INPUT_FIELD_DEFINITION"
      })
  @Requirement({"grammar-directive-location", "grammar-type-system-directive-location"})
  void each_type_system_location_is_known(String location) {
    expectValidSyntax("directive @d on " + location)
        .toEqual(document(directiveDefinition("d").at(location)));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "field",
        "Object",
        "FRAGMENT",
        "INPUT_FIELD",
        "\"FIELD\"",
        "QUERY|NOWHERE",
        "DIRECTIVE_DEFINITION",
        "FRAGMENT_VARIABLE_DEFINITION"
      })
  @Requirement("grammar-directive-location")
  @Editions(until = "September2025", cases = "DIRECTIVE_DEFINITION")
  void there_is_no_other_location(String location) {
    expectSyntaxError("directive @d on " + location).unlike("directive @d on FIELD");
  }
}
