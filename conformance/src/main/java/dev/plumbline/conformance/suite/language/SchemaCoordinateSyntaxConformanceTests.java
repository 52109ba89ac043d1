package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectCoordinateError;
import static dev.plumbline.conformance.expect.Expectations.expectValidCoordinate;
import static dev.plumbline.conformance.suite.language.Sources.raw;
import static dev.plumbline.conformance.tree.Trees.coordinate;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "2.14", title = "Schema Coordinates")
class SchemaCoordinateSyntaxConformanceTests {

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Port", "_p7", "query", "true"})
  @Requirement({
    "grammar-schema-coordinate",
    "grammar-type-coordinate",
    "grammar-schema-coordinate-token"
  })
  void a_name_is_a_type_coordinate(String name) {
    expectValidCoordinate(name).toEqual(coordinate("TypeCoordinate", name));
  }

  @Test
  @Requirement({
    "grammar-schema-coordinate",
    "grammar-member-coordinate",
    "grammar-schema-coordinate-punctuator"
  })
  void two_names_with_a_dot_are_a_member_coordinate() {
    expectValidCoordinate("Port.tide").toEqual(coordinate("MemberCoordinate", "Port", "tide"));
  }

  @Test
  @Requirement({
    "grammar-schema-coordinate",
    "grammar-argument-coordinate",
    "grammar-schema-coordinate-punctuator"
  })
  void a_member_with_an_argument_is_an_argument_coordinate() {
    expectValidCoordinate("Port.tide(at:)")
        .toEqual(coordinate("ArgumentCoordinate", "Port", "tide", "at"));
  }

  @Test
  @Requirement({
    "grammar-schema-coordinate",
    "grammar-directive-coordinate",
    "grammar-schema-coordinate-punctuator"
  })
  void an_at_sign_and_a_name_are_a_directive_coordinate() {
    expectValidCoordinate("@cost").toEqual(coordinate("DirectiveCoordinate", "cost"));
  }

  @Test
  @Requirement({"grammar-schema-coordinate", "grammar-directive-argument-coordinate"})
  void a_directive_with_an_argument_is_a_directive_argument_coordinate() {
    expectValidCoordinate("@cost(units:)")
        .toEqual(coordinate("DirectiveArgumentCoordinate", "cost", "units"));
  }

  @Test
  @Requirement({"grammar-schema-coordinate-token", "grammar-argument-coordinate"})
  void key_words_are_plain_names() {
    expectValidCoordinate("type.null(on:)")
        .toEqual(coordinate("ArgumentCoordinate", "type", "null", "on"));
  }

  @Test
  @Requirement("grammar-member-coordinate")
  void a_meta_field_can_be_written_although_it_is_no_element() {
    expectValidCoordinate("Port.__typename")
        .toEqual(coordinate("MemberCoordinate", "Port", "__typename"));
  }

  @Test
  @Requirement("grammar-schema-coordinate")
  void a_coordinate_is_not_empty() {
    expectCoordinateError("").unlike("Port");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"7Port", "Port:", "Port)", "Port(at:)", "Port@cost"})
  @Requirement("grammar-type-coordinate")
  void a_type_coordinate_is_one_name(String invalid) {
    expectCoordinateError(invalid).unlike("Port");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "Port.",
        ".tide",
        "Port..tide",
        "Port...tide",
        "Port.7",
        "Port.tide.",
        "Port.tide.height",
        "Port:tide",
        "Port.@cost"
      })
  @Requirement("grammar-member-coordinate")
  void a_member_coordinate_is_two_names_and_one_dot(String invalid) {
    expectCoordinateError(invalid).unlike("Port.tide");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "Port.tide(",
        "Port.tide()",
        "Port.tide(at)",
        "Port.tide(:)",
        "Port.tide(at:",
        "Port.tideat:)",
        "Port.tide(at::)",
        "Port.tide(at:x)",
        "Port.tide(at:unit:)",
        "Port.tide(at:)(unit:)",
        "Port.tide(at:).x"
      })
  @Requirement("grammar-argument-coordinate")
  void an_argument_coordinate_ends_with_one_name_and_a_colon_in_parentheses(String invalid) {
    expectCoordinateError(invalid).unlike("Port.tide(at:)");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"@", "@@cost", "cost@", "@7", "@cost.units", "@cost.units(at:)"})
  @Requirement("grammar-directive-coordinate")
  void a_directive_coordinate_is_an_at_sign_and_one_name(String invalid) {
    expectCoordinateError(invalid).unlike("@cost");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "@cost()",
        "@cost(units)",
        "@cost(:)",
        "@cost(units:",
        "@(units:)",
        "@cost(units:x)",
        "@cost(units:)x"
      })
  @Requirement("grammar-directive-argument-coordinate")
  void a_directive_argument_coordinate_ends_like_an_argument_coordinate(String invalid) {
    expectCoordinateError(invalid).unlike("@cost(units:)");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "Port!",
        "[Port]",
        "$Port",
        "\"Port\"",
        "Port{tide}",
        "Port|Quay",
        "Port&Quay",
        "Port=7",
        "Port.*",
        "Port/tide",
        "P<U+00F8>rt"
      })
  @Requirement({"grammar-schema-coordinate-token", "grammar-schema-coordinate-punctuator"})
  void the_other_tokens_of_a_document_are_refused(String invalid) {
    expectCoordinateError(raw(invalid)).unlike("Port");
  }

  @Test
  @Requirement("coordinate-is-source-characters")
  void a_coordinate_is_made_of_source_characters() {
    expectCoordinateError(raw("Port<U+D800>")).unlike("Port");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          <SP>Port        => Port
          Port<SP>        => Port
          Port<LF>        => Port
          <TAB>Port       => Port
          <BOM>Port       => Port
          Port,           => Port
          Port#note       => Port
          Port .tide      => Port.tide
          Port. tide      => Port.tide
          Port.<CR>tide   => Port.tide
          Port.tide (at:) => Port.tide(at:)
          Port.tide( at:) => Port.tide(at:)
          Port.tide(at :) => Port.tide(at:)
          Port.tide(at: ) => Port.tide(at:)
          Port.tide(at:,) => Port.tide(at:)
          @ cost          => @cost
          @cost(units: )  => @cost(units:)
          """)
  @Requirement("coordinate-has-nothing-ignored")
  void nothing_is_ignored_in_a_coordinate(String invalid, String twin) {
    expectCoordinateError(raw(invalid)).unlike(twin);
  }
}
