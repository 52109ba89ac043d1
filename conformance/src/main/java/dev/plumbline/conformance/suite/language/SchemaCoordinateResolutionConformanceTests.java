package dev.plumbline.conformance.suite.language;

import static dev.plumbline.conformance.expect.Expectations.expectElement;
import static dev.plumbline.conformance.expect.Expectations.expectNoElement;
import static dev.plumbline.conformance.expect.Expectations.expectResolutionError;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Meta-fields and introspection types are left out: the spec leaves their resolution undefined. */
@SpecSection(value = "2.14", title = "Schema Coordinates")
class SchemaCoordinateResolutionConformanceTests {
  private static final String SCHEMA =
      """
      type Query { port(near: Area): Port place: Place opened: Date open: Boolean }
      interface Tidal { tide(at: Int): Phase }
      type Port implements Tidal { tide(at: Int, unit: String): Phase name: String }
      union Place = Port
      enum Phase { EBB FLOOD }
      input Area { radius: Int }
      scalar Date
      directive @cost(units: Int) on FIELD
      """;

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Query", "Port", "Tidal", "Place", "Phase", "Area", "Date"})
  @Requirement({"semantics-type-coordinate", "coordinate-needs-schema"})
  void a_type_coordinate_finds_a_type_of_any_kind(String name) {
    expectElement(SCHEMA, name, "type", name);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Quay", "port", "cost"})
  @Requirement("semantics-type-coordinate")
  void a_type_coordinate_that_names_no_type_yields_nothing(String coordinate) {
    expectNoElement(SCHEMA, coordinate);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Port.name   => field       => Port  => name
          Port.tide   => field       => Port  => tide
          Tidal.tide  => field       => Tidal => tide
          Phase.FLOOD => enum-value  => Phase => FLOOD
          Area.radius => input-field => Area  => radius
          """)
  @Requirement("semantics-member-coordinate")
  void a_member_coordinate_finds_a_member_by_the_kind_of_its_type(
      String coordinate, String kind, String type, String member) {
    expectElement(SCHEMA, coordinate, kind, type, member);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {"Port.depth", "Port.Name", "Tidal.name", "Phase.SLACK", "Phase.ebb", "Area.depth"})
  @Requirement("semantics-member-coordinate")
  void a_member_that_its_type_lacks_yields_nothing(String coordinate) {
    expectNoElement(SCHEMA, coordinate);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Quay.name", "Place.name", "Place.Port", "Date.name", "String.name"})
  @Requirement({"semantics-member-coordinate", "member-type-exists"})
  void a_member_of_a_type_that_is_missing_or_has_no_members_is_an_error(String coordinate) {
    expectResolutionError(SCHEMA, coordinate).unlike("Port.name");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Port.tide(at:)   => Port  => at
          Port.tide(unit:) => Port  => unit
          Tidal.tide(at:)  => Tidal => at
          """)
  @Requirement("semantics-argument-coordinate")
  void an_argument_coordinate_finds_an_argument_of_a_field(
      String coordinate, String type, String name) {
    expectElement(SCHEMA, coordinate, "argument", type, "tide", name);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Port.tide(on:)", "Port.name(at:)", "Tidal.tide(unit:)"})
  @Requirement("semantics-argument-coordinate")
  void an_argument_that_its_field_lacks_yields_nothing(String coordinate) {
    expectNoElement(SCHEMA, coordinate);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "Quay.tide(at:)",
        "Area.radius(at:)",
        "Phase.EBB(at:)",
        "Place.tide(at:)",
        "Date.tide(at:)"
      })
  @Requirement({"semantics-argument-coordinate", "argument-type-exists"})
  void an_argument_in_a_type_that_is_missing_or_has_no_fields_is_an_error(String coordinate) {
    expectResolutionError(SCHEMA, coordinate).unlike("Port.tide(at:)");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Port.depth(at:)", "Tidal.name(at:)"})
  @Requirement({"semantics-argument-coordinate", "argument-field-exists"})
  void an_argument_of_a_missing_field_is_an_error(String coordinate) {
    expectResolutionError(SCHEMA, coordinate).unlike("Port.tide(at:)");
  }

  @Test
  @Requirement("semantics-directive-coordinate")
  void a_directive_coordinate_finds_a_directive() {
    expectElement(SCHEMA, "@cost", "directive", "cost");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"@price", "@Cost", "@Port"})
  @Requirement("semantics-directive-coordinate")
  void a_directive_coordinate_that_names_no_directive_yields_nothing(String coordinate) {
    expectNoElement(SCHEMA, coordinate);
  }

  @Test
  @Requirement("semantics-directive-argument-coordinate")
  void a_directive_argument_coordinate_finds_an_argument_of_a_directive() {
    expectElement(SCHEMA, "@cost(units:)", "directive-argument", "cost", "units");
  }

  @Test
  @Requirement("semantics-directive-argument-coordinate")
  void an_argument_that_its_directive_lacks_yields_nothing() {
    expectNoElement(SCHEMA, "@cost(at:)");
  }

  @Test
  @Requirement({"semantics-directive-argument-coordinate", "argument-directive-exists"})
  void an_argument_of_a_missing_directive_is_an_error() {
    expectResolutionError(SCHEMA, "@price(units:)").unlike("@cost(units:)");
  }

  @Test
  @Requirement({"semantics-type-coordinate", "built-in-elements"})
  void a_built_in_scalar_is_an_element() {
    expectElement(SCHEMA, "Boolean", "type", "Boolean");
  }

  @Test
  @Requirement({"semantics-directive-coordinate", "built-in-elements"})
  void a_built_in_directive_is_an_element() {
    expectElement(SCHEMA, "@skip", "directive", "skip");
  }

  @Test
  @Requirement({"semantics-directive-argument-coordinate", "built-in-elements"})
  void an_argument_of_a_built_in_directive_is_an_element() {
    expectElement(SCHEMA, "@include(if:)", "directive-argument", "include", "if");
  }

  @Test
  @Requirement("semantics-member-coordinate")
  void a_member_that_an_extension_adds_is_an_element() {
    expectElement(
        "type Query { a: Int } extend type Query { b: Int }", "Query.b", "field", "Query", "b");
  }

  @Test
  @Requirement("coordinate-needs-schema")
  void the_schema_decides_what_a_coordinate_refers_to() {
    expectElement("type Query { a: T } type T { x: Int }", "T.x", "field", "T", "x");
    expectElement("type Query { a: T } enum T { x }", "T.x", "enum-value", "T", "x");
  }
}
