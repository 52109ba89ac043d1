package dev.plumbline.conformance.suite.validation;

import static dev.plumbline.conformance.expect.Expectations.expectErrors;
import static dev.plumbline.conformance.expect.Expectations.expectValid;

import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@SpecSection(value = "5.3.2", title = "Field Selection Merging")
class ResponseShapeMergingConformanceTests {
  private static final String LEAVES =
      "{ side { ... on Port { x: one } ... on Starboard { x: other } } }";

  /** Two object types that exclude each other, so that nothing but the shapes is compared. */
  private static String sides(String one, String other) {
    return """
        type Query { side: Side }
        union Side = Port | Starboard
        type Port { one: %s }
        type Starboard { other: %s }
        enum Unit { METRE FOOT }
        enum Gauge { METRE FOOT }
        scalar Knots
        scalar Bearing
        interface Load { weight: Int }
        type Crate implements Load { weight: Int, label: String, code: String!, inner: Crate }
        type Cask { litres: Int, origin: String, inner: Cask }
        union Cargo = Crate | Cask
        """
        .formatted(one, other);
  }

  private static String selecting(String one, String other) {
    return "{ side { ... on Port { x: one "
        + one
        + " } ... on Starboard { x: other "
        + other
        + " } } }";
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int        | String
        Int        | Float
        ID         | String
        Boolean    | Int
        Unit       | String
        String     | Unit
        Unit       | Gauge
        Knots      | Bearing
        Knots      | Int
        Int!       | String!
        [Int]      | [String]
        [[Unit!]]! | [[Gauge!]]!
        """)
  @Requirement({
    "same-response-shape",
    "algorithm-same-response-shape",
    "exclusive-fields-share-shape"
  })
  void leaf_types_must_be_the_same_type(String one, String other) {
    expectErrors(sides(one, other), LEAVES).byRule("5.3.2");
    expectValid(sides(one, one), LEAVES);
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int!     | Int
        Int      | Int!
        [Int]    | Int
        Int      | [Int]
        [Int]!   | [Int]
        [Int]    | [Int]!
        [Int!]   | [Int]
        [Int]    | [Int!]
        [Int!]   | [Int]!
        [Int]!   | Int!
        Int!     | [Int]
        [[Int]]  | [Int]
        [Int]    | [[Int]]
        [[Int]!] | [[Int]]
        [[Int]]  | [[Int!]]
        """)
  @Requirement({
    "same-response-shape",
    "algorithm-same-response-shape",
    "exclusive-fields-share-shape"
  })
  void leaves_must_have_the_same_wrappers(String one, String other) {
    expectErrors(sides(one, other), LEAVES).byRule("5.3.2");
    expectValid(sides(one, one), LEAVES);
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Crate!    | Crate
        Crate     | Crate!
        [Crate]   | Crate
        Crate     | [Crate]
        [Crate!]  | [Crate]
        [Crate]   | [Crate]!
        [[Crate]] | [Crate]
        Load      | [Cargo]
        """)
  @Requirement({
    "same-response-shape",
    "algorithm-same-response-shape",
    "exclusive-fields-share-shape"
  })
  void composite_types_must_have_the_same_wrappers(String one, String other) {
    String document = selecting("{ __typename }", "{ __typename }");
    expectErrors(sides(one, other), document).byRule("5.3.2");
    expectValid(sides(one, one), document);
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Int   | Crate
        Unit  | Load
        Knots | Cargo
        [Int] | [Crate]
        """)
  @Requirement({"same-response-shape", "algorithm-same-response-shape"})
  void a_leaf_and_a_composite_type_differ_in_either_order(String leaf, String composite) {
    String leafFirst = selecting("", "{ __typename }");
    String leafLast = selecting("{ __typename }", "");
    expectErrors(sides(leaf, composite), leafFirst).byRule("5.3.2").fixedBy("x: one", "one");
    expectErrors(sides(composite, leaf), leafLast).byRule("5.3.2").fixedBy("x: one", "one");
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        Crate     | Cask
        Crate     | Load
        Load      | Cargo
        Crate!    | Cask!
        [Crate!]! | [Cask!]!
        [[Cargo]] | [[Cask]]
        """)
  @Requirement("algorithm-same-response-shape")
  void composite_types_need_not_be_the_same_type(String one, String other) {
    expectValid(sides(one, other), selecting("{ __typename }", "{ __typename }"));
  }

  @ParameterizedTest(name = "{0} / {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
        { y: label }                     | { y: litres }
        { weight y: label }              | { origin y: litres }
        { ... { y: label } }             | { ... on Cask { y: litres } }
        { inner { y: label } }           | { inner { y: litres } }
        { inner { inner { y: label } } } | { inner { inner { y: litres } } }
        """)
  @Requirement({
    "same-response-shape",
    "algorithm-same-response-shape",
    "exclusive-fields-share-shape"
  })
  void subfields_must_have_the_same_shape_at_any_depth(String one, String other) {
    expectErrors(sides("Crate", "Cask"), selecting(one, other))
        .byRule("5.3.2")
        .fixedBy("litres", "origin");
  }

