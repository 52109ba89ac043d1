package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.3", title = "Schema")
class SchemaConformanceTests {

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement({"type-names-unique", "no-shared-type-name"})
  void a_type_cannot_be_defined_twice(Kind kind) {
    expectSchemaErrors(Kind.QUERY + kind.named("Twin") + kind.named("Twin"))
        .unlike(Kind.QUERY + kind.named("Twin") + kind.named("Other"));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SCALAR       | OBJECT
          OBJECT       | INTERFACE
          OBJECT       | INPUT_OBJECT
          INTERFACE    | UNION
          UNION        | ENUM
          ENUM         | INPUT_OBJECT
          INPUT_OBJECT | SCALAR
          """)
  @Requirement({"type-names-unique", "no-shared-type-name"})
  void types_of_different_kinds_cannot_share_a_name(Kind first, Kind second) {
    expectSchemaErrors(Kind.QUERY + first.named("Twin") + second.named("Twin"))
        .unlike(Kind.QUERY + first.named("Twin") + second.named("Other"));
  }

  @Test
  @Requirement("type-names-unique")
  void type_names_that_differ_in_case_are_different() {
    request(
            "type Query { a: Crate b: CRATE } type Crate { size: Int } type CRATE { age: Int }",
            "{ a { size } b { age } }")
        .root("{a: {size: 4}, b: {age: 9}}")
        .expectData("{a: {size: 4}, b: {age: 9}}");
  }

  @Test
  void a_type_and_a_directive_can_share_a_name() {
    expectValidSchema(
        "type Query { stock: audited @audited } scalar audited "
            + "directive @audited on FIELD_DEFINITION");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int     | OBJECT
          Float   | ENUM
          String  | ENUM
          Boolean | INTERFACE
          ID      | UNION
          """)
  @Requirement("no-clash-with-built-in-types")
  void a_type_cannot_take_the_name_of_a_built_in_scalar(String name, Kind kind) {
    // With the scalar in use, the clash is real even where unused built-in scalars are left out.
    String root = "type Query { ping: " + name + " }\n";
    expectSchemaErrors(root + kind.named(name)).unlike(root + kind.named(name + "2"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          __Schema   | OBJECT
          __Type     | OBJECT
          __TypeKind | ENUM
          __Field    | SCALAR
          """)
  @Requirement("no-clash-with-built-in-types")
  void a_type_cannot_take_the_name_of_an_introspection_type(String name, Kind kind) {
    expectSchemaErrors(Kind.QUERY + kind.named(name)).unlike(Kind.QUERY + kind.named("Own" + name));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "directive @twin on FIELD",
        "directive @twin on OBJECT",
        "directive @twin(size: Int) on FIELD"
      })
  @Requirement("directive-names-unique")
  void a_directive_cannot_be_defined_twice(String second) {
    String first = Kind.QUERY + "directive @twin on FIELD\n";
    expectSchemaErrors(first + second).unlike(first + second.replace("@twin", "@Twin"));
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource
  @Requirement("no-reserved-names")
  void a_type_name_cannot_begin_with_two_underscores(Kind kind) {
    expectSchemaErrors(Kind.QUERY + kind.named("__Hidden")).fixedBy("__Hidden", "_Hidden");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"__", "___Hidden"})
  @Requirement("no-reserved-names")
  void the_two_underscores_are_reserved_whatever_follows_them(String name) {
    expectSchemaErrors(Kind.QUERY + Kind.OBJECT.named(name)).fixedBy(name, "X" + name);
  }

  @Test
  @Requirement("no-reserved-names")
  void a_directive_name_cannot_begin_with_two_underscores() {
    expectSchemaErrors(Kind.QUERY + "directive @__hidden on OBJECT")
        .fixedBy("__hidden", "hidden__");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          object field       | type Crate { part: Missing }                | OBJECT
          wrapped field      | type Crate { parts: [Missing!]! }           | OBJECT
          interface field    | interface Sized { part: Missing }           | OBJECT
          argument           | type Crate { size(unit: Missing): Int }     | ENUM
          input field        | input Filter { unit: Missing }              | ENUM
          directive argument | directive @scaled(unit: Missing) on FIELD   | ENUM
          union member       | union Cargo = Missing                       | OBJECT
          interface          | type Crate implements Missing { size: Int } | INTERFACE
          root type          | schema { query: Query mutation: Missing }   | OBJECT
          extension field    | extend type Query { part: Missing }         | OBJECT
          """)
  @Requirement("schema-is-valid")
  void every_type_that_a_schema_refers_to_is_defined(String place, String definition, Kind kind) {
    expectSchemaErrors(Kind.QUERY + definition)
        .unlike(Kind.QUERY + kind.named("Missing") + definition);
  }

  @Test
  @Requirement("schema-is-valid")
  void a_type_that_no_root_reaches_has_to_be_valid_too() {
    expectSchemaErrors(
            Kind.QUERY + "interface Sized { size: Int } type Stray implements Sized { age: Int }")
        .fixedBy("age", "size");
  }
}
