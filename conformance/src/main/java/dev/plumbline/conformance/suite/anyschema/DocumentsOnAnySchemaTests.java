package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.expectRefused;
import static dev.plumbline.conformance.anyschema.AnySchema.expectRuns;
import static dev.plumbline.conformance.anyschema.AnySchema.needUnnamedOperations;
import static dev.plumbline.conformance.anyschema.AnySchema.query;

import dev.plumbline.conformance.anyschema.Query;
import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Editions;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@OnAnySchema
@SpecSection("2.3")
class DocumentsOnAnySchemaTests {
  @Test
  @Requirement({
    "grammar-document",
    "grammar-definition",
    "grammar-executable-document",
    "grammar-executable-definition"
  })
  void a_document_has_operations_and_fragments_in_any_order() {
    expectRuns(
        "fragment A on Root { a: __typename } { ...A ...B } fragment B on Root { b: __typename }",
        "a b");
  }

  @Test
  @Requirement("grammar-document")
  void a_document_has_a_definition() {
    expectRefused("# nothing\n").unlike("# nothing\n{ __typename }");
  }

  @Test
  @Requirement("type-system-not-executed")
  void type_system_syntax_is_not_executed() {
    expectRefused("{ __typename } scalar Plumb").fixedBy("scalar Plumb", "");
  }

  @Test
  @Requirement("several-operations-named")
  void with_several_operations_each_has_a_name() {
    query("query A { __typename } { __typename }")
        .operationName("A")
        .expectRefusedUnlike(
            query("query A { __typename } query B { __typename }").operationName("A"));
  }

  @Test
  @Requirement("operation-name-provided")
  void with_several_operations_the_request_names_one() {
    Query two = query("query A { __typename } query B { __typename }");
    two.expectRefusedUnlike(two.operationName("B"));
  }

  @Nested
  @SpecSection("2.2")
  class Descriptions {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          of an operation => "Why" query Q { __typename } => __typename
          of a fragment   => { ...F } "Why" fragment F on Root { __typename } => __typename
          of a variable   => query ("Why" $v: Boolean = true) { __typename @include(if: $v) } => __typename
          """)
    @Requirement({"grammar-description", "descriptions-have-no-effect"})
    @Editions(from = "September2025")
    void a_description_changes_nothing(String what, String document, String names) {
      expectRuns(document, names);
    }
  }

  @Nested
  @SpecSection("2.4")
  class Operations {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          the shorthand => { __typename } => __typename
          a type        => query { __typename } => __typename
          a name        => query Q { __typename } => __typename
          variables     => query ($v: Boolean = true) { __typename @include(if: $v) } => __typename
          """)
    @Requirement({"grammar-operation-definition", "query-shorthand"})
    void an_operation_has_optional_parts(String what, String document, String names) {
      needUnnamedOperations();
      expectRuns(document, names);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          a name without a type => Plumb { __typename }             => query Plumb { __typename }
          two names             => query Plumb Plumb { __typename } => query Plumb  { __typename }
          no selections         => query Plumb                      => query Plumb { __typename }
          """)
    @Requirement("grammar-operation-definition")
    void the_parts_have_their_places(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          another word => plumb { __typename } => query { __typename }
          upper case   => QUERY { __typename } => query { __typename }
          """)
    @Requirement("grammar-operation-type")
    void there_are_three_types_of_operation(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }

  @Nested
  @SpecSection("2.5")
  class SelectionSets {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          none               => {  }                    => { __typename }
          none in a fragment => { __typename ... {  } } => { __typename ... { __typename } }
          left open          => { __typename            => { __typename }
          """)
    @Requirement("grammar-selection-set")
    @Editions(until = "September2025", cases = "none")
    void braces_hold_at_least_one_selection(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }

    @Test
    @Requirement("grammar-selection")
    void fields_spreads_and_inline_fragments_mix() {
      expectRuns(
          "{ a: __typename ...F ... { c: __typename } } fragment F on Root { b: __typename }",
          "a b c");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          a number             => { __typename 1 }    => { __typename  }
          a bare selection set => {  { __typename } } => { ... { __typename } }
          """)
    @Requirement("grammar-selection")
    void nothing_else_is_a_selection(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }

  @Nested
  @SpecSection("2.6")
  class Fields {
    @Test
    @Requirement("grammar-field")
    void a_field_has_its_parts_in_order() {
      expectRuns("{ a: __type(name: \"String\") @include(if: true) { name } }", "a");
    }

