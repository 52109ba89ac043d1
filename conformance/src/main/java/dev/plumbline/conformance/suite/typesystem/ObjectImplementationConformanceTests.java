package dev.plumbline.conformance.suite.typesystem;

import static dev.plumbline.conformance.expect.Expectations.expectSchemaErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValidSchema;
import static dev.plumbline.conformance.expect.Expectations.request;
import static dev.plumbline.conformance.suite.typesystem.Responses.expectNames;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "3.6", title = "Objects")
class ObjectImplementationConformanceTests {
  private static final String TYPES =
      """
      type Query { ping: Int }
      interface Vessel { volume: Int }
      interface Tank implements Vessel { volume: Int }
      interface Lookalike { volume: Int }
      type Barrel implements Vessel { volume: Int }
      type Sack { volume: Int }
      union Cargo = Barrel
      union Goods = Barrel | Sack
      """;

  @Test
  @Requirement({"implements-unique-interfaces", "3.7/several-interfaces"})
  void an_object_can_implement_several_interfaces() {
    String schema =
        """
        type Query { crate: Crate }
        interface Sized { size: Int }
        interface Aged { age: Int, size: Int }
        type Crate implements Sized & Aged { age: Int, size: Int, bay: Int }
        """;
    expectNames(
        request(schema, "{ __type(name: \"Crate\") { interfaces { name } } }"),
        "__type.interfaces",
        "Sized",
        "Aged");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Sized & Sized", "Sized & Aged & Sized"})
  void an_object_cannot_name_an_interface_twice(String interfaces) {
    expectSchemaErrors(
            Kind.QUERY
                + Kind.INTERFACE.named("Sized")
                + Kind.INTERFACE.named("Aged")
                + "type Crate implements "
                + interfaces
                + " { size: Int }")
        .fixedBy(" & Sized {", " {");
  }

  @ParameterizedTest(name = "{0}")
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "INTERFACE")
  void an_object_can_implement_only_an_interface(Kind kind) {
    String rest = Kind.QUERY + "type Crate implements Sized { size: Int }";
    expectSchemaErrors(kind.named("Sized") + rest).unlike(Kind.INTERFACE.named("Sized") + rest);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"size: Int", "age: Int", "size: Int, Age: Int"})
  @Requirement({
    "superset-of-interfaces",
    "each-implementation-valid",
    "algorithm-is-valid-implementation",
    "implements-every-field"
  })
  void an_object_needs_every_field_of_its_interface(String fields) {
    expectSchemaErrors(implementing("size: Int, age: Int", fields))
        .unlike(implementing("size: Int, age: Int", "age: Int, bay: Int, size: Int"));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Sized & Aged", "Aged & Sized"})
  @Requirement({"superset-of-interfaces", "each-implementation-valid"})
  void every_interface_in_the_list_is_checked(String interfaces) {
    expectSchemaErrors(
            Kind.QUERY
                + "interface Sized { size: Int } interface Aged { age: Int } "
                + "type Crate implements "
                + interfaces
                + " { size: Int, bay: Int }")
        .fixedBy("bay", "age");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"Low", "Low & Middle", "Low & Top"})
  @Requirement({"algorithm-is-valid-implementation", "declares-inherited-interfaces"})
  void an_object_declares_the_interfaces_of_its_interfaces(String interfaces) {
    String definitions =
        """
        interface Top { size: Int }
        interface Middle implements Top { size: Int }
        interface Low implements Middle & Top { size: Int }
        """;
    String head = Kind.QUERY + definitions;
    expectSchemaErrors(head + "type Crate implements " + interfaces + " { size: Int }")
        .unlike(head + "type Crate implements Top & Low & Middle { size: Int }");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "size: Int",
        "size(unit: Int): Int",
        "size(scale: Int): Int",
        "size(unit: Int, Scale: Int): Int"
      })
  @Requirement({"algorithm-is-valid-implementation", "implements-every-argument"})
  void a_field_needs_every_argument_of_the_interface_s_field(String field) {
    String declared = "size(unit: Int, scale: Int): Int";
    expectSchemaErrors(implementing(declared, field))
        .unlike(implementing(declared, "size(scale: Int, unit: Int): Int"));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int       | Float
          String    | ID
          Int       | Int!
          Int!      | Int
          Int!      | Float!
          Int       | [Int]
          [Int]     | Int
          [Int]     | [Float]
          [Int]     | [Int!]
          [Int!]    | [Int]
          [Int]     | [[Int]]
          [Int]     | Int!
          Int!      | [Int]
          [[Int!]]! | [[Int]]!
          """)
  @Requirement({"algorithm-is-valid-implementation", "argument-type-invariant"})
  void an_argument_has_exactly_the_type_that_the_interface_gives_it(String declared, String other) {
    String field = "size(unit: " + declared + "): Int";
    expectSchemaErrors(implementing(field, "size(unit: " + other + "): Int"))
        .unlike(implementing(field, field));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int = 1 | Int = 2
          Int = 1 | Int
          Int     | Int = 2
          """)
  @Requirement("algorithm-is-valid-implementation")
  void an_argument_s_default_need_not_match_the_interface_s(String declared, String other) {
    expectValidSchema(
        implementing("size(unit: " + declared + "): Int", "size(unit: " + other + "): Int"));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size            | size(scale: Int!)
          size            | size(scale: [Int]!)
          size(unit: Int) | size(unit: Int, scale: Int!)
          size(unit: Int) | size(scale: Int!, unit: Int)
          """)
  @Requirement({"algorithm-is-valid-implementation", "extra-argument-not-required"})
  void an_added_argument_cannot_be_required(String declared, String field) {
    expectSchemaErrors(implementing(declared + ": Int", field + ": Int")).fixedBy("!", "");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"[Int!]", "Int = 7"})
  @Requirement({"algorithm-is-valid-implementation", "extra-argument-not-required"})
  void an_added_argument_can_be_optional(String type) {
    expectValidSchema(implementing("size: Int", "size(scale: " + type + "): Int"));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int        | Int!
          [Int]      | [Int]!
          [Int]      | [Int!]
          [Int]!     | [Int!]!
          [[Int]]    | [[Int!]!]!
          Vessel     | Barrel!
          Vessel!    | Barrel!
          [Vessel]   | [Barrel]
          [[Cargo!]] | [[Barrel!]!]
          """)
  @Requirement({
    "algorithm-is-valid-implementation-field-type",
    "return-type-covariant",
    "field-type-valid"
  })
  void a_field_s_type_can_be_stricter_at_any_depth(String declared, String narrower) {
    expectValidSchema(TYPES + returning(declared, narrower));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Int!     | Int
          Int!     | Float!
          Int      | Float!
          [Int]!   | [Int]
          [Int]!   | [Int!]
          [Int!]   | [Int]
          [Int!]   | [Int]!
          [[Int!]] | [[Int]!]
          [Int]    | Int
          [Int]    | Int!
          Int      | [Int]
          Int!     | [Int]
          [Int]    | [[Int]]
          [[Int]]  | [Int]
          [Int]    | [Float]
          Vessel!  | Barrel
          Vessel   | [Barrel]
          [Vessel] | Barrel
          [Vessel] | [Sack]
          """)
  @Requirement({
    "algorithm-is-valid-implementation-field-type",
    "return-type-covariant",
    "field-type-valid"
  })
  void a_field_s_type_cannot_be_looser_or_of_another_shape(String declared, String other) {
    expectSchemaErrors(TYPES + returning(declared, other))
        .unlike(TYPES + returning(declared, declared));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Cargo  | Barrel
          Goods  | Sack
          Vessel | Barrel
          Vessel | Tank
          Sized  | Crate
          """)
  @Requirement({"algorithm-is-sub-type", "return-type-covariant"})
  void a_field_can_return_a_member_or_an_implementation(String declared, String subtype) {
    expectValidSchema(TYPES + returning(declared, subtype));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Float  | Int
          ID     | String
          Barrel | Sack
          Cargo  | Sack
          Vessel | Sack
          Barrel | Vessel
          Barrel | Cargo
          Tank   | Vessel
          Tank   | Barrel
          Vessel | Lookalike
          Goods  | Cargo
          Vessel | Cargo
          Cargo  | Vessel
          """)
  @Requirement({"algorithm-is-sub-type", "return-type-covariant"})
  void no_other_named_type_is_a_subtype(String declared, String other) {
    expectSchemaErrors(TYPES + returning(declared, other))
        .unlike(TYPES + returning(declared, declared));
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "@deprecated",
        "@deprecated(reason: \"Measure it.\")",
        "@deprecated(reason: \"\")"
      })
  @Requirement("deprecated-only-with-interface")
  void a_field_is_deprecated_only_if_the_interface_s_field_is(String directive) {
    expectSchemaErrors(implementing("size: Int", "size: Int " + directive))
        .unlike(implementing("size: Int @deprecated", "size: Int " + directive));
  }

  @Test
  @Requirement({"algorithm-is-valid-implementation", "deprecated-only-with-interface"})
  void a_field_can_stay_current_when_the_interface_s_field_is_deprecated() {
    expectValidSchema(implementing("size: Int @deprecated", "size: Int"));
  }

  private static String implementing(String interfaceFields, String objectFields) {
    return Kind.QUERY
        + "interface Sized { %s }\ntype Crate implements Sized { %s }"
            .formatted(interfaceFields, objectFields);
  }

  private static String returning(String interfaceType, String objectType) {
    return "interface Sized { part: %s }\ntype Crate implements Sized { part: %s }"
        .formatted(interfaceType, objectType);
  }
}
