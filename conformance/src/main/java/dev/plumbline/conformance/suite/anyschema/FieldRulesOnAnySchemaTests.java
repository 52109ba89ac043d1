package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.expectRefused;

import dev.plumbline.conformance.anyschema.Element;
import dev.plumbline.conformance.anyschema.Unrun;
import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@OnAnySchema
@SpecSection("5.3.1")
class FieldRulesOnAnySchemaTests {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          at the root   => { __typename __plumbline }                             => { __typename  }
          in a fragment => { __typename ...F } fragment F on Root { __plumbline } => { __typename ...F } fragment F on Root { __typename }
          further down  => { __type(name: "String") { name __plumbline } }        => { __type(name: "String") { name kind } }
          skipped       => { __typename a: __plumbline @skip(if: true) }          => { __typename a: __typename @skip(if: true) }
          """)
  @Requirement({"selected-field-exists", "field-is-defined"})
  void a_field_is_defined_on_the_type_in_scope(String what, String invalid, String twin) {
    expectRefused(invalid).unlike(twin);
  }

  @Test
  @Requirement("target-field-is-defined")
  void an_alias_does_not_define_a_field() {
    expectRefused("{ a: __typename __typename: __plumbline }").fixedBy("__plumbline", "__typename");
  }

  @Test
  @Requirement({
    "union-has-only-typename",
    "union-fields-need-a-fragment",
    "3.8/no-direct-fields",
    "3.8/fields-need-fragments"
  })
  void a_union_has_only_typename() {
    Unrun place = Unrun.returning("UNION");
    Element member = place.possibleType();
    String leaf = Unrun.plainLeafOf(member);
    place
        .expectSelectionsRefused(" " + leaf + " ")
        .unlike("... on " + member.name() + " { " + leaf + " }");
  }

  @Nested
  @SpecSection("5.3.2")
  class Merging {
    @Test
    @Requirement({"fields-can-merge", "same-field-name", "response-name-is-unambiguous"})
    void one_response_name_is_one_field() {
      expectRefused("{ __type(name: \"String\") { a: name a: description } }")
          .fixedBy("description", "name");
    }

    @Test
    @Requirement({"same-response-shape", "algorithm-same-response-shape"})
    void one_response_name_has_one_shape() {
      expectRefused("{ a: __typename a: __type(name: \"String\") { name } }")
          .fixedBy("__type(name: \"String\") { name }", "__typename");
    }

    @Test
    @Requirement("same-arguments")
    void one_response_name_has_the_same_arguments() {
      expectRefused("{ __type(name: \"String\") { name } __type(name: \"Boolean\") { name } }")
          .fixedBy("\"Boolean\"", "\"String\"");
    }

    @Test
    @Requirement("subfields-can-merge")
    void subfields_merge_in_turn() {
      expectRefused("{ __schema { queryType { a: name } queryType { a: description } } }")
          .fixedBy("description", "name");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          a spread           => { __type(name: "String") { a: name ...F } } fragment F on __Type { a: description }         => { __type(name: "String") { a: name ...F } } fragment F on __Type { a: name }
          an inline fragment => { __type(name: "String") { a: name ... on __Type { a: description } } }                     => { __type(name: "String") { a: name ... on __Type { a: name } } }
          one without a type => { __type(name: "String") { a: name ...F } } fragment F on __Type { ... { a: description } } => { __type(name: "String") { a: name ...F } } fragment F on __Type { ... { a: name } }
          """)
    @Requirement("algorithm-fields-in-set-can-merge")
    void fields_are_compared_through_fragments(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }

  @Nested
  @SpecSection("5.3.3")
  class LeafFields {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          a scalar => { __typename { __typename } }                      => { __typename  }
          an enum  => { __type(name: "String") { kind { __typename } } } => { __type(name: "String") { kind  } }
          """)
    @Requirement("leaf-has-no-subselection")
    void a_leaf_has_no_selections(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }

    @Test
    @Requirement({"composite-has-subselection", "non-leaf-needs-subfields"})
    void an_object_has_selections() {
      expectRefused("{ __typename __type(name: \"String\") @skip(if: true)  }")
          .fixedBy(" }", "{ name } }");
    }
  }

  @Nested
  @SpecSection("5.4.1")
  class ArgumentNames {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          of a field     => { __typename(plumb: true) }                    => { __typename }
          of a directive => { __typename @include(if: true, plumb: true) } => { __typename @include(if: true) }
          """)
    @Requirement({"argument-is-defined", "no-unknown-arguments"})
    void an_argument_is_defined(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }

  @Nested
  @SpecSection("5.4.2")
  class ArgumentUniqueness {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          to a directive => { __typename @include(if: true, if: true) }         => { __typename @include(if: true) }
          to a field     => { __type(name: "String", name: "String") { name } } => { __type(name: "String") { name } }
          """)
    @Requirement("argument-is-unique")
    void an_argument_is_given_once(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }

  @Nested
  @SpecSection("5.4.3")
  class RequiredArguments {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          to a directive => { __typename ... @skip(if: true) { __typename @include } } => { __typename ... @skip(if: true) { __typename @include(if: true) } }
          to a field     => { __typename __type @skip(if: true) { name } }             => { __typename __type(name: "String") @skip(if: true) { name } }
          """)
    @Requirement("required-argument-is-given")
    void a_required_argument_is_given(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }

    @Test
    @Requirement("required-argument-is-not-null")
    void a_required_argument_is_not_null() {
      expectRefused("{ __typename ... @skip(if: true) { __typename @include(if: null) } }")
          .fixedBy("null", "true");
    }
  }
}
