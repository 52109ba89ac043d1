package dev.plumbline.conformance.suite.anyschema;

import static dev.plumbline.conformance.anyschema.AnySchema.expectRuns;
import static dev.plumbline.conformance.anyschema.AnySchema.query;

import dev.plumbline.conformance.anyschema.Query;
import dev.plumbline.conformance.session.OnAnySchema;
import dev.plumbline.harness.Requirement;
import dev.plumbline.harness.SpecSection;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@OnAnySchema
@SpecSection("6.3.2")
class CollectionOnAnySchemaTests {
  @Test
  @Requirement("algorithm-collect-fields")
  void fields_with_one_response_name_are_one_entry() {
    expectRuns("{ a: __typename a: __typename ... { a: __typename } }", "a");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          on fields                        => { a: __typename @skip(if: false) b: __typename @skip(if: true) c: __typename @include(if: false) } => a
          on inline fragments              => { a: __typename ... @skip(if: true) { b: __typename } ... @include(if: true) { c: __typename } } => a c
          on spreads                       => { a: __typename ...F @include(if: false) } fragment F on Root { b: __typename } => a
          skip wins over include           => { a: __typename b: __typename @include(if: true) @skip(if: true) } => a
          one of two occurrences           => { a: __typename @skip(if: true) a: __typename } => a
          a spread that was skipped before => { ...F @skip(if: true) ...F } fragment F on Root { a: __typename } => a
          """)
  @Requirement("algorithm-collect-fields")
  void conditions_decide_what_is_collected(String what, String document, String names) {
    expectRuns(document, names);
  }

  @Test
  @Requirement("algorithm-does-fragment-type-apply")
  void a_type_condition_matches_the_type_of_the_object() {
    query("{ ... on Root { __type(name: \"String\") { ... on __Type { name } } } }")
        .expectData("{__type: {name: 'String'}}");
  }

  @Test
  @Requirement("algorithm-collect-subfields")
  void subfields_are_collected_together() {
    query("{ __schema { queryType { name } ... { queryType { kind } } } }")
        .expectData("{__schema: {queryType: {name: 'Root', kind: 'OBJECT'}}}");
  }

  @Nested
  @SpecSection("6.3.1")
  class RootSelectionSet {
    @Test
    @Requirement("algorithm-execute-root-selection-set")
    void the_result_is_empty_when_all_is_skipped() {
      query("{ __typename @skip(if: true) }").expectData("{}");
    }
  }

  @Nested
  @SpecSection("6.3.3")
  class CollectedFields {
    @Test
    @Requirement({"algorithm-execute-collected-fields", "6.4/algorithm-execute-field"})
    void each_response_name_gets_the_value_of_its_field() {
      query("{ __type(name: \"String\") { kind: name name: kind } }")
          .expectData("{__type: {kind: 'String', name: 'SCALAR'}}");
    }
  }

  @Nested
  @SpecSection("6.3.4")
  class NormalExecution {
    @Test
    @Requirement("order-does-not-affect-result")
    void the_order_of_fields_does_not_change_their_values() {
      query("{ __type(name: \"String\") { name kind } }")
          .expectData("{__type: {name: 'String', kind: 'SCALAR'}}");
      query("{ __type(name: \"String\") { kind name } }")
          .expectData("{__type: {name: 'String', kind: 'SCALAR'}}");
    }
  }

  @Nested
  @SpecSection("6.4.1")
  class Arguments {
    @Test
    @Requirement("algorithm-coerce-argument-values")
    void an_argument_takes_the_value_of_its_variable() {
      Query query = query("query ($n: String = \"String\") { __type(name: $n) { name } }");
      query.variables("{n: 'Boolean'}").expectData("{__type: {name: 'Boolean'}}");
      query.expectData("{__type: {name: 'String'}}");
    }

    @Test
    @Requirement("argument-errors-are-execution-errors")
    void null_for_a_non_null_argument_fails_only_its_field() {
      ExecutionError.request()
          .send()
          .require(
              "errors, and data in which only the failed field is null",
              answer ->
                  !answer.errors().isEmpty()
                      && answer.at("ok") != null
                      && answer.at("bad") == null);
    }
  }

  @Nested
  @SpecSection("6.4.3")
  class Completion {
    @Test
    @Requirement({"algorithm-complete-value", "algorithm-coerce-result", "coerced-result-is-valid"})
    void a_value_is_completed_by_its_type() {
      query("{ __type(name: \"__Schema\") { kind name ofType { name } interfaces { name } } }")
          .expectData("{__type: {kind: 'OBJECT', name: '__Schema', ofType: null, interfaces: []}}");
    }
  }

  @Nested
  @SpecSection("6.4.4")
  class Errors {
    @Test
    @Requirement({
      "errors-are-reported",
      "raised-error-becomes-null",
      "error-stops-at-nullable-parent"
    })
    void a_failed_field_is_null_and_its_error_is_listed() {
      ExecutionError.raised()
          .require(
              "an error, null for the failed field, and a value for the other",
              answer ->
                  !answer.errors().isEmpty()
                      && answer.data() instanceof Map<?, ?> data
                      && data.containsKey("bad")
                      && data.get("bad") == null
                      && data.get("ok") != null);
    }

    @Test
    @Requirement({"one-error-per-position", "error-is-not-repeated"})
    void one_position_has_one_error() {
      ExecutionError.raised().require("at most one error", answer -> answer.errors().size() <= 1);
    }
  }
}