    @Test
    @Requirement("grammar-field")
    void no_other_order_is_a_field() {
      expectRefused("{ __type@include(if: true) (name: \"String\") { __typename } }")
          .fixedBy(
              "@include(if: true) (name: \"String\")", "(name: \"String\") @include(if: true)");
    }

    @Test
    @Requirement("selections-reach-scalars")
    void selections_go_down_to_leaves() {
      expectRefused("{ __schema { queryType  } }").fixedBy(" } ", "{ name } } ");
    }
  }

  @Nested
  @SpecSection("2.7")
  class Arguments {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          none      => { __typename() }                 => { __typename }
          left open => { __typename @include(if: true } => { __typename @include(if: true) }
          """)
    @Requirement("grammar-arguments")
    void parentheses_hold_at_least_one_argument(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          no name  => { __typename @include( true) }   => { __typename @include(if: true) }
          no colon => { __typename @include(if true) } => { __typename @include(if: true) }
          no value => { __typename @include(if: ) }    => { __typename @include(if: true) }
          """)
    @Requirement("grammar-argument")
    void an_argument_is_a_name_a_colon_and_a_value(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }

  @Nested
  @SpecSection("2.8")
  class Aliases {
    @Test
    @Requirement("grammar-alias")
    void an_alias_is_the_response_name() {
      expectRuns("{ a: __typename __typename b :__typename }", "a __typename b");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          two aliases    => { plumb1: plumb2: __typename } => {  plumb2: __typename }
          a quoted alias => { "plumb": __typename }        => { plumb: __typename }
          no name        => { : __typename }               => { plumb: __typename }
          """)
    @Requirement("grammar-alias")
    void nothing_else_is_an_alias(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }

  @Nested
  @SpecSection("2.9")
  class Fragments {
    @Test
    @Requirement({"grammar-fragment-spread", "grammar-fragment-definition"})
    void a_spread_names_a_fragment_and_takes_directives() {
      expectRuns("{ ... F @include(if: true) } fragment F on Root { a: __typename }", "a");
    }

    @Test
    @Requirement("grammar-fragment-spread")
    void a_spread_has_no_selections() {
      expectRefused("{ ...Plumb { __typename } } fragment Plumb on Root { __typename }")
          .fixedBy("{ __typename } ", " ");
    }

    @Test
    @Requirement("grammar-fragment-definition")
    void a_fragment_has_a_name() {
      expectRefused("{ ...Plumb } fragment  on Root { __typename }").fixedBy(" on", "Plumb on");
    }

    @Test
    @Requirement("grammar-fragment-name")
    void other_key_words_can_name_a_fragment() {
      expectRuns("{ ...fragment } fragment fragment on Root { a: __typename }", "a");
    }

    @Test
    @Requirement("grammar-fragment-name")
    void a_fragment_is_not_named_on() {
      expectRefused("{ __typename ...on } fragment on on Root { __typename }")
          .unlike("{ __typename ...Plumb } fragment Plumb on Root { __typename }");
    }
  }

  @Nested
  @SpecSection("2.9.1")
  class TypeConditions {
    @Test
    @Requirement("fragment-names-its-type")
    void a_fragment_definition_has_a_type_condition() {
      expectRefused("{ ...Plumb } fragment Plumb  { __typename }").fixedBy(" {", "on Root {");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          a list   => { ... on [Root] { __typename } } => { ... on Root { __typename } }
          non-null => { ... on Root! { __typename } }  => { ... on Root { __typename } }
          """)
    @Requirement("grammar-type-condition")
    void a_type_condition_is_a_named_type(String what, String invalid, String twin) {
      expectRefused(invalid).unlike(twin);
    }
  }

  @Nested
  @SpecSection("2.9.2")
  class InlineFragments {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
        delimiterString = "=>",
        textBlock =
            """
          neither          => { ... { a: __typename } } => a
          a type condition => { ... on Root { a: __typename } } => a
          both             => { ... on Root @include(if: true) { a: __typename } } => a
          """)
    @Requirement("grammar-inline-fragment")
    void an_inline_fragment_has_optional_parts(String what, String document, String names) {
      expectRuns(document, names);
    }

    @Test
    @Requirement("grammar-inline-fragment")
    void an_inline_fragment_has_selections() {
      expectRefused("{ __typename ... @include(if: true)  }").fixedBy(" }", "{ __typename } }");
    }
  }
}