  @Test
  @Requirement({"same-response-shape", "algorithm-same-response-shape"})
  void subfields_of_list_items_must_have_the_same_shape() {
    expectErrors(sides("[Crate!]!", "[Cask!]!"), selecting("{ y: code }", "{ y: origin }"))
        .byRule("5.3.2")
        .fixedBy("code", "label");
  }

  @Test
  @Requirement({"same-response-shape", "algorithm-same-response-shape"})
  void subfields_from_named_fragments_must_have_the_same_shape() {
    String fragments = " fragment A on Crate { y: label } fragment B on Cask { y: litres }";
    expectErrors(sides("Crate", "Cask"), selecting("{ ...A }", "{ ...B }") + fragments)
        .byRule("5.3.2")
        .fixedBy("litres", "origin");
  }

  @Test
  @Requirement({"same-response-shape", "algorithm-same-response-shape"})
  void fields_from_named_fragments_must_have_the_same_shape() {
    expectErrors(
            "{ vessel { ...A ...B } } fragment A on Ferry { x: route } fragment B on Tug { x: power }")
        .byRule("5.3.2")
        .fixedBy("power", "callSign");
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(strings = {"String", "Int!"})
  @Requirement({"same-response-shape", "algorithm-same-response-shape"})
  void the_type_name_has_the_shape_of_a_non_null_string(String type) {
    String document = "{ side { ... on Port { x: __typename } ... on Starboard { x: other } } }";
    expectErrors(sides("Int", type), document).byRule("5.3.2");
    expectValid(sides("Int", "String!"), document);
  }

  @ParameterizedTest(name = "{0}")
  @ValueSource(
      strings = {
        "... on Port { x: __typename } ... on Starboard { x: other }",
        "... on Starboard { x: other } ... on Port { x: __typename }"
      })
  @Requirement("algorithm-same-response-shape")
  void the_type_name_merges_with_a_non_null_string_in_either_order(String selections) {
    expectValid(sides("Int", "String!"), "{ side { " + selections + " } }");
  }

  @Test
  @Requirement({"same-response-shape", "algorithm-same-response-shape"})
  void a_field_that_an_implementation_makes_non_null_differs_from_that_of_its_interface() {
    String schema =
        """
        type Query { load: Load }
        interface Load { weight: Int }
        type Crate implements Load { weight: Int! }
        type Cask implements Load { weight: Int }
        """;
    expectErrors(schema, "{ load { weight ... on Crate { weight } } }")
        .byRule("5.3.2")
        .fixedBy("Crate", "Cask");
  }

  @Test
  @Requirement({"same-response-shape", "algorithm-same-response-shape"})
  void subfields_of_a_narrowed_field_have_the_types_of_their_own_parent() {
    String schema =
        """
        type Query { hold: Hold }
        interface Hold { load: Load }
        interface Load { weight: Int }
        type Crate implements Load { weight: Int! }
        type Deck implements Hold { load: Crate }
        type Bilge implements Hold { load: Load }
        """;
    expectErrors(schema, "{ hold { load { weight } ... on Deck { load { weight } } } }")
        .byRule("5.3.2")
        .fixedBy("Deck", "Bilge");
  }
}
