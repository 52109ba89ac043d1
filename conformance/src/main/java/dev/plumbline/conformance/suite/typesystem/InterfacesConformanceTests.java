package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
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

@SpecSection(value = "3.7", title = "Interfaces")
class InterfacesConformanceTests {
  private static final String SCHEMA =
      """
      type Query { sized: Sized, all: [Sized] }
      interface Sized { size: Int }
      interface Boxed implements Sized { size: Int, lid: Boolean }
      type Crate implements Boxed & Sized { size: Int, lid: Boolean }
      type Sack implements Sized { size: Int, knots: Int }
      """;

  @Test
  @Requirement({"only-declared-fields", "3.8/fields-need-fragments"})
  void only_the_interface_s_own_fields_can_be_selected_on_it() {
    expectErrors(SCHEMA, "{ sized { knots } }")
        .fixedBy("knots", "size")
        .fixedBy("knots", "... on Sack { knots }");
  }

  @Test
  @Requirement("only-declared-fields")
  void a_field_that_all_implementations_share_is_not_the_interface_s() {
    expectErrors(
            "type Query { sized: Sized } interface Sized { size: Int } "
                + "type Crate implements Sized { size: Int, age: Int }",
            "{ sized { age } }")
        .fixedBy("age", "size");
  }

  @Test
  @Requirement("common-fields-guaranteed")
  void an_interface_s_field_is_there_on_every_implementation() {
    request(SCHEMA, "{ all { size } }")
        .root("{all: [{$type: 'Sack', size: 6}, {$type: 'Crate', size: 4}]}")
        .expectData("{all: [{size: 6}, {size: 4}]}");
  }

  @Test
  @Requirement("concrete-type-determined")
  void each_result_is_completed_as_its_own_object_type() {
    String root =
        """
        {all: [{$type: 'Crate', size: 4, lid: true, knots: 1},
               {$type: 'Sack', size: 6, lid: true, knots: 2}]}
        """;
    request(SCHEMA, "{ all { __typename size ... on Boxed { lid } ... on Sack { knots } } }")
        .root(root)
        .expectData(
            "{all: [{__typename: 'Crate', size: 4, lid: true}, {__typename: 'Sack', size: 6, knots: 2}]}");
  }

  @Test
  @Requirement("completed-as-its-object")
  void a_field_is_completed_by_the_object_s_stricter_type() {
    String schema =
        """
        type Query { sized: Sized }
        interface Sized { size: Int }
        type Crate implements Sized { size: Int! }
        """;
    request(schema, "{ sized { size } }")
        .root("{sized: {$type: 'Crate'}}")
        .expectData("{sized: null}", "sized.size");
  }

  @Test
  @Requirement("never-an-input")
  void an_interface_is_never_an_input() {
    expectSchemaErrors("type Query { stock(like: Sized): Int } interface Sized { size: Int }")
        .fixedBy("interface", "input");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"size: Int", "age: Int", "bay: Int"})
  @Requirement({"defines-inherited-fields", "superset-of-interfaces", "each-implementation-valid"})
  void an_interface_defines_each_field_of_one_that_it_implements(String fields) {
    expectSchemaErrors(implementing("size: Int, age: Int", fields))
        .unlike(implementing("size: Int, age: Int", "age: Int, size: Int, bay: Int"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          other type              | f: Int          | f: Float        | f: Int
          nullable                | f: Int!         | f: Int          | f: Int!
          nullable item           | f: [Int!]       | f: [Int]        | f: [Int!]!
          no list                 | f: [Int]        | f: Int          | f: [Int!]
          no subtype              | f: Sized        | f: Query        | f: Boxed
          missing argument        | f(a: Int): Int  | f: Int          | f(a: Int): Int
          stricter argument       | f(a: Int): Int  | f(a: Int!): Int | f(a: Int): Int
          looser argument         | f(a: Int!): Int | f(a: Int): Int  | f(a: Int!): Int
          added required argument | f: Int          | f(a: Int!): Int | f(a: Int): Int
          """)
  @Requirement({"superset-of-interfaces", "each-implementation-valid"})
  void an_interface_s_field_is_a_valid_implementation(
      String fault, String declared, String wrong, String right) {
    expectSchemaErrors(implementing(declared, wrong)).unlike(implementing(declared, right));
  }

  @Test
  @Requirement("3.6/deprecated-only-with-interface")
  void an_interface_s_field_is_deprecated_only_if_the_inherited_one_is() {
    expectSchemaErrors(implementing("size: Int", "size: Int @deprecated"))
        .unlike(implementing("size: Int @deprecated", "size: Int @deprecated"));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"interface", "type"})
  @Requirement("declares-transitive-interfaces")
  void an_inherited_interface_has_to_be_declared_as_well(String keyword) {
    expectSchemaErrors(
            implementing("size: Int", "size: Int")
                + keyword
                + " Lidded implements Boxed { size: Int }")
        .fixedBy("implements Boxed", "implements Boxed & Sized");
  }

  @Test
  @Requirement("declares-transitive-interfaces")
  void two_interfaces_can_inherit_from_the_same_one() {
    String definitions =
        """
        interface Bagged implements Sized { size: Int }
        interface Packed implements Bagged & Boxed & Sized { size: Int }
        """;
    expectValidSchema(implementing("size: Int", "size: Int") + definitions);
  }

  @Test
  @Requirement({"no-implementation-cycle", "implements-unique-interfaces"})
  void an_interface_cannot_implement_itself() {
    expectSchemaErrors(Kind.QUERY + "interface Sized implements Sized { size: Int }")
        .fixedBy("implements Sized", "");
  }

  @Test
  @Requirement("no-implementation-cycle")
  void two_interfaces_cannot_implement_each_other() {
    String definitions =
        """
        interface Sized implements Boxed { size: Int }
        interface Boxed implements Sized { size: Int }
        """;
    expectSchemaErrors(Kind.QUERY + definitions).fixedBy("implements Boxed", "");
  }

  @Test
  @Requirement("no-implementation-cycle")
  void three_interfaces_cannot_implement_each_other() {
    String definitions =
        """
        interface Top implements Middle & Low { size: Int }
        interface Middle implements Top & Low { size: Int }
        interface Low implements Top & Middle { size: Int }
        """;
    String twin =
        """
        interface Top { size: Int }
        interface Middle implements Top { size: Int }
        interface Low implements Top & Middle { size: Int }
        """;
    expectSchemaErrors(Kind.QUERY + definitions).unlike(Kind.QUERY + twin);
  }

  @Test
  @Requirement("implements-unique-interfaces")
  void an_interface_cannot_name_an_interface_twice() {
    expectSchemaErrors(
            Kind.QUERY
                + "interface Sized { size: Int } interface Boxed implements Sized & Sized { size: Int }")
        .fixedBy(" & Sized", "");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "INTERFACE")
  void an_interface_can_implement_only_an_interface(Kind kind) {
    String rest = Kind.QUERY + "interface Boxed implements Sized { size: Int }";
    expectSchemaErrors(kind.named("Sized") + rest).unlike(Kind.INTERFACE.named("Sized") + rest);
  }

  private static String implementing(String inheritedFields, String ownFields) {
    return Kind.QUERY
        + "interface Sized { %s }\ninterface Boxed implements Sized { %s }\n"
            .formatted(inheritedFields, ownFields);
  }
}
