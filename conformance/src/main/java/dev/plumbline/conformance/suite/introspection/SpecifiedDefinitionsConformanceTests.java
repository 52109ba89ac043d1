package dev.plumbline.conformance.suite.introspection;

import static dev.plumbline.conformance.suite.introspection.Introspected.introspect;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "D", title = "Appendix: Type System Definitions")
class SpecifiedDefinitionsConformanceTests {
  /** A service has to offer a type system directive only if its schema needs it. */
  private static Introspected directive(String name, String selections) {
    String use =
        switch (name) {
          case "deprecated" -> "type Query { a: Int, b: Int @deprecated }";
          case "specifiedBy" ->
              "type Query { a: Knots } scalar Knots @specifiedBy(url: \"https://example.org/kn\")";
          case "oneOf" -> "type Query { a(key: Key): Int } input Key @oneOf { id: Int }";
          default -> "type Query { a: Int }";
        };
    return introspect(use, "{ __schema { directives { name " + selections + " } } }");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "String, SCALAR",
    "Int, SCALAR",
    "Float, SCALAR",
    "Boolean, SCALAR",
    "ID, SCALAR",
    "__Schema, OBJECT",
    "__Type, OBJECT",
    "__TypeKind, ENUM",
    "__Field, OBJECT",
    "__InputValue, OBJECT",
    "__EnumValue, OBJECT",
    "__Directive, OBJECT",
    "__DirectiveLocation, ENUM"
  })
  void each_specified_type_has_its_kind(String name, String kind) {
    Cargo.type(name, "name kind").has("__type.name", name).has("__type.kind", kind);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        include     | FIELD FRAGMENT_SPREAD INLINE_FRAGMENT
        skip        | FIELD FRAGMENT_SPREAD INLINE_FRAGMENT
        deprecated  | FIELD_DEFINITION ARGUMENT_DEFINITION INPUT_FIELD_DEFINITION ENUM_VALUE
        """)
  void of_the_specified_locations_each_directive_has_exactly_its_own(
      String name, String locations) {
    String path = "__schema.directives." + name + ".locations";
    String[] own = locations.split(" ");
    directive(name, "locations").includes(path, own).excludes(path, Location.allBut(own));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"include, if, Boolean!", "skip, if, Boolean!", "deprecated, reason, String!"})
  void each_directive_has_its_argument(String name, String argument, String type) {
    String path = "__schema.directives." + name + ".args";
    directive(name, "args { name " + Introspected.TYPE + " }")
        .includes(path, argument)
        .hasType(path + "." + argument + ".type", type);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"include, if", "skip, if"})
  void the_argument_has_no_default(String name, String argument) {
    directive(name, "args { name defaultValue }")
        .has("__schema.directives." + name + ".args." + argument + ".defaultValue", null);
  }

  @Test
  void the_reason_for_a_deprecation_has_its_default() {
    directive("deprecated", "args { name defaultValue }")
        .check(
            "__schema.directives.deprecated.args.reason.defaultValue",
            "is null or a string literal for: No longer supported",
            value ->
                value == null || value.toString().matches("(\"|\"\"\")No longer supported\\1"));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"include", "skip", "deprecated"})
  void no_specified_directive_is_repeatable(String name) {
    directive(name, "isRepeatable").has("__schema.directives." + name + ".isRepeatable", false);
  }

  // To provide the next two directives is only a "should" (3.13), so lacking one breaks no "must".

  @Test
  @Requirement("3.13/specified-by-provided")
  void specified_by_is_listed_with_its_definition() {
    String path = "__schema.directives.specifiedBy";
    directive(
            "specifiedBy",
            "locations isRepeatable args { name defaultValue " + Introspected.TYPE + " }")
        .includes(path + ".locations", "SCALAR")
        .excludes(path + ".locations", Location.allBut("SCALAR"))
        .has(path + ".isRepeatable", false)
        .hasType(path + ".args.url.type", "String!")
        .has(path + ".args.url.defaultValue", null);
  }

  @Test
  @Requirement("3.13/one-of-provided")
  void one_of_is_listed_with_its_definition() {
    String path = "__schema.directives.oneOf";
    directive("oneOf", "locations isRepeatable")
        .includes(path + ".locations", "INPUT_OBJECT")
        .excludes(path + ".locations", Location.allBut("INPUT_OBJECT"))
        .has(path + ".isRepeatable", false);
  }
}
